// Another reading of a problem, in one click. It changes the text in the box, and can be taken back.

import { element } from "./http.js";

/** Buttons for the offers of a refusal. */
export function offerButtons(box, offers) {
  const buttons = offers.map(({ label, text }) => {
    const button = element("button", { type: "button" }, label);
    button.dataset.offer = text;
    return button;
  });
  return connectOffers(element("span", { className: "offers" }, ...buttons), box);
}

/** The offers in `holder` are about the text as it is now, and lapse once that changes. */
export function connectOffers(holder, box) {
  for (const button of holder.querySelectorAll("[data-offer]")) {
    button.addEventListener("click", () => take(box, button.dataset.offer, button.textContent));
    box.addEventListener("input", () => (button.disabled = true), { once: true });
  }
  return holder;
}

/** Puts other text in the box, with a way back. */
export function take(box, text, label) {
  const before = box.value;
  const undo = element("button", { type: "button" }, "Undo");
  const said = element("p", { className: "taken", role: "status" }, `Your text was changed: “${label}”. `, undo);
  put(box, text);
  undo.addEventListener("click", () => {
    put(box, before);
    box.focus();
  });
  box.addEventListener("input", () => said.remove(), { once: true });
  (box.closest("label") ?? box).after(said);
  undo.focus({ preventScroll: true });
  said.scrollIntoView({ block: "nearest" });
}

function put(box, text) {
  box.value = text;
  box.dispatchEvent(new Event("input", { bubbles: true }));
}
