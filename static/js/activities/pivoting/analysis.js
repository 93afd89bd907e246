// Drawers that are fetched when open: what-if, and the chart of the objective.

import { clearErrors, showError } from "../../fields.js";
import { element, fragment, root, send } from "../../http.js";

export function connectAnalysis(workbench) {
  const { bench } = workbench;
  const ask = (part, query = {}) => workbench.ask(part, { at: workbench.state.steps, ...query });
  for (const drawer of bench.querySelectorAll("[data-load]")) {
    let latest;
    const load = async () => {
      if (!drawer.open || workbench.playing) return;
      const mine = (latest = {});
      const isEarly = drawer.dataset.load === "sensitivity" && workbench.state.status !== "optimal";
      const said = (words) => element("p", { className: "quiet" }, words);
      const content = isEarly ? said("This opens at an optimum.") : await ask(drawer.dataset.load).then(fragment, (failure) => said(failure.message));
      if (mine === latest) drawer.lastElementChild.replaceChildren(content);
    };
    drawer.addEventListener("toggle", load);
    bench.addEventListener("drawn", load);
    bench.addEventListener("stopped", load);
  }
  bench.addEventListener("click", async ({ target }) => {
    const button = target.closest("[data-plot]");
    if (!button) return;
    clearErrors(button.form);
    const show = (html) => button.form.querySelector("[data-value]").replaceChildren(fragment(html));
    await ask("value", { constraint: button.dataset.plot }).then(show, (failure) => showError(button.form, failure));
  });
  bench.addEventListener("submit", (event) => {
    if (!event.target.matches("[data-what-if]")) return;
    event.preventDefault();
    goOn(workbench, event.target).catch((failure) => showError(event.target, { ...failure, message: failure.message, line: null }));
  });
}

async function goOn(workbench, form) {
  const change = { objective: {}, constants: {}, constraint: form.elements.constraint.value };
  for (const { name, value, defaultValue } of form.querySelectorAll("table input")) {
    const [, group, key] = name.match(/^(\w+)\.(.*)$/s);
    if (value !== defaultValue) change[group][key] = value;
  }
  workbench.open((await send(`${root}/api/sessions/${workbench.state.id}/what-if`, change)).id);
}
