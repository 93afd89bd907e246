// The page for a new problem: typed text with its preview, a grid, or a cube.

import { Cells } from "./cells.js";
import { loadDraft, saveDraft } from "./drafts.js";
import { afterPause, clearErrors, runOptions, showError } from "./fields.js";
import { Grid } from "./grid.js";
import { element, fragment, root, send } from "./http.js";
import { connectOffers, take } from "./offers.js";

const DRAFT = "pivot-tutor-draft";

export function connectNewProblem(form) {
  const { elements } = form;
  const draft = loadDraft(DRAFT);
  const grid = new Grid(form.querySelector("[data-grid]"), draft.grid);
  const cells = new Cells(form, draft.cells);
  const textOf = () => ({ text: elements.text.value, table: cells.text })[elements.way.value];
  const save = () => saveDraft(DRAFT, { text: elements.text.value, grid: grid.data, cells: cells.data, way: elements.way.value });
  const preview = previewer(form, textOf);
  elements.text.value = draft.text ?? elements.text.value;
  elements.way.value = location.hash.slice(1) || (draft.way ?? "text");

  const showWay = () => {
    clearErrors(form);
    for (const part of form.querySelectorAll("[data-way]")) part.hidden = part.dataset.way !== elements.way.value;
    if (textOf() === undefined) return offerMethods(form);
    form.querySelector(`[data-way="${elements.way.value}"]`).append(form.querySelector("[data-preview]"));
    preview();
  };
  showWay();
  form.addEventListener("input", save);
  form.addEventListener("change", save);
  form.addEventListener("input", () => form.querySelector("[data-answer]").replaceChildren());
  form.addEventListener("change", () => offerMethods(form));
  form.querySelector(".tabs").addEventListener("change", showWay);
  elements.text.addEventListener("input", preview);
  form.querySelector('[data-way="table"]').addEventListener("input", preview);
  elements.sample.addEventListener("change", () => {
    if (elements.sample.value) take(elements.text, elements.sample.value, elements.sample.selectedOptions[0].text);
    elements.sample.value = "";
  });
  elements.file.addEventListener("change", () => openFile(form));
  for (const button of form.querySelectorAll("[data-add]")) {
    const message = `The limit is ${grid.table.dataset.most} constraints and as many variables.`;
    button.addEventListener("click", () => grid.add(button.dataset.add) || showError(form, { message, field: "c.0" }));
  }
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(form, problemOf(form, grid, textOf()), event.submitter?.name === "solve");
  });
}

function problemOf({ elements }, grid, text) {
  if (text !== undefined) return { text };
  if (elements.way.value === "grid") return grid.problem();
  return { klee_minty: { n: Number(elements.n.value), base: Number(elements.base.value), symbolic: elements.symbolic.checked } };
}

async function submit(form, problem, onlyAnswer) {
  const { mode, arithmetic, ...options } = runOptions(form);
  const run = { problem, relax: form.elements.relax.checked, book: form.dataset.followsBook, ...options };
  const answer = form.querySelector("[data-answer]");
  clearErrors(form);
  answer.replaceChildren(onlyAnswer ? element("p", {}, "Solving…") : "");
  try {
    if (onlyAnswer) return answer.replaceChildren(fragment(await send(`${root}/new/answer`, run, 90)));
    const { id } = await send(`${root}/api/sessions`, { ...run, mode, arithmetic });
    location.assign(`${root}/s/${id}`);
  } catch (failure) {
    answer.replaceChildren();
    const isAboutText = "text" in run.problem && !failure.isTransient && !["method", "relax"].includes(failure.field);
    if (failure.field === "relax") form.querySelector("[data-relax]").hidden = false;
    if (isAboutText) showAtText(form, failure, true);
    else showError(form, failure);
  }
}

/** In the grid of cells, a line is the heading or a row. */
function showAtText(form, failure, focus) {
  if (form.elements.way.value === "text") return showError(form, failure, { field: "text", focus });
  const place = failure.line > 1 ? `Row ${failure.line - 1}: ` : "";
  showError(form, { message: place + failure.message }, { field: "heading", focus: false });
}

function previewer(form, textOf) {
  const pane = form.querySelector("[data-preview]");
  return afterPause(async (isLatest) => {
    try {
      const html = await send(`${root}/new/preview`, { text: textOf() ?? "" });
      if (!isLatest()) return;
      clearErrors(form);
      pane.replaceChildren(connectOffers(fragment(html), form.elements.text));
      for (const offers of pane.querySelectorAll(".offers")) offers.hidden = form.elements.way.value !== "text";
      form.querySelector("[data-relax]").hidden = pane.firstElementChild.dataset.integer !== "true";
      offerMethods(form);
    } catch (failure) {
      if (!isLatest() || textOf() === undefined) return;
      pane.replaceChildren(element("h2", {}, "Not understood yet"));
      form.querySelector("[data-relax]").hidden = !form.elements.relax.checked;
      if (!form.querySelector(".error")?.textContent.endsWith(failure.message) || failure.line) {
        showAtText(form, failure, false);
      }
    }
  });
}

/** A network has fewer methods, and an integer problem its own, unless it is relaxed. */
function offerMethods(form) {
  const { method, way, relax } = form.elements;
  const read = ["text", "table"].includes(way.value) && !relax.checked && form.querySelector("[data-preview] [data-methods]");
  const suited = (read || form).dataset.methods.split(" ");
  const isOtherTopic = Boolean(read) && "otherTopic" in read.dataset;
  for (const option of method.options) option.hidden = Boolean(option.value) && !suited.includes(option.value);
  if (method.selectedOptions[0].hidden) method.value = "";
  for (const dual of form.querySelectorAll("[data-dual]")) dual.hidden = method.value === "write-dual";
  form.elements.start.textContent = method.value ? `Start: ${method.selectedOptions[0].text}` : isOtherTopic ? "Start" : "Start pivoting";
  for (const name of ["rule", "arithmetic"]) form.elements[name].closest("label").hidden = isOtherTopic;
}

async function openFile(form) {
  const { file, text } = form.elements;
  if (!file.files.length) return;
  try {
    const decoded = await send(`${root}/new/file`, file.files[0]);
    const notes = form.querySelector("[data-file-notes]");
    Object.assign(notes, { textContent: decoded.notes.join(" "), hidden: !decoded.notes.length });
    text.value = decoded.text;
    text.dispatchEvent(new Event("input", { bubbles: true }));
  } catch (failure) {
    showError(form, failure, { field: "file" });
  }
}
