// Products and their options as one value of an address: `K402VG0560ME20;mountingPosition=EL1|KNK450-A-40/35`.

/** @param {unknown} value */
const escaped = value => String(value).replace(/[%;=|]/g, encodeURIComponent);

/** @param {string} text */
const unescaped = text => text.replace(/%(25|3B|3D|7C)/g, decodeURIComponent);

/** @param {Api.Options} options */
export const writeOptions = options =>
  Object.entries(options)
    .map(([name, value]) => `${escaped(name)}=${escaped(value)}`)
    .join(";");

/** @param {string} text @returns {Api.Options} */
export function readOptions(text) {
  const pairs = text.split(";").filter(Boolean);
  return Object.fromEntries(pairs.map(pair => [...pair.split("="), ""].map(unescaped)));
}

/** @param {Part[]} parts */
export const writeParts = parts =>
  parts.map(({ typeCode, options }) => [escaped(typeCode), writeOptions(options)].filter(Boolean).join(";")).join("|");

/** @param {string} text @returns {Part[]} */
export function readParts(text) {
  const parts = text.split("|").filter(Boolean);
  return parts.map(part => {
    const [typeCode, ...options] = part.split(";");
    return { typeCode: unescaped(typeCode), options: readOptions(options.join(";")) };
  });
}
