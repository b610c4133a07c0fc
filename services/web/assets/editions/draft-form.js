// Makes a draft of the files that a user chooses: some changed ones, a whole edition as JSON, or an exported folder.
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { fileField } from "../ui/file-field.js";
import { form } from "../ui/form.js";
import { fieldGrid } from "../ui/layout.js";
import { refusal, withRefusals } from "../ui/refusals.js";

/** Where an exported folder names the edition that it came from. */
const baseFile = ".based-on";

/** A file's own name says where it belongs, since several folders have one of the same name. @param {string} path */
export const fileNameOf = path => path.replaceAll("/", "--");

/** @param {File} file @param {string} field */
async function textOf(file, field) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
  } catch {
    throw refusal(field, `${file.name} cannot be read as UTF-8. Save it so, and choose it again.`);
  }
}

/** @param {string} text @returns {Api.Edition | null} */
function wholeEdition(text) {
  try {
    const parsed = JSON.parse(text);
    return Array.isArray(parsed.files) ? parsed : null;
  } catch {
    return null;
  }
}

/** A browser numbers a download whose name is taken. @param {string} name @param {string[]} paths */
function pathOf(name, paths) {
  const path = name.replace(/ ?\(\d+\)(?=\.\w+$)/, "").replaceAll("--", "/");
  const fitting = paths.filter(each => `/${each}`.endsWith(`/${path}`));
  if (fitting.length === 1) return fitting[0];
  if (path.includes("/")) return path;
  const fault = fitting.length ? "Several files have that name" : "No file has that name";
  throw refusal("files", `${name}: ${fault}. Name it after its path, like ${fileNameOf(fitting[0] ?? paths[0])}.`);
}

/** @param {File[]} chosen @returns {Promise<Api.Edition>} */
async function draftOfFiles(chosen) {
  const texts = await Promise.all(chosen.map(file => textOf(file, "files")));
  const whole = chosen.length === 1 && wholeEdition(texts[0]);
  if (whole) return whole;

  /** @type {Api.Edition} */
  const current = await api("/v1/catalog/editions/current");
  const paths = current.files.map(file => file.path);
  const changed = chosen.map((file, at) => ({ path: pathOf(file.name, paths), text: texts[at] }));
  const kept = current.files.filter(file => !changed.some(each => each.path === file.path));
  return { basedOn: current.basedOn, files: [...kept, ...changed] };
}

/** @param {File[]} chosen @returns {Promise<Api.Edition>} */
async function draftOfFolder(chosen) {
  const placed = chosen.map(file => ({ file, path: file.webkitRelativePath.replace(/^[^/]*\//, "") }));
  const data = placed.filter(({ path }) => /\.(csv|json)$/i.test(path) && !/(^|\/)\./.test(path));
  const files = await Promise.all(data.map(async ({ file, path }) => ({ path, text: await textOf(file, "folder") })));
  const base = await placed.find(({ path }) => path === baseFile)?.file.text();
  return { basedOn: base?.trim(), files };
}

/** @param {(draft: Api.Edition) => Promise<void>} check */
export function draftForm(check) {
  const optional = { required: false, multiple: true };
  const files = fileField("Changed files", "Or a whole edition as JSON", { ...optional, name: "files" });
  const folder = fileField("Or a folder", "As gearquote catalog export writes it", {
    ...optional,
    name: "folder",
    webkitdirectory: true,
  });

  async function onSubmit() {
    const single = [...(files.input.files ?? [])];
    const inFolder = [...(folder.input.files ?? [])];
    if (single.length > 0 === inFolder.length > 0) throw refusal("files", "Choose either files or a folder.");
    await check(single.length ? await draftOfFiles(single) : await draftOfFolder(inFolder));
  }

  const advice = "Download a file from the current edition, change it, and choose it here. Checking changes nothing.";
  const content = [
    h("p", { class: "soft" }, advice),
    h("div", { class: "roomy" }, fieldGrid(files.element, folder.element)),
  ];
  return form(withRefusals({ content, submit: "Check", onSubmit }));
}
