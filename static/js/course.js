// Forms that talk to the homework API: data-send="METHOD /path", and data-then for where to go after.

import { clearErrors, showError } from "./fields.js";
import { element, root, send } from "./http.js";

export function connectCourse() {
  for (const input of document.querySelectorAll("[data-own-zone]")) input.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  for (const input of document.querySelectorAll("[data-from-hash]")) input.value = location.hash.slice(1);
  document.addEventListener("submit", (event) => {
    if (!event.target.dataset.send) return;
    event.preventDefault();
    if (isConfirmed(event.target)) submit(event.target);
  });
  document.querySelectorAll("[data-editor]").forEach(connectEditor);
  document.querySelectorAll("[data-roster]").forEach(connectRoster);
}

/** What cannot be undone asks again, in place. */
function isConfirmed(form) {
  if (!form.dataset.confirm || form.querySelector(".confirm")) return true;
  const button = form.querySelector("button");
  const cancel = element("button", { type: "button" }, "Cancel");
  const question = element("span", { className: "confirm", role: "alert" }, `${form.dataset.confirm} `, element("button", { className: "danger" }, "Yes, do it"), " ", cancel);
  cancel.onclick = () => {
    question.remove();
    button.disabled = false;
    button.focus();
  };
  button.disabled = true;
  form.append(question);
  cancel.focus();
  return false;
}

/** Named controls as JSON. An empty box is left out, and a name such as parts.0.kind nests. */
function valuesOf(form) {
  const values = {};
  for (const input of form.querySelectorAll("[name]")) {
    if (input.value === "" || input.disabled || input.closest("[hidden]")) continue;
    const number = Number(input.value) / ("percent" in input.dataset ? 100 : 1);
    const value = { checkbox: input.checked, number }[input.type] ?? input.value;
    const [key, index, field] = input.name.split(".");
    if (field) ((values[key] ??= [])[index] ??= {})[field] = value;
    else values[key] = value;
  }
  form.querySelectorAll("[data-parts] > *").forEach((part, index) => {
    const given = values.parts[index];
    if (given.kind === "own") Object.assign(given, { kind: undefined, problem: { text: given.problem ?? "" } });
    values.parts[index] = { ...JSON.parse(part.dataset.fixed ?? "{}"), ...given };
  });
  return values;
}

async function submit(form) {
  if (form.ariaBusy === "true") return;
  const [method, path] = form.dataset.send.split(" ");
  form.ariaBusy = "true";
  try {
    const answer = await send(root + path, valuesOf(form), 60, method);
    if (form.dataset.showLink) showLink(form, answer.link);
    else if (form.dataset.then) location.assign(root + form.dataset.then.replace("{id}", answer.id));
    else location.reload();
  } catch (failure) {
    showError(form, failure);
  } finally {
    form.ariaBusy = "false";
  }
}

function showLink(form, link) {
  const box = element("input", { value: link, readOnly: true, size: 60 });
  clearErrors(form);
  form.querySelector(".link")?.remove();
  form.append(element("label", { className: "field link" }, form.dataset.showLink, box));
  box.select();
}

function connectEditor(form) {
  const parts = form.querySelector("[data-parts]");
  const arrange = () =>
    [...parts.children].forEach((part, index) => {
      for (const input of part.querySelectorAll("[name]")) {
        const field = input.name.split(".").pop();
        input.name = `parts.${index}.${field}`;
        input.disabled = "fixed" in part.dataset && !["points", "hints"].includes(field);
      }
      const isOwn = part.querySelector("select").value === "own";
      part.querySelector("[data-own]").hidden = !isOwn;
      for (const group of part.querySelectorAll("[data-drawn]")) group.hidden = isOwn;
    });
  const add = form.querySelector("[data-add]");
  add.addEventListener("click", () => {
    parts.append(document.querySelector("[data-blank-part]").content.cloneNode(true));
    arrange();
    parts.lastElementChild.querySelector("select").focus();
  });
  parts.addEventListener("click", ({ target }) => {
    if (!target.matches("[data-remove]")) return;
    target.closest("fieldset").remove();
    arrange();
    add.focus();
  });
  parts.addEventListener("change", arrange);
  arrange();
}

const CHANGES = { new: "new", updated: "updated", unchanged: "unchanged", absent: "not in this list, and kept" };

function connectRoster(form) {
  const { file, text, encoding } = form.elements;
  const pane = form.querySelector("[data-preview]");
  const preview = async () => {
    const address = `${root}${form.dataset.roster}?encoding=${encoding.value}`;
    // What is applied is what was previewed, whatever happens to the box or the file meanwhile.
    const body = new Blob([file.files[0] ? await file.files[0].arrayBuffer() : text.value]);
    const fail = (failure) => showError(form, failure, { field: file.files[0] ? "file" : "text" });
    const apply = () => send(address, body).then(() => location.reload(), fail);
    clearErrors(form);
    pane.replaceChildren();
    await send(`${address}&preview=true`, body).then((roster) => pane.replaceChildren(...rosterPreview(roster, apply)), fail);
    form.querySelector("[data-encoding]").hidden = !pane.textContent.includes("is not UTF-8");
  };
  text.addEventListener("input", () => {
    file.value = "";
    pane.replaceChildren();
  });
  for (const control of [file, encoding]) control.addEventListener("change", preview);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    preview();
  });
}

function rosterPreview({ students, notes }, apply) {
  const counts = Object.entries(CHANGES).map(([change, words]) => [students.filter((s) => s.change === change).length, words]);
  const row = (tag, ...cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const head = element("thead", {}, row("th", "Name", "ID", "E-mail", "Change"));
  const rows = students.map((s) => row("td", s.name, s.identifier, s.email, CHANGES[s.change]));
  return [
    element("p", {}, `${counts.filter(([count]) => count).map((pair) => pair.join(" ")).join("; ")}. Nothing is saved yet.`),
    ...notes.map((note) => element("p", { className: "note" }, note)),
    element("div", { className: "scroll", tabIndex: 0 }, element("table", { className: "list" }, head, ...rows)),
    element("p", {}, element("button", { type: "button", className: "primary", onclick: apply }, "Apply this list")),
  ];
}
