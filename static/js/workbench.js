// One live session: sends moves, and swaps in what the server draws.

import { clearErrors, showError } from "./fields.js";
import { layOutLazily, showVisibleFirst, shrinkToFit } from "./activities/pivoting/fitting.js";
import { element, fragment, root, send } from "./http.js";
import { followPointer, makeTabStop, paint, placeOf, rememberFocus } from "./activities/pivoting/pointing.js";

const KEYS = { u: "undo", r: "redo", h: "hint", s: "auto", p: "play" };
const NOTHING = { row: null, column: null };

export class Workbench {
  chosen = NOTHING;
  isBusy = false;
  playing = null;

  constructor(bench) {
    this.bench = bench;
    this.state = JSON.parse(bench.querySelector(".board").dataset.state);
    this.feedback = bench.querySelector(".response .feedback");
    layOutLazily(bench);
    addEventListener("resize", () => (bench.style.removeProperty("--fit"), shrinkToFit(bench)));
    followPointer(bench);
    bench.addEventListener("click", (event) => this.click(event.target.closest("[data-part] :is(button, .target)")));
    bench.addEventListener("keydown", (event) => this.press(event));
    bench.addEventListener("submit", (event) => {
      if (event.target.matches("[data-task]")) this.fill(event);
      if (!event.target.matches("[data-cut]")) return;
      event.preventDefault();
      this.tell("Now choose the row that the cut comes from.");
      event.target.querySelector("button").focus();
    });
  }

  /** The session's address. A page that is only looked at stores nothing, so the first move creates it. */
  async address() {
    if (!this.state.id) {
      const { path, body } = JSON.parse(this.bench.dataset.start);
      this.creating ??= send(root + path, body).finally(() => (this.creating = null));
      this.state.id = (await this.creating).id;
      if ("ownPage" in this.bench.dataset) history.replaceState(null, "", `${root}/s/${this.state.id}${location.search}`);
      else if (path === "/api/sessions") history.replaceState({ session: this.state.id }, "");
    }
    return `${root}/s/${this.state.id}`;
  }

  /** Ask for a part of the page, in the notation that this page's address asks for. */
  async ask(part, query = {}, body = undefined) {
    const all = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(location.search)), ...query });
    if ("embedded" in this.bench.dataset) all.set("embedded", true);
    return send(`${await this.address()}/${part}?${all}`, body);
  }

  click(button) {
    if (!button || button.ariaDisabled === "true") return;
    const { action, claim, jump, move } = button.dataset;
    if (!(action || claim || jump || move || button.matches(".term, .target"))) return;
    if (action === "play") return this.playing ? this.stop() : this.play();
    this.stop();
    if (button.matches(".term, .target")) this.choose(placeOf(button));
    else if (move) this.move({ ...JSON.parse(move), inequality: button.form?.elements.inequality?.value });
    else if (claim) this.move({ type: "claim", status: claim });
    else if (jump) this.jump(Number(jump));
    else if (action === "copy") this.copy().catch((failure) => this.fail(failure.message, () => this.click(button)));
    else if (action && !this.state.canMove) this.jump(this.state.pivots + (action === "undo" ? -1 : 1));
    else if (action) this.move({ type: action });
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input, select")) return;
    if (event.key === "Escape") this.select(NOTHING);
    const action = KEYS[event.key.toLowerCase()];
    if (action) this.click(this.bench.querySelector(`[data-action="${action}"]`));
  }

  /** Why nothing can be chosen here, if that is so. */
  get obstacle() {
    return this.state.canMove ? null : "This session is someone else’s. Make your own copy to pivot.";
  }

  choose({ row, column }) {
    if (this.obstacle) return this.tell(this.obstacle);
    if (this.isBusy) return;
    const { chosen, state } = this;
    if (row === chosen.row && column === chosen.column) return this.select(NOTHING);
    const place = { row: row ?? chosen.row, column: column ?? chosen.column };
    if (place.row === null || place.column === null) return this.select(place);
    this.move({ type: "pivot", enter: state.nonbasic[place.column], leave: state.basic[place.row] });
  }

  select(place) {
    const hadChoice = (this.chosen.row ?? this.chosen.column) !== null;
    this.chosen = place;
    paint(this.bench, "chosen", place);
    const { basic, nonbasic, shown, isNetwork } = this.state;
    const what = isNetwork ? "the tree. Which arc" : "the primal basis. Which variable";
    const name = (key) => fragment(shown[key]);
    if (place.column !== null) this.tell(name(nonbasic[place.column]), ` is to enter ${what} leaves?`);
    else if (place.row !== null) this.tell(name(basic[place.row]), ` is to leave ${what} enters?`);
    else if (hadChoice) this.tell("Nothing is chosen.");
  }

  fill(event) {
    event.preventDefault();
    const table = [];
    for (const [name, value] of new FormData(event.target)) {
      const [, i, j] = name.split(".");
      (table[i] ??= [])[j] = value;
    }
    clearErrors(event.target);
    this.move({ type: "fill", table });
  }

  jump(pivots) {
    return this.state.canMove ? this.move({ type: "jump", pivots }) : this.refresh({ at: pivots });
  }

  /** A retry carries the same revision, so a move that did arrive is not made twice. */
  async move(move, revision = this.state.revision) {
    if (this.isBusy) return false;
    this.isBusy = true;
    this.bench.ariaBusy = "true";
    this.showSaved("soon", "Saving…");
    try {
      this.draw(await this.ask("board", {}, { ...move, revision }), move.type);
      return true;
    } catch (failure) {
      await this.explain(failure, () => this.move(move, revision));
      return false;
    } finally {
      this.isBusy = false;
      this.bench.ariaBusy = "false";
    }
  }

  async explain(failure, retry) {
    const form = this.bench.querySelector("[data-task], [data-cut]");
    this.showSaved("no", "Not saved");
    if (failure.status === 409) {
      if (await this.refresh()) this.feedback.prepend(element("p", {}, "The session had already moved on. This is where it stands."));
    } else if (form && /^(table|inequality)/.test(failure.field)) {
      showError(form, failure);
    } else {
      this.fail(`The move was not saved. ${failure.message}`, failure.isTransient ? retry : null);
    }
  }

  async refresh(query = {}) {
    try {
      this.draw(await this.ask("board", query));
      return true;
    } catch (failure) {
      this.fail(failure.message, () => this.refresh(query));
      return false;
    }
  }

  async copy(changes = {}) {
    await this.address();
    const { id } = await send(`${root}/api/sessions/${this.state.id}/copy`, changes);
    this.open(id);
  }

  /** A presenter stays in the presenter view. */
  open(id) {
    location.assign(`${root}/s/${id}${document.body.matches(".presenting") ? "/present" : ""}`);
  }

  /** Step until the end, faster and faster, since a cube can take a thousand pivots. */
  async play() {
    const run = (this.playing = {});
    for (let pause = 900; this.playing === run; pause *= 0.88) {
      if (!(await this.move({ type: "auto" })) || this.state.status !== "open") break;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    if (this.playing === run) this.stop();
  }

  stop() {
    const wasPlaying = this.playing;
    this.playing = null;
    this.labelPlay();
    if (wasPlaying) this.bench.dispatchEvent(new Event("stopped"));
  }

  labelPlay() {
    const button = this.bench.querySelector('[data-action="play"]');
    if (button) button.textContent = this.playing ? "Stop" : "Play";
  }

  showSaved(saved, words) {
    const badge = this.bench.querySelector("[data-saved]");
    if (badge) [badge.dataset.saved, badge.textContent] = [saved, words];
  }

  tell(...words) {
    this.feedback.replaceChildren(element("p", {}, ...words));
  }

  fail(message, retry) {
    const button = retry && element("button", { type: "button", onclick: retry }, "Retry");
    this.feedback.replaceChildren(element("p", { className: "failed" }, message, button ?? ""));
    button?.focus();
  }

  draw(html, moveType) {
    const { bench } = this;
    const board = fragment(html).querySelector(".board");
    const findFocus = rememberFocus(bench);
    layOutLazily(board);
    showVisibleFirst(bench, board);
    const scrolled = [...bench.querySelectorAll(".panes .scroll")].map((box) => [box.scrollLeft, box.scrollTop]);
    const isKept = board.querySelector(".feedback .wrong, .feedback .hint");
    const typed = [...bench.querySelectorAll(isKept ? "[data-part] form input" : "[data-task] input")];
    for (const part of board.querySelectorAll("[data-part]")) {
      const old = bench.querySelector(`[data-part="${part.dataset.part}"]`);
      // A control that is replaced between press and release loses the click, as Stop would during play.
      if (!(this.playing || "embedded" in bench.dataset) || part.dataset.part !== "bar") old.replaceChildren(...part.childNodes);
      else this.patchBar(old, part);
    }
    const shown = bench.querySelector(".board");
    [shown.className, shown.dataset.tone] = [board.className, board.dataset.tone];
    this.state = JSON.parse(board.dataset.state);
    this.chosen = NOTHING;
    for (const { name, value } of typed) {
      const box = bench.querySelector(`[data-part] form [name="${name}"]`);
      if (box) box.value = value;
    }
    this.settle();
    bench.querySelectorAll(".panes .scroll").forEach((box, k) => scrolled[k]?.some(Boolean) && box.scrollTo(...scrolled[k]));
    const toType = moveType === "pivot" || moveType === "fill" ? this.firstBox() : null;
    if (toType) toType.focus();
    else if (findFocus) (findFocus() ?? bench.querySelector('[data-key="next"], .term[tabindex="0"]'))?.focus({ preventScroll: true });
  }

  patchBar(old, fresh) {
    old.querySelector(".caption").replaceWith(fresh.querySelector(".caption"));
    for (const { dataset, ariaDisabled } of fresh.querySelectorAll("button")) {
      const button = old.querySelector(`[data-key="${dataset.key}"]`);
      if (button) button.ariaDisabled = ariaDisabled;
    }
    this.labelPlay();
  }

  firstBox() {
    return this.bench.querySelector('[data-task] [aria-invalid="true"]') ?? this.bench.querySelector("[data-task] input");
  }

  /** Finish what the server drew, and let the other scripts do the same. */
  settle() {
    for (const pane of this.bench.querySelectorAll("[data-side]")) makeTabStop(pane.querySelector("button.term"));
    const [row, column] = JSON.parse(this.bench.querySelector("[data-pointed]")?.dataset.pointed ?? "[null, null]");
    shrinkToFit(this.bench);
    this.bench.dispatchEvent(new Event("drawn"));
    this.point({ row, column });
  }

  point(place) {
    paint(this.bench, "pointed", place, { onlyCrossing: true });
  }
}
