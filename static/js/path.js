// The path: opening a unit's next problem, and explaining a term without leaving the page.

import { showError } from "./fields.js";
import { element, fragment, root, send } from "./http.js";

export function connectPath() {
  document.addEventListener("click", (event) => {
    const [button, term] = ["[data-unit]", ".term-of-art"].map((selector) => event.target.closest(selector));
    if (button) openProblem(button);
    if (term && !(event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      explain(term).catch(() => location.assign(term.href));
    }
  });
}

async function openProblem(button) {
  try {
    const { id } = await send(`${root}/api/units/${button.dataset.unit}/problem`, {});
    location.assign(`${root}/s/${id}`);
  } catch (failure) {
    showError(button.parentElement, failure);
  }
}

let glossary;

async function explain(term) {
  glossary ??= fragment(await send(term.pathname));
  const close = element("form", { method: "dialog" }, element("button", {}, "Close"));
  const entry = element("dl", { className: "glossary" }, glossary.querySelector(term.hash).cloneNode(true));
  const dialog = element("dialog", { className: "meaning", ariaLabel: term.textContent }, entry, close);
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  close.firstChild.focus();
}
