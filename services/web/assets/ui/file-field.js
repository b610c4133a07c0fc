import { h } from "../core/dom.js";
import { field } from "./field.js";

/**
 * A form's field for one file. It has the name under which the API refuses a request's body.
 * @param {string} label @param {Child} [hint] @param {Props} [props]
 */
export function fileField(label, hint, props) {
  const input = h("input", { type: "file", name: "body", required: true, ...props });

  /** The content as it is now, so that what is stored later is what has been checked. */
  async function read() {
    try {
      return new Blob([(await input.files?.[0].arrayBuffer()) ?? ""]);
    } catch {
      input.value = "";
      throw new Error("The file has changed since it was chosen. Choose it again.");
    }
  }

  return { element: field(label, input, hint), input, read };
}
