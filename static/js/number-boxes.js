// Boxes for numbers: they grow with what is typed, one key leads on, and a touch screen gets a keypad with − and /.

import { element } from "./http.js";
import { fit } from "./zoom.js";

const BOXES = "input[data-number]:not([readonly])";
const NAMES = { "-": ["−", "minus"], "/": ["/", "over"], ".": [".", "point"], "+": ["+", "plus"], "∞": ["∞", "infinity"], Backspace: ["⌫", "Delete"] };
const hasTouch = () => matchMedia("(pointer: coarse)").matches;

export function connectNumberBoxes(workbench) {
  const { bench } = workbench;
  const keypad = element("div", { className: "keypad", role: "group", ariaLabel: "Keypad", hidden: true });
  bench.querySelector(".response").prepend(keypad);

  const follow = () => {
    const box = document.activeElement;
    const wasHidden = keypad.hidden;
    keypad.hidden = !(hasTouch() && box.matches(BOXES));
    if (!keypad.hidden) keypad.replaceChildren(...keysFor(box));
    if (!keypad.hidden || !wasHidden) workbench.keepInView();
  };
  bench.addEventListener("focusin", ({ target }) => {
    if (!target.matches(BOXES)) return;
    if (hasTouch()) target.inputMode = "none";
    follow();
  });
  // Not as soon as the focus goes, or the button that is being pressed would move from under the finger.
  bench.addEventListener("click", ({ target }) => !keypad.contains(target) && target.isConnected && follow());
  // A wrong number is typed anew, and a finger cannot place a caret in so small a box.
  bench.addEventListener("click", ({ target }) => target.matches(BOXES) && hasTouch() && target.select());
  bench.addEventListener("drawn", () => queueMicrotask(() => (prepareBoxes(bench), follow())));
  bench.addEventListener("input", ({ target }) => target.matches(BOXES) && prepareBoxes(bench));
  bench.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches(BOXES) && event.target.form && leadOn(event));

  keypad.addEventListener("pointerdown", (event) => event.preventDefault()); // the box keeps the focus
  keypad.addEventListener("click", ({ target }) => {
    if (target.dataset.types && document.activeElement.matches(BOXES)) type(document.activeElement, target.dataset.types);
    if (!document.activeElement.matches(BOXES)) follow();
  });
}

export function prepareBoxes(bench) {
  for (const box of bench.querySelectorAll("input[data-number]")) {
    box.style.setProperty("--letters", box.value.length);
    if (hasTouch()) box.inputMode = "none";
  }
  fit(bench, ".blanks");
}

/** After a check, the next box is the next wrong one. A choice that is still to be made comes last. */
function nextBox(box) {
  const boxes = [...(box.form ?? box.closest("table")).querySelectorAll(BOXES)];
  const later = boxes.slice(boxes.indexOf(box) + 1);
  const next = "wasWrong" in box.dataset ? later.find((other) => "wasWrong" in other.dataset) : later[0];
  return next ?? box.form?.querySelector('fieldset:not(:has(:checked)) [type="radio"]');
}

/** From the last box, Enter sends the form as it always does. */
function leadOn(event) {
  const next = nextBox(event.target);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

function keysFor(box) {
  const extra = box.dataset.number;
  const onward = nextBox(box) ? "Next" : box.form?.querySelector(".primary")?.textContent.trim() ?? "Done";
  return [..."12345-", extra === "M" ? "+" : ".", "Backspace", ..."67890/", ...extra, "Enter"].map((key) => {
    const [shown, name] = key === "Enter" ? [extra ? "↵" : onward, onward] : NAMES[key] ?? [key, key];
    const button = element("button", { type: "button", tabIndex: -1, ariaLabel: name, className: key === "Enter" ? "primary" : "" }, shown);
    button.dataset.types = key;
    return button;
  });
}

function type(box, key) {
  if (key === "Enter") {
    const isLeftToUs = box.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
    return isLeftToUs && box.form?.requestSubmit();
  }
  const { selectionStart: start, selectionEnd: end } = box;
  if (key === "Backspace") box.setRangeText("", start === end ? Math.max(0, start - 1) : start, end, "end");
  else box.setRangeText(key, start, end, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}
