// Importing a class list: the preview, and its questions about who is who.

import { clearErrors, showError } from "../fields.js";
import { element, root, send } from "../http.js";
import { listTable } from "./tables.js";

const CHANGES = { new: "new", updated: "updated", unchanged: "unchanged", unsure: "to be decided", absent: "not in this list, and kept" };

export function connectRoster(form) {
  const { file, text, encoding } = form.elements;
  const pane = form.querySelector("[data-preview]");
  const preview = async () => {
    const address = `${root}${form.dataset.roster}?encoding=${encoding.value}`;
    // What is applied is what was previewed, whatever happens to the box or the file meanwhile.
    const body = new Blob([file.files[0] ? await file.files[0].arrayBuffer() : text.value]);
    const fail = (failure) => showError(form, failure, { field: file.files[0] ? "file" : "text" });
    const apply = (query) => send(`${address}&${query}`, body).then(() => location.reload(), fail);
    clearErrors(form);
    pane.replaceChildren();
    await send(`${address}&preview=true`, body).then((roster) => showPreview(pane, roster, apply), fail);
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

function showPreview(pane, { students, notes, questions }, apply) {
  const count = (change) => students.filter((student) => student.change === change).length;
  const counts = Object.entries(CHANGES).filter(([change]) => count(change));
  const absent = students.filter(({ change, dropped }) => change === "absent" && !dropped).length;
  const drop = element("input", { type: "checkbox" });
  const asked = questions.map(ask);
  // For a list whose ids have all changed, which the instructor may know and we cannot.
  const byName = questions.flatMap(({ candidates, suggestion }, k) => {
    const namesakes = candidates.filter((candidate) => candidate.same_name);
    return !suggestion && namesakes.length === 1 ? [asked[k].querySelector(`[value="${CSS.escape(namesakes[0].id)}"]`)] : [];
  });
  const answerByName = () => byName.forEach((radio) => (radio.checked = true));
  const finish = () => {
    const open = asked.find((group) => !group.querySelector(":checked"));
    pane.querySelector(".error")?.remove();
    if (open) {
      open.append(element("p", { className: "error", role: "alert" }, "Answer this first."));
      return open.querySelector("input").focus();
    }
    // An answer that agrees with the suggestion need not be sent, which keeps the address short.
    const answers = questions.map(({ line, suggestion }, k) => [line, asked[k].querySelector(":checked").value, suggestion]);
    const query = answers.filter(([, answer, suggestion]) => answer !== suggestion).map(([line, answer]) => ["answer", `${line}:${answer}`]);
    apply(new URLSearchParams([...query, ["drop_absent", drop.checked]]));
  };
  pane.replaceChildren(
    element("p", {}, `${counts.map(([change, words]) => `${count(change)} ${words}`).join("; ")}. Nothing is saved yet.`),
    ...notes.map((note) => element("p", { className: "note" }, note)),
    byName.length > 2 ? element("p", {}, element("button", { type: "button", onclick: answerByName }, `Answer ${byName.length} of these by name alone`)) : "",
    ...asked,
    listTable(["Name", "ID", "E-mail", "Change"], students.map((s) => [s.name, s.identifier, s.email, CHANGES[s.change] + (s.dropped ? " (dropped)" : "")])),
    absent ? element("label", { className: "tick" }, drop, " Mark whoever is not in this list as dropped. Their work is kept.") : "",
    element("p", {}, element("button", { type: "button", className: "primary", onclick: finish }, "Apply this list")),
  );
}

function ask({ line, row, candidates, suggestion }) {
  const option = (value, ...words) => {
    const radio = element("input", { type: "radio", name: `line-${line}`, value, checked: value === suggestion });
    return element("label", { className: "tick" }, radio, element("span", {}, ...words));
  };
  const same = ({ id, record, evidence }) => option(id, `The same person as ${record}, with that work and link. `, element("span", { className: "quiet" }, evidence));
  return element("fieldset", { className: "question" }, element("legend", {}, `Line ${line}: who is ${row}?`), ...candidates.map(same), option("new", "Someone new. ", element("span", { className: "quiet" }, "No other record keeps this row’s ids.")));
}
