// Answering a stage, with a preview of how the answer is read.

import { afterPause, clearErrors } from "../fields.js";
import { element, fragment } from "../http.js";

export function connect(workbench) {
  const { bench } = workbench;
  const form = () => bench.querySelector("[data-stage]");
  const preview = afterPause(async (isLatest) => {
    const pane = bench.querySelector("[data-read-as]");
    if (!pane || !Object.values(answerIn(form()).values).some((text) => text.trim())) return pane?.replaceChildren();
    const shown = await workbench.ask("preview", {}, answerIn(form())).then(fragment, notYet);
    if (isLatest()) pane.replaceChildren(shown);
  });

  bench.addEventListener("input", ({ target }) => {
    if (target.form !== form()) return;
    target.removeAttribute("aria-invalid");
    clearErrors(target.form);
    grow(target);
    preview();
  });
  bench.addEventListener("submit", (event) => {
    if (event.target !== form()) return;
    event.preventDefault();
    clearErrors(event.target);
    workbench.move(answerIn(event.target));
  });
  bench.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
    if (key === "Enter" && (ctrlKey || metaKey) && target.form === form()) target.form.requestSubmit();
  });
  bench.addEventListener("drawn", ({ detail: { move } }) => {
    form()?.querySelectorAll("textarea").forEach(grow);
    if (form() && Object.values(answerIn(form()).values).some(Boolean)) preview();
    if (move && !workbench.playing) bench.querySelector(".response .feedback").scrollIntoView({ block: "nearest" });
  });
}

function answerIn(form) {
  const values = [...new FormData(form)].map(([name, text]) => [name.replace("values.", ""), text]);
  return { type: "answer", values: Object.fromEntries(values) };
}

function notYet({ line, message }) {
  return element("p", { className: "quiet" }, `Not understood yet. ${line ? `Line ${line}: ` : ""}${message}`);
}

function grow(box) {
  if (box.matches("textarea")) box.rows = Math.max(box.rows, box.value.split("\n").length);
}
