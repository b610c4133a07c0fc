import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";

/** Browsers give the clipboard only to pages from https or from this machine. */
async function copyAddress() {
  try {
    await navigator.clipboard.writeText(location.href);
    announce("The link is copied. It holds everything that you have entered.");
  } catch {
    announce("Copy the link from the browser's address bar. It holds everything that you have entered.");
  }
}

export const shareButton = () => button("Copy link", copyAddress);
