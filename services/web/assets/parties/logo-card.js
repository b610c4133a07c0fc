// The logo on quotes.
import { ApiError, send } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { ask } from "../ui/dialog.js";
import { fileField } from "../ui/file-field.js";
import { row, stack } from "../ui/layout.js";
import { empty, trouble } from "../ui/notice.js";
import { withRefusals } from "../ui/refusals.js";

const path = "/v1/seller/logo";

/** It is drawn, since an image with the same address would stay the old one. @param {AbortSignal} signal */
async function picture(signal) {
  try {
    const image = await createImageBitmap(await (await send(path, { signal })).blob());
    const { width, height } = image;
    const canvas = h("canvas", { class: "logo", role: "img", "aria-label": "The logo", width, height });
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    return canvas;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return null;
    throw error;
  }
}

/** @param {boolean} hasLogo */
function chooseLogo(hasLogo) {
  const hint = `A PNG or a JPEG of up to 1 MB.${hasLogo ? " It replaces the present logo." : ""}`;
  const file = fileField("Image", hint, { accept: "image/png,image/jpeg" });
  const onSubmit = async () => send(path, { method: "PUT", body: await file.read() });
  return ask(withRefusals({ title: "Choose a logo", content: file.element, submit: "Use this logo", onSubmit }));
}

function removeLogo() {
  const remove = () => send(path, { method: "DELETE" });
  return confirmStep("Remove the logo?", "Quotes from now on have none.", "Remove it", remove);
}

/** @param {AbortSignal} signal */
export function logoCard(signal) {
  const view = stack(empty("Loading…"));

  /** @param {Promise<boolean>} step @param {string} done */
  async function after(step, done) {
    if (!(await step)) return;
    announce(done);
    await draw();
  }

  async function draw() {
    try {
      const logo = await picture(signal);
      const choose = button("Choose a logo", () => after(chooseLogo(logo !== null), "The logo is saved."));
      const remove = button("Remove", () => after(removeLogo(), "The logo is removed."), {
        class: "danger",
        "aria-label": "Remove the logo",
      });
      fill(view, logo ?? empty("There is no logo."), row(choose, logo && remove));
    } catch (error) {
      fill(view, trouble(error));
    }
  }

  draw();
  return card("Logo", null, view);
}
