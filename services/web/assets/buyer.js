// The buyer's page: shows the sums with the optional lines that are ticked. The server works them out.
const sums = /** @type {HTMLElement | null} */ (document.querySelector(".sums"));
const boxes = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("input[name=optional]")]);
let latest = 0;

/** @param {HTMLElement} list */
async function refresh(list) {
  const turn = ++latest;
  const ticked = new URLSearchParams(boxes.filter(box => box.checked).map(box => ["optional", box.value]));
  const answer = await fetch(`${list.dataset.source}?${ticked}`).catch(() => null);
  /** @type {{ value: string }[]} */
  const entries = answer?.ok ? await answer.json() : [];
  if (turn !== latest) return;

  // A sum that could not be had is not left standing, since it would be the wrong one.
  list.querySelectorAll("dd").forEach((figure, place) => {
    figure.textContent = entries[place]?.value ?? "…";
  });
}

if (sums) {
  for (const box of boxes) box.addEventListener("change", () => refresh(sums));
}

export {};
