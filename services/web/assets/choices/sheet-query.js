/**
 * What asks for a product's data sheet. Commas part the options there, so free text with one is left out: no sheet
 * depends on free text.
 * @param {string} code @param {Api.Options | undefined} options
 */
export function sheetQuery(code, options) {
  const pairs = Object.entries(options ?? {}).map(([name, value]) => `${name}=${value}`);
  const usable = pairs.filter(pair => !pair.includes(","));
  return new URLSearchParams(usable.length ? { code, options: usable.join(",") } : { code });
}
