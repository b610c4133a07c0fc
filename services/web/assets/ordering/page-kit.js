import { fillSlots } from "../choices/slots.js";
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { numberText } from "../core/numbers.js";
import { notice, trouble } from "../ui/notice.js";
import { numberInput } from "../ui/number-field.js";

/** What the parts that are shared with the shop's widget need of these pages. @type {Kit} */
export const pageKit = {
  say: (english, ...values) => fillSlots(english, values),
  configure: (body, signal) => api("/v1/configure", { body, signal }),
  numberInput: options => numberInput(null, options),
  numberText,
  notice: (tone, content) => notice(tone, h("p", {}, content)),
  trouble,
};
