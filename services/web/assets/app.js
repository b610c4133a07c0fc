// Starts the pages: finds out who is there, and then shows the page that the address names.
import { accountView } from "./access/account.js";
import { identify } from "./access/identify.js";
import { signInView } from "./access/sign-in.js";
import { fill, h, part } from "./core/dom.js";
import { startRouting, stopRouting } from "./shell/router.js";
import { button } from "./ui/button.js";
import { heading } from "./ui/heading.js";
import { trouble } from "./ui/notice.js";

/** @param {Api.Identity} me */
function enter(me) {
  fill(part("account"), accountView(me, leave));
  startRouting(me);
}

function leave() {
  stopRouting();
  fill(part("account"));
  fill(part("main"), signInView(enter));
  part("main").querySelector("input")?.focus();
}

async function start() {
  try {
    const me = await identify();
    if (me) enter(me);
    else leave();
  } catch (error) {
    const again = button("Try again", start);
    fill(
      part("main"),
      h("div", { class: "card narrow" }, heading("GearQuote is not available"), trouble(error), again),
    );
  }
}

addEventListener("signedout", () => {
  if (part("account").hasChildNodes()) leave();
});
start();
