// What surrounds a workbench: display options, starting again, downloads, a set's progress.

import { runOptions, showError } from "./fields.js";
import { element, root, send } from "./http.js";
import { remember } from "./notation.js";

export function connectDrawers(workbench) {
  const { bench } = workbench;
  bench.querySelector("[data-notation]")?.addEventListener("change", (event) => changeNotation(workbench, event));
  bench.addEventListener("click", ({ target }) => target.dataset.extra && toggleExtra(workbench, target));
  bench.querySelector("[data-restart]")?.addEventListener("submit", (event) => {
    event.preventDefault();
    workbench.copy(runOptions(event.target)).catch((failure) => showError(event.target, failure));
  });
  for (const button of bench.querySelectorAll("[data-export]")) {
    button.addEventListener("click", () => download(workbench, button));
  }
  for (const button of document.querySelectorAll("[data-go], [data-embed]")) {
    const go = () => (button.dataset.go ? location.assign(addressOf(button, workbench)) : offerEmbedding(workbench, button));
    button.addEventListener("click", () => workbench.address().then(go).catch((failure) => showError(button.parentElement, failure)));
  }
  bench.addEventListener("drawn", () => offerNext(workbench));
}

/** The page's query comes along, so that a book chosen by its link stays. */
function addressOf(button, { state }) {
  const address = root + button.dataset.go.replace("{id}", state.id);
  return address.includes("?") ? address : address + location.search;
}

async function changeNotation(workbench, { currentTarget: form }) {
  remember(new FormData(form));
  await workbench.catchUp();
}

/** A page that has a display of its own keeps the choice in its address. Elsewhere it is the reader's habit. */
async function toggleExtra(workbench, { dataset: { extra }, ariaPressed }) {
  const value = ariaPressed === "true" ? "hidden" : "shown";
  if (extra in workbench.display) {
    const address = new URL(location);
    address.searchParams.set(extra, value);
    history.replaceState(history.state, "", address);
  } else {
    remember([[extra, value]]);
    for (const select of workbench.bench.querySelectorAll(`[data-notation] [name="${extra}"]`)) select.value = value;
  }
  workbench.bench.style.removeProperty("--fit");
  await workbench.catchUp();
}

async function offerEmbedding({ bench, state }, button) {
  const { kept } = await send(`${root}/api/sessions/${state.id}/embedding`, {});
  const lasts = kept ? "It is kept for good." : "It is deleted once nobody has moved in it for long, unless you sign in as an instructor and embed it again.";
  const notation = new URLSearchParams(new FormData(bench.querySelector("[data-notation]") ?? undefined));
  const frame = element("iframe", { src: `${location.origin}${root}/s/${state.id}/embed?${notation}`, title: "Pivot Tutor", width: "100%", height: "640" });
  const box = element("input", { value: frame.outerHTML, readOnly: true, ariaLabel: "HTML to paste into your notes", size: 40 });
  button.replaceWith(box, element("span", { className: "quiet" }, lasts));
  box.select();
}

async function download(workbench, button) {
  const drawer = button.closest("details");
  try {
    await workbench.address();
    const query = new URLSearchParams(location.search);
    query.set("finish", drawer.querySelector('[name="finish"]')?.checked ?? false);
    const address = `${root}/api/sessions/${workbench.state.id}/${button.dataset.export}?${query}`;
    await send(address);
    location.assign(address);
  } catch (failure) {
    showError(drawer, failure);
  }
}

function offerNext({ bench, state }) {
  const next = document.querySelector("template[data-next]");
  const hasEnded = next && "atAnyEnd" in next.dataset && state.status !== "open";
  if (!next || !(state.isSolved || hasEnded)) return;
  bench.querySelector(".claims").replaceChildren(next.content.cloneNode(true));
  for (const place of document.querySelectorAll(".progress [aria-current]")) place.className = "solved";
}
