/** @type {Record<string, string>} */
const answers = { true: "yes", false: "no" };

/** @type {Record<string, string>} */
const names = { returns: "goesBackAgain:", onShaft: "carriedByTheOutputShaft:" };

/** What the server has assumed of a mechanism, in the words of its form. @param {Api.Sizing["defaults"]} defaults */
export function assumedOf(defaults) {
  return defaults.map(({ field, value }) => {
    const name = field.replace("mechanism.", "");
    return name in names ? { field: names[name], value: answers[value] } : { field: name, value };
  });
}
