// Forms that talk to the homework API: data-send="METHOD /path", and data-then for where to go after.

import { clearErrors, showError } from "./fields.js";
import { element, root, send } from "./http.js";

export async function connectCourse() {
  for (const input of document.querySelectorAll("[data-own-zone]")) input.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  for (const input of document.querySelectorAll("[data-from-hash]")) input.value = location.hash.slice(1);
  document.addEventListener("submit", (event) => {
    if (!event.target.dataset.send || event.defaultPrevented) return;
    event.preventDefault();
    if (isConfirmed(event.target)) submit(event.target);
  });
  for (const form of document.querySelectorAll("[data-editor]")) (await import("./course/editor.js")).connectEditor(form);
  for (const form of document.querySelectorAll("[data-roster]")) (await import("./course/roster.js")).connectRoster(form);
  document.querySelectorAll("[data-layouts]").forEach(explainLayout);
  if (document.querySelector("[data-seconds]")) (await import("./course/clock.js")).runClocks();
}

function explainLayout(form) {
  const update = () => form.querySelectorAll("[data-layout]").forEach((notes) => (notes.hidden = notes.dataset.layout !== form.elements.layout.value));
  form.addEventListener("change", update);
  update();
}

/** What cannot be undone, or looks like a slip, asks again, in place. */
function isConfirmed(form) {
  const excess = [...form.querySelectorAll("[data-usual-most]")].find(({ value, dataset }) => +value > +dataset.usualMost);
  const doubt = excess ? `${excess.value} is more than the ${+excess.dataset.usualMost} points that this is worth.` : form.dataset.confirm;
  if (!doubt || form.querySelector(".confirm")) return true;
  const button = form.querySelector("button");
  const cancel = element("button", { type: "button" }, "Cancel");
  const question = element("span", { className: "confirm", role: "alert" }, `${doubt} `, element("button", { className: "danger" }, "Yes, do it"), " ", cancel);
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
export function valuesOf(form) {
  const values = {};
  for (const input of form.querySelectorAll("[name]")) {
    if (input.value === "" || input.disabled || input.closest("[hidden]")) continue;
    if (input.type === "radio" && !input.checked) continue;
    const number = Number(input.value) / ("percent" in input.dataset ? 100 : 1);
    const value = { checkbox: input.checked, number }[input.type] ?? input.value;
    const [key, index, field] = input.name.split(".");
    if (field) ((values[key] ??= [])[index] ??= {})[field] = value;
    else if (index) (values[key] ??= {})[index] = value;
    else values[key] = value;
  }
  return values;
}

export async function submit(form, values = valuesOf(form)) {
  if (form.ariaBusy === "true") return;
  const [method, path] = form.dataset.send.split(" ");
  form.ariaBusy = "true";
  try {
    const answer = await send(root + path, values, 60, method);
    if (form.dataset.showLink) showLink(form, answer.link);
    else if (form.dataset.say) say(form);
    else if (form.dataset.then) location.assign(root + form.dataset.then.replace("{id}", answer.id));
    else location.reload();
  } catch (failure) {
    showError(form, failure);
  } finally {
    form.ariaBusy = "false";
  }
}

function say(form) {
  clearErrors(form);
  form.querySelector(".note")?.remove();
  form.append(element("p", { className: "note", role: "status" }, form.dataset.say));
}

function showLink(form, link) {
  const box = element("input", { value: link, readOnly: true, size: 60 });
  clearErrors(form);
  form.querySelector(".link")?.remove();
  form.append(element("label", { className: "field link" }, form.dataset.showLink, box));
  box.select();
}
