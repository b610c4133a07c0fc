import { h } from "../core/dom.js";

/**
 * A place to drop or choose one file.
 * @param {string} title @param {string} hint @param {(file: File) => void} onFile
 */
export function fileDrop(title, hint, onFile) {
  const picker = h("input", { type: "file" });
  const drop = h("label", { class: "drop" }, h("b", {}, title), h("small", {}, hint), picker);
  /** @param {FileList | null | undefined} files */
  const take = files => files?.[0] && onFile(files[0]);

  // Without this, choosing the same file again, once it has been mended, would be no change.
  picker.addEventListener("click", () => {
    picker.value = "";
  });
  picker.addEventListener("change", () => take(picker.files));
  drop.addEventListener("dragover", event => {
    event.preventDefault();
    drop.classList.add("over");
  });
  drop.addEventListener("dragleave", () => drop.classList.remove("over"));
  drop.addEventListener("drop", event => {
    event.preventDefault();
    drop.classList.remove("over");
    take(event.dataTransfer?.files);
  });
  return drop;
}
