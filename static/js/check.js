// Check my work: the problem, the work as text or in boxes, and the report.

import { loadDraft, saveDraft } from "./drafts.js";
import { afterPause, clearErrors, showError } from "./fields.js";
import { element, fragment, root, send } from "./http.js";

const DRAFT = "pivot-tutor-check";

export function connectCheck(form) {
  const { problem, work, way } = form.elements;
  const [report, draft] = [document.querySelector("[data-report]"), loadDraft(DRAFT)];
  const tables = new Tables(form, draft.tables ?? {});
  const save = () => saveDraft(DRAFT, { problem: problem.value, work: work.value, way: way.value, tables: tables.typed });
  [problem.value, work.value, way.value] = [draft.problem ?? "", draft.work ?? "", draft.way ?? "text"];

  const showWay = () => {
    clearErrors(form);
    report.replaceChildren();
    form.querySelector('[data-way="text"]').hidden = way.value !== "text";
    form.querySelector('[data-way="tables"]').hidden = way.value === "text";
    if (way.value !== "text") tables.load();
  };
  showWay();
  form.querySelector(".tabs").addEventListener("change", showWay);
  problem.addEventListener("input", afterPause(() => way.value !== "text" && tables.load()));
  for (const event of ["input", "change", "click"]) form.addEventListener(event, save);
  form.querySelector("[data-sample]").addEventListener("click", () => {
    if (problem.value.trim() || work.value.trim()) return showError(form, { message: "Empty both boxes first, so that nothing of yours is lost." });
    [problem.value, work.value, way.value] = [problem.placeholder, work.placeholder, "text"];
    showWay();
    form.requestSubmit();
  });

  let checked;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    clearErrors(form);
    report.replaceChildren(element("p", { role: "status" }, "Checking…"));
    try {
      checked = { text: problem.value };
      report.replaceChildren(fragment(await send(`${root}/check/report`, { problem: checked, work: way.value === "text" ? work.value : tables.text })));
      report.focus({ preventScroll: true });
      report.scrollIntoView();
    } catch (failure) {
      report.replaceChildren();
      if (failure.field !== "work") showError(form, failure, { field: failure.isTransient ? "" : "problem" });
      else showError(form, way.value === "text" ? failure : { message: tables.placeOf(failure.line) + failure.message });
    }
  });
  report.addEventListener("click", async ({ target }) => {
    const { goOn, display } = target.dataset;
    if (!goOn) return;
    try {
      const { id } = await send(`${root}/api/sessions`, { problem: checked, ...JSON.parse(goOn) });
      location.assign(`${root}/s/${id}?${display}`);
    } catch (failure) {
      showError(target.parentElement, failure);
    }
  });
}

/** The tables to fill in. What is typed is kept for each view and size, so that editing the problem loses nothing. */
class Tables {
  constructor(form, typed) {
    Object.assign(this, { form, typed, holder: form.querySelector("[data-tables]") });
    for (const event of ["input", "change"]) this.holder.addEventListener(event, () => this.keep());
    this.holder.addEventListener("click", ({ target }) => {
      if (!target.matches("[data-remove]")) return;
      target.closest("[data-table]").remove();
      this.keep();
    });
    form.querySelector("[data-add]").addEventListener("click", () => this.addNext());
  }

  get all() {
    return [...this.holder.querySelectorAll("[data-table]")];
  }

  async load() {
    const { problem, way } = this.form.elements;
    const request = (this.request = { problem: { text: problem.value }, view: way.value });
    const blank = await send(`${root}/check/blank${location.search}`, request).catch((failure) => failure);
    if (request !== this.request) return;
    if (blank === this.blank) return; // new boxes would take the focus from one that is being typed in
    this.blank = typeof blank === "string" ? blank : null;
    this.holder.replaceChildren();
    if (!this.blank) {
      const why = problem.value.trim() ? `The problem is not understood yet. ${blank.message}` : "Type the problem first.";
      return this.holder.append(element("p", { className: "note" }, why));
    }
    this.shape = `${way.value} ${controlsOf(fragment(blank)).length}`;
    for (const values of this.typed[this.shape] ?? [[]]) this.add(values);
  }

  add(values) {
    const table = fragment(this.blank).firstElementChild;
    controlsOf(table).forEach((control, k) => {
      const isOffered = !control.options || [...control.options].some((option) => option.value === values[k]);
      if (values[k] && isOffered) control.value = values[k];
    });
    this.holder.append(table);
    this.number();
    return table;
  }

  /** With the names of the last one, of which a pivot changes only one or two. */
  addNext() {
    if (!this.blank) return;
    const last = this.all.at(-1);
    this.add(last ? controlsOf(last).map((control) => (control.options ? control.value : "")) : []).querySelector("select").focus();
    this.keep();
  }

  number() {
    this.all.forEach((table, k) => (table.querySelector("[data-number]").textContent = k + 1));
  }

  keep() {
    this.number();
    this.typed[this.shape] = this.all.map((table) => controlsOf(table).map((control) => control.value));
  }

  /** Each table has as many lines as it has rows on the page, and then a blank one. */
  get text() {
    const used = (table) => [...table.querySelectorAll("input")].some((box) => box.value.trim());
    const write = this.form.elements.way.value === "dictionary" ? asDictionary : asTableau;
    return this.all.map((table) => (used(table) ? write(cellsOf(table)) : cellsOf(table).map(() => "")).join("\n")).join("\n\n");
  }

  placeOf(line) {
    const height = this.all[0]?.querySelectorAll("tr").length + 1;
    if (!line || !height) return "";
    return `In number ${Math.ceil(line / height)}, row ${Math.max(1, (line - 1) % height)}: `;
  }
}

function controlsOf(table) {
  return [...table.querySelectorAll("input, select")];
}

function cellsOf(table) {
  const textOf = (cell) => cell.querySelector("input, select")?.value.trim() ?? cell.dataset.name ?? "";
  return [...table.querySelectorAll("tr")].map((row) => [...row.cells].map(textOf));
}

function asTableau([titles, ...rows]) {
  const isOptional = (row) => /^[cz]j/.test(row[0]); // such a row need have no right-hand side
  const filled = rows.map((row) => row.with(-1, row.at(-1) || (isOptional(row) ? "" : "0")));
  return [titles, ...filled].map((row) => row.join("\t"));
}

function asDictionary([[, , ...names], ...rows]) {
  const equation = ([head, constant, ...terms]) => `${head} = (${constant || 0})${terms.map((term, k) => ` + (${term || 0}) ${names[k]}`).join("")}`;
  return ["", ...rows.map(equation)];
}
