// Filling a projector or a frame with the board: how its panes are arranged, and how large their type is.
//
// From step to step the type only ever shrinks, and only when it must. It grows again when the screen or the choice
// of panes changes.

import { element } from "./http.js";
import { largestThatFits, overflows } from "./largest.js";

const LEAST_BESIDE = 14; // px, below which the panes take turns instead
const BESIDE = 0.55; // the least size of the type beside the work, against that of the work
const LOYALTY = 1.05; // how much better an arrangement must be to replace the one that these panes had before
const WORK = ":first-child, form, .stages";
const ONE_AT_A_TIME = "one at a time";

/** Each arrangement of so many panes, as the rows of a grid. */
function arrangements(count) {
  const names = [..."abcdef"].slice(0, count);
  const found = [[names], names.map((name) => [name])];
  if (count > 2) {
    const [first, last, others, earlier] = [names[0], names.at(-1), names.slice(1), names.slice(0, -1)];
    found.push(earlier.map((name) => [name, last]), others.map((name) => [first, name]), [others.map(() => first), others]);
  }
  if (count === 3) found.push([["a", "b"], ["c", "b"]]);
  return [...new Set(found.map((rows) => rows.map((row) => `"${row.join(" ")}"`).join(" ")))];
}

/** Call it before an activity's scripts connect, so that they draw into boxes of the final size. */
export function fillScreen(bench) {
  const screen = new Screen(bench);
  let isStale = false; // the reader has asked for other panes, which the next drawing brings
  // Scripts add to the board too: boxes for ratios, a preview, a poll.
  new MutationObserver(() => screen.fit()).observe(screen.board, { childList: true, subtree: true });
  bench.addEventListener("drawn", () => {
    if (isStale) screen.forget();
    isStale = false;
    screen.fit({ isChanged: true });
  });
  bench.addEventListener("toggle", () => screen.fit({ isChanged: true }), { capture: true });
  bench.addEventListener("input", () => queueMicrotask(() => screen.fit()));
  bench.addEventListener("click", ({ target }) => (isStale ||= target.matches("[data-extra]")));
  bench.addEventListener("change", ({ target }) => (isStale ||= target.matches("[data-notation] *")));
  addEventListener("resize", () => {
    screen.forget();
    screen.fit({ isChanged: true });
  });
}

class Screen {
  tabs = element("div", { className: "pane-tabs", role: "group", ariaLabel: "Show" });
  chosen = null;

  constructor(bench) {
    this.board = bench.querySelector(".board");
    this.grid = bench.querySelector(".panes");
    this.below = bench.querySelector(".below");
    this.grid.before(this.tabs);
    this.forget();
  }

  get panes() {
    return [...this.grid.children];
  }

  get isProving() {
    return this.board.matches(".proving");
  }

  get rem() {
    return parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  /** One of the limits that the style sheet gives in rems, in pixels. */
  size(name) {
    return Math.floor(this.rem * getComputedStyle(this.board).getPropertyValue(name));
  }

  forget() {
    [this.plans, this.most] = [new Map(), Math.min(this.size("--largest-type"), innerWidth / 11)];
  }

  fit({ isChanged = false } = {}) {
    if (!(innerWidth && innerHeight)) return; // a frame that is folded away has no size until it is shown
    this.fitPanes(isChanged);
    for (const box of this.board.querySelectorAll(".response > .feedback, .below")) this.fitWords(box);
    if (isChanged) centreStep(this.below.querySelector(".history [aria-current]"));
  }

  fitPanes(isChanged) {
    const kinds = this.panes.map(kindOf).join() + (this.isProving ? " and a proof" : "");
    const old = this.plans.get(kinds);
    if (this.panes.length !== this.count) this.chosen = null;
    this.count = this.panes.length;
    // What is too large for any size scrolls, and is not measured again until the next step.
    if (old?.isCramped && !isChanged) return this.showTabs(old);
    // A table that is laid out lazily has no size to measure, and is known to be too large.
    const plan = this.grid.querySelector(".lazy") ? { areas: ONE_AT_A_TIME, work: this.rem, beside: this.rem, isCramped: true } : this.measured(old);
    this.apply(plan);
    this.grid.classList.toggle("cramped", plan.isCramped);
    for (const pane of this.panes) if (plan.isCramped) pane.tabIndex = 0;
    this.plans.set(kinds, plan);
    if (!this.isProving) this.most = Math.min(this.most, plan.work);
  }

  /** The plan that these panes had, if it still fits. */
  measured(old) {
    const scrolled = [...this.grid.querySelectorAll(".scroll")].map((box) => [box, box.scrollLeft, box.scrollTop]);
    this.grid.classList.remove("cramped");
    const plan = old && old.work <= this.most && this.fits(old) ? old : this.bestPlan(old);
    const isCramped = !this.fits(plan);
    this.grid.classList.toggle("cramped", isCramped);
    for (const [box, left, top] of scrolled) box.scrollTo(left, top);
    return { ...plan, isCramped };
  }

  bestPlan(old) {
    // With some width to spare, since numbers grow longer as the pivots go on.
    this.grid.classList.add("sparing");
    const takeTurns = this.isProving || this.grid.querySelector(".last-pivot"); // two tableaus would both be too small
    const tiled = (takeTurns ? [] : arrangements(this.panes.length)).map((areas) => this.tiled(areas, old?.beside)).filter(Boolean);
    const merit = ({ areas, work, beside }) => (work + beside / 4) * (areas === old?.areas ? LOYALTY : 1);
    const best = tiled.sort((one, other) => merit(other) - merit(one))[0] ?? this.oneAtATime(old?.beside);
    this.grid.classList.remove("sparing");
    return best;
  }

  /** The work as large as it can be, and then the other panes as large as the rest of the room allows. */
  tiled(areas, mostBeside = Infinity) {
    const least = (work) => Math.max(LEAST_BESIDE, Math.floor(BESIDE * work));
    const work = largestThatFits(Math.min(this.most, this.size("--least-tiled-type")), this.most, (size) => this.fits({ areas, work: size, beside: least(size) }));
    const beside = work && largestThatFits(least(work), Math.min(work, mostBeside), (size) => this.fits({ areas, work, beside: size }));
    return work ? { areas, work, beside } : null;
  }

  oneAtATime(mostBeside = Infinity) {
    const least = this.size("--least-work-type");
    const holds = (isWork, work, beside) => {
      this.apply({ areas: ONE_AT_A_TIME, work, beside });
      return !this.panes.some((pane) => pane.matches(WORK) === isWork && overflows(pane));
    };
    const work = largestThatFits(least, this.most, (size) => holds(true, size, least)) || least;
    const beside = largestThatFits(least, Math.min(work, mostBeside), (size) => holds(false, work, size)) || least;
    return { areas: ONE_AT_A_TIME, work, beside };
  }

  fits(plan) {
    this.apply(plan);
    return !overflows(this.grid) && !this.panes.some(overflows);
  }

  apply(plan) {
    const isTiled = plan.areas !== ONE_AT_A_TIME;
    this.grid.classList.toggle("tiled", isTiled);
    this.grid.style.gridTemplateAreas = isTiled ? plan.areas : '"a"';
    this.grid.style.setProperty("--work", `${plan.work}px`);
    this.panes.forEach((pane, k) => {
      pane.style.gridArea = isTiled ? "abcdef"[k] : "a";
      pane.style.fontSize = `${pane.matches(WORK) ? plan.work : plan.beside}px`;
    });
    this.showTabs(plan);
  }

  /** Tabs reach the panes that take turns, and on a narrow screen what would be under the work. */
  showTabs(plan) {
    const { panes } = this;
    const isNarrow = getComputedStyle(this.board).getPropertyValue("--is-narrow") === "1";
    const pages = plan.areas === ONE_AT_A_TIME ? panes.map((pane) => [titleOf(pane), [pane]]) : [["Work", panes]];
    if (isNarrow) pages.push([this.below.querySelector(".proof") ? "Proof" : "Steps", [this.below]]);
    const work = Math.max(0, pages.findLastIndex(([, [first]]) => first !== this.below && first.matches(WORK)));
    const usual = isNarrow && this.isProving ? pages.length - 1 : work;
    const chosen = this.chosen !== null && this.chosen < pages.length ? this.chosen : usual;
    this.below.classList.remove("away");
    pages.forEach(([, parts], k) => parts.forEach((part) => part.classList.toggle("away", k !== chosen)));
    while (this.tabs.children.length > pages.length) this.tabs.lastChild.remove();
    pages.forEach(([title], k) => {
      const onclick = () => ((this.chosen = k), this.fit());
      const tab = this.tabs.children[k] ?? this.tabs.appendChild(element("button", { type: "button", onclick }));
      if (tab.textContent !== title) tab.textContent = title;
      tab.ariaPressed = k === chosen;
    });
    this.tabs.hidden = pages.length < 2;
  }

  /** Words keep their usual size unless there are too many. Past the least size, their box scrolls. */
  fitWords(box) {
    box.style.fontSize = "";
    const usual = parseFloat(getComputedStyle(box).fontSize);
    if (!overflows(box)) return;
    const isFitted = largestThatFits(0.82 * this.rem, usual, (size) => ((box.style.fontSize = `${size}px`), !overflows(box)));
    if (!isFitted) box.tabIndex = 0;
  }
}

/** A change of phase puts more tables into the last pivot, and its size then is no guide to later ones. */
function kindOf(pane) {
  return pane.matches(".last-pivot") ? `${pane.querySelectorAll("table").length} tables` : pane.dataset.side ?? pane.classList[1];
}

function centreStep(step) {
  const history = step?.closest("ol");
  if (history) history.scrollLeft = step.offsetLeft - (history.clientWidth - step.offsetWidth) / 2;
}

function titleOf(pane) {
  return pane.querySelector(":scope > h2")?.textContent.trim() ?? pane.ariaLabel ?? "Work";
}
