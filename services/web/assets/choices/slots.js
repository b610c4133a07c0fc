/** A text with its values in place of `{0}`, `{1}` and so on. @param {string} text @param {string[]} values */
export const fillSlots = (text, values) => text.replace(/\{(\d)\}/g, (_, place) => values[Number(place)]);
