// Answering a stage, with a preview of how the answer is read.

import { afterPause, clearErrors, showError } from "../fields.js";
import { element, fragment } from "../http.js";
import { fit } from "../zoom.js";

const TYPED = "textarea, input:not([data-number], [type])"; // a number or a choice needs no preview
const OWN_BOARD = ":scope > :is(.scroll, .plane, .diagram), .parts";

export function connect(workbench) {
  const { bench } = workbench;
  const form = () => bench.querySelector("[data-stage]");
  let kept;
  const preview = afterPause(async (isLatest) => {
    const pane = bench.querySelector("[data-read-as]");
    if (!pane || !form().querySelector(TYPED)) return;
    const answer = answerIn(form());
    const shown = isBlank(answer) ? null : await workbench.ask("preview", {}, answer).then(fragment, notYet);
    if (!isLatest()) return;
    pane.replaceChildren(shown ?? "");
    pane.parentElement.hidden = !pane.children.length;
    fit(pane);
  });

  bench.addEventListener("input", ({ target }) => {
    if (target.form !== form()) return;
    target.removeAttribute("aria-invalid");
    target.closest("fieldset")?.classList.remove("is-wrong");
    clearErrors(target.form);
    grow(target);
    preview();
  });
  bench.addEventListener("change", ({ target }) => target.type === "radio" && target.form === form() && workbench.keepInView());
  bench.addEventListener("submit", (event) => {
    if (event.target !== form()) return;
    event.preventDefault();
    clearErrors(event.target);
    workbench.move(answerIn(event.target));
  });
  bench.querySelector("[data-change]")?.addEventListener("submit", (event) => {
    event.preventDefault();
    startWithChangedData(workbench, event.target);
  });
  bench.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
    if (key === "Enter" && (ctrlKey || metaKey) && target.form === form()) target.form.requestSubmit();
  });
  // On the projector, a typed vote is set as mathematics in the place of the empty box.
  bench.addEventListener("votes", ({ detail: { shown } }) => {
    const box = bench.closest("#screen") && form()?.querySelector("textarea");
    if (!box) return;
    form().querySelector(".voted-for")?.remove();
    if (shown?.asRead) box.closest(".blanks-to-fill").before(element("div", { className: "voted-for" }, fragment(shown.asRead)));
  });
  bench.addEventListener("toggle", () => fit(bench), { capture: true });
  addEventListener("resize", () => fit(bench));
  bench.addEventListener("drawing", () => (kept = bench.querySelector(".read-as")));
  bench.addEventListener("drawn", ({ detail: { move } }) => {
    form()?.querySelectorAll("textarea").forEach(grow);
    // The last preview stays until the next is in, so that nothing jumps.
    const pane = bench.querySelector(".read-as");
    if (pane && kept && form().querySelector(TYPED) && !isBlank(answerIn(form()))) pane.replaceWith(kept);
    fit(bench);
    preview();
    const given = bench.querySelector(".given");
    // A question with a table of its own is about that one.
    given.classList.toggle("pinned", given.offsetHeight < innerHeight / 3 && !form()?.querySelector(OWN_BOARD) && !bench.querySelector(".ending"));
    const picture = form()?.querySelector("[data-tool]");
    if (picture && form().querySelector(".primary")) import("./stages/plane.js").then((plane) => plane.connectPlane(picture, form()));
    if (move?.type === "answer") startTyping(form());
  });
}

/** The method stays, if the new data allow it. */
async function startWithChangedData(workbench, form) {
  const problem = { text: form.elements.text.value };
  const inAnyCase = (failure) => (failure.field === "method" && failure.message.startsWith("For this") ? workbench.start({ problem }) : Promise.reject(failure));
  await workbench.start({ problem, method: form.dataset.change }).catch(inAnyCase).catch((failure) => showError(form, failure, { field: "text" }));
}

/** At the first wrong number. A new question's first box, unless a choice comes before it. */
function startTyping(form) {
  const box = form?.querySelector("[data-was-wrong]") ?? (form?.querySelector('[aria-invalid="true"], .is-wrong') ? null : form?.querySelector("input"));
  if (!box?.matches("[data-number]")) return;
  // The keypad would push a picture out of sight before it is read.
  if (form.querySelector(":scope > :is(.plane, .diagram)") && matchMedia("(pointer: coarse)").matches) return;
  box.focus({ preventScroll: true });
  box.select();
}

/** The boxes of one blank are named values.NAME, values.NAME#2 and so on, and are sent as one text. */
function answerIn(form) {
  const values = {};
  for (const [field, text] of new FormData(form)) {
    const [name] = field.replace("values.", "").split("#");
    values[name] = name in values ? `${values[name]}; ${text}` : text;
  }
  return { type: "answer", values };
}

function isBlank({ values }) {
  return Object.values(values).every((text) => !text.trim());
}

function notYet({ line, message }) {
  return element("p", { className: "quiet" }, `Not understood yet. ${line ? `Line ${line}: ` : ""}${message}`);
}

function grow(box) {
  if (box.matches("textarea")) box.rows = Math.max(box.rows, box.value.split("\n").length);
}
