// The last pivot again, slide by slide. The server works out each slide, and this only shows and moves them.

import { element, fragment } from "../../http.js";
import { largestThatFits, overflows } from "../../largest.js";

const STEPS = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
const PACE = 2600; // ms for a slide, while it plays
const FLIGHT = { duration: 800, easing: "ease-in-out" };
const isStill = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export function connectSubstitution(workbench) {
  const { bench } = workbench;
  let isLoading = false;
  const open = async () => {
    if (isLoading || document.querySelector("dialog[open]")) return;
    workbench.stop();
    isLoading = true;
    try {
      const slides = bench.querySelector("[data-animate]") && (await workbench.ask("substitution", { at: workbench.state.steps }));
      if (slides) new SlideShow(fragment(slides), workbench.state.isTableau);
      else workbench.tell(workbench.state.steps ? "The last step cannot be animated." : "Make a pivot first, and it can be animated.");
    } catch (failure) {
      workbench.fail(failure.message, failure.isTransient ? open : null);
    } finally {
      isLoading = false;
    }
  };
  bench.addEventListener("click", ({ target }) => target.closest("[data-animate]") && open());
  // Where the board is the whole page, the key needs no focus in it.
  (bench.closest("#screen") ? document : bench).addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey, target }) => {
    if (key.toLowerCase() === "a" && !(ctrlKey || metaKey || altKey || target.matches("input, select, textarea"))) open();
  });
}

class SlideShow {
  place = 0;
  timer = null;

  constructor(content, isTableau) {
    const button = (label, onclick) => element("button", { type: "button", onclick }, label);
    this.slides = [...content.querySelectorAll(".slide")];
    this.words = element("p", { className: "words", role: "status" });
    this.count = element("span", { className: "quiet" });
    this.stack = element("div", { className: "slides", tabIndex: 0, role: "group", ariaLabel: "The working" }, content);
    this.back = button("Back", () => this.step(-1));
    this.next = button("Next", () => this.step(1));
    this.toggle = button("Play", () => (this.timer ? this.pause() : this.play()));
    const buttons = element("div", { className: "actions" }, this.back, this.next, this.toggle, this.count, button("Close", () => this.dialog.close()));
    const ariaLabel = isTableau ? "The pivot as row operations" : "The pivot as a substitution";
    this.dialog = element("dialog", { className: "substitution", ariaLabel }, this.words, this.stack, buttons);
    this.next.classList.add("primary");
    document.body.append(this.dialog);
    // A dialog's own focusing would scroll the page around an embed.
    this.dialog.inert = true;
    this.dialog.showModal();
    this.dialog.inert = false;
    this.next.focus({ preventScroll: true });

    const resized = new ResizeObserver(() => this.fit());
    resized.observe(this.dialog);
    this.dialog.addEventListener("keydown", (event) => this.press(event));
    this.dialog.addEventListener("close", () => {
      this.pause();
      resized.disconnect();
      this.dialog.remove();
    });
    this.show(0);
    if (!isStill()) this.play();
  }

  /** One size and one set of column widths for all the slides, so that only what changes moves. */
  fit() {
    const rows = this.slides.map((slide) => [...slide.querySelector("tr").cells]);
    const widths = rows[0].map((_, k) => Math.max(...rows.map((cells) => cells[k].offsetWidth)));
    const em = parseFloat(getComputedStyle(this.stack).fontSize);
    if (!this.isAligned) for (const cells of rows) cells.forEach((cell, k) => (cell.style.minWidth = `${(widths[k] + 1) / em}em`));
    this.isAligned = true;
    const fits = (size) => {
      this.stack.style.fontSize = `${size}px`;
      return !overflows(this.stack);
    };
    this.stack.classList.remove("wraps");
    if (largestThatFits(20, innerHeight / 12, fits)) return;
    this.stack.classList.add("wraps");
    largestThatFits(13, 20, fits);
  }

  press(event) {
    if (!(event.key in STEPS) || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.step(STEPS[event.key]);
  }

  /** A step past the last slide leads back to the work, so a clicker needs no other key. */
  step(by) {
    this.pause();
    if (this.place + by === this.slides.length) this.dialog.close();
    else if (this.place + by >= 0) this.show(this.place + by);
  }

  play() {
    const last = this.slides.length - 1;
    if (this.place === last) this.show(0);
    this.toggle.textContent = "Pause";
    this.timer = setInterval(() => {
      this.show(this.place + 1);
      if (this.place === last) this.pause();
    }, PACE);
  }

  pause() {
    clearInterval(this.timer);
    [this.timer, this.toggle.textContent] = [null, "Play"];
  }

  show(place) {
    const [slide, isForward] = [this.slides[place], place > this.place];
    for (const running of this.stack.getAnimations({ subtree: true })) running.cancel();
    this.place = place;
    for (const each of this.slides) each.classList.toggle("current", each === slide);
    this.words.replaceChildren(...slide.querySelector("[data-words]").cloneNode(true).childNodes);
    this.count.textContent = `${place + 1} of ${this.slides.length}`;
    this.back.ariaDisabled = place === 0;
    this.next.textContent = place === this.slides.length - 1 ? "Done" : "Next";
    const newest = slide.querySelector(".right:last-child, tr.working:last-child");
    if (newest) this.stack.scrollTop += Math.max(0, newest.getBoundingClientRect().bottom - this.stack.getBoundingClientRect().bottom);
    if (newest && isForward && !isStill()) animate(slide, newest);
  }
}

/** The solved row flies to where it is used, and a finished row flies back into the table. */
function animate(slide, newest) {
  const solved = slide.querySelector("tr.solved");
  if (newest.matches(".multiple")) fly(newest, solved);
  else if (newest.matches('[data-kind="put in"]')) newest.querySelectorAll(".new").forEach((bracket) => fly(bracket, solved.cells[2]));
  else newest.animate({ opacity: [0, 1] }, 400);
  for (const row of slide.querySelectorAll("tr.changed")) {
    const lift = newest.getBoundingClientRect().top - row.getBoundingClientRect().top;
    row.animate({ translate: [`0 ${lift}px`, "0 0"], opacity: [0, 1] }, { ...FLIGHT, delay: 400, fill: "backwards" });
  }
}

function fly(part, source) {
  const [to, from] = [part.getBoundingClientRect(), source.getBoundingClientRect()];
  part.animate({ translate: [`${from.left - to.left}px ${from.top - to.top}px`, "0 0"], opacity: [0.3, 1] }, FLIGHT);
}
