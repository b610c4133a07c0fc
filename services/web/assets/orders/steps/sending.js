// Getting a quote, or the reasons for a rejection, to the buyer.
import { api, saveFile, send } from "../../core/api.js";
import { fill, h } from "../../core/dom.js";
import { day } from "../../core/format.js";
import { announce } from "../../ui/announce.js";
import { actionButton, button } from "../../ui/button.js";
import { ask, openDialog } from "../../ui/dialog.js";
import { field, textArea, textField } from "../../ui/field.js";
import { row, stack } from "../../ui/layout.js";

/** @type {Record<string, { title: string, holds: string }>} */
const letters = {
  quoted: { title: "Send the quote", holds: "the sums, the PDF, and a link on which the buyer accepts or declines" },
  accepted: { title: "Send the confirmation", holds: "the sums with the chosen lines, and the PDF" },
  rejected: { title: "Send the reasons", holds: "each line's reasons, with the codes and products that would do" },
};

/** @param {OrderDesk} desk */
export function askToSend({ order, path, onMailed }) {
  const { title, holds } = letters[order.status];
  const usual = order.contact?.email ?? order.quote?.customer?.contact?.email;
  ask({
    title,
    content: [
      h("p", {}, `The mail has ${holds}. It is in the order's language.`),
      textField(
        "To",
        { name: "to", type: "email", value: usual },
        !usual && "If empty, the contact in the customer's record.",
      ),
      textField("Copies to", { name: "cc", type: "email", multiple: true }, "Separate several with commas."),
      textArea("Your message", { name: "message" }),
    ],
    submit: "Send",
    async onSubmit({ to, cc, message }) {
      const body = { to: to || undefined, cc: cc ? cc.split(",") : undefined, message: message || undefined };
      const answer = await send(`${path}/send`, { body, revision: order.revision });
      if (answer.status === 202) {
        announce("The mail is on its way.");
        onMailed();
        return;
      }

      saveFile(await answer.blob(), `${order.quote?.number ?? order.reference}.eml`);
      announce("No mail server is set up. Open the saved file in your mail program, and send it from there.");
    },
  });
}

/** @param {OrderDesk} desk */
export async function showLink({ order, path }) {
  /** @type {{ url: string, validUntil: string }} */
  const { url, validUntil } = await api(`${path}/link`, { method: "POST", revision: order.revision });
  const errors = stack();
  const said = h("p", { class: "soft", "aria-live": "polite" });
  const text = h("input", { readonly: true, value: url });

  async function copy() {
    text.select();
    try {
      await navigator.clipboard.writeText(url);
      fill(said, "The link is copied.");
    } catch {
      // A browser may keep the clipboard from a page, as it does without HTTPS.
      fill(said, "The link is selected. Copy it with the keyboard.");
    }
  }

  async function withdraw() {
    await send(`${path}/link`, { method: "DELETE", revision: order.revision });
    dialog.close();
    announce("The link is withdrawn.");
  }

  const question = { title: "Withdraw the link", submit: "Withdraw it", isDangerous: true, onSubmit: withdraw };
  const effect = h("p", {}, "It stops working, also in mails that have been sent. The quote itself stays valid.");
  const dialog = openDialog("The buyer's link", [
    field("Link", text, `Whoever has it can accept or decline the quote until ${day(validUntil)}.`),
    errors,
    row(
      actionButton("Copy", errors, copy, { class: "primary" }),
      button("Withdraw", () => ask({ ...question, content: effect }), { class: "danger" }),
      button("Close", () => dialog.close()),
    ),
    said,
  ]);
}
