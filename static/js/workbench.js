// One live session: sends moves, and swaps in what the server draws.
//
// An activity's script listens to these events on the bench: "drawing", with the new board before it goes in;
// "drawn", with the move if there was one; "created", when the session is first stored; "stepping", before a step
// is left behind; "unread", with a move's failure; "stopped", when play ends; and "voted" and "votes" in a lecture.

import { showError } from "./fields.js";
import { element, fragment, root, send } from "./http.js";
import { watchLayout } from "./in-view.js";

const KEYS = { u: "undo", r: "redo", h: "hint", s: "auto", p: "play" };

export class Workbench {
  isBusy = false;
  playing = null;
  /** An activity may know better how to find the focused control again after a redraw. */
  rememberFocus = () => null;

  constructor(bench) {
    this.bench = bench;
    this.state = JSON.parse(bench.querySelector(".board").dataset.state);
    this.display = JSON.parse(bench.dataset.display);
    this.feedback = bench.querySelector('[data-part="feedback"]');
    this.keepInView = watchLayout(bench);
    bench.addEventListener("click", (event) => this.click(event.target.closest("[data-part] button")));
    bench.addEventListener("keydown", (event) => this.press(event));
  }

  announce(name, detail = {}) {
    this.bench.dispatchEvent(new CustomEvent(name, { detail }));
  }

  /** The session's address. A page that is only looked at stores nothing, so the first move creates it. */
  async address() {
    if (!this.state.id) {
      const { path, body } = JSON.parse(this.bench.dataset.start);
      this.creating ??= send(root + path, body).finally(() => (this.creating = null));
      this.state.id = (await this.creating).id;
      if ("ownPage" in this.bench.dataset) history.replaceState(null, "", `${root}/s/${this.state.id}${location.search}`);
      else if (path === "/api/sessions") history.replaceState({ session: this.state.id }, "");
      this.announce("created");
    }
    return `${root}/s/${this.state.id}`;
  }

  /** Ask for a part of the page, in the notation that this page's address asks for. */
  async ask(part, query = {}, body = undefined) {
    const all = new URLSearchParams({ ...this.display, ...Object.fromEntries(new URLSearchParams(location.search)), ...query });
    if ("embedded" in this.bench.dataset) all.set("embedded", true);
    return send(`${await this.address()}/${part}?${all}`, body);
  }

  click(button) {
    if (!button || button.ariaDisabled === "true") return;
    const { action, jump, move, related } = button.dataset;
    if (related) return this.start(JSON.parse(related)).catch((failure) => this.fail(failure.message));
    if (!(action || jump || move)) return;
    if (action === "play") return this.playing ? this.stop() : this.play();
    this.stop();
    if (move) this.move({ ...JSON.parse(move), ...(button.form && Object.fromEntries(new FormData(button.form))) });
    else if (jump) this.jump(Number(jump));
    else if (action === "copy") this.copy().catch((failure) => this.fail(failure.message, () => this.click(button)));
    else if (!this.state.canMove) this.jump(this.state.steps + (action === "undo" ? -1 : 1));
    else this.move({ type: action });
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input, select, textarea")) return;
    const action = KEYS[event.key.toLowerCase()];
    if (action) this.click(this.bench.querySelector(`[data-action="${action}"]`));
  }

  /** Why nothing can be chosen here, if that is so. */
  get obstacle() {
    // A worked example is of its own method, and the reader may know no other.
    if (this.state.isAstray && this.bench.closest(".unit-page")) return "The last pivot was wrong. Press Undo, and choose again.";
    return this.state.canMove ? null : "This session is someone else’s. Make your own copy to work on it.";
  }

  jump(steps) {
    return this.state.canMove ? this.move({ type: "jump", pivots: steps }) : this.refresh({ at: steps });
  }

  /** A retry carries the same revision, so a move that did arrive is not made twice. */
  async move(move, revision = this.state.revision) {
    if (this.isBusy) return false;
    this.isBusy = true;
    this.bench.ariaBusy = "true";
    this.showSaved("soon", "Saving…");
    try {
      this.draw(await this.ask("board", {}, { ...move, revision }), move);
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
    const box = failure.field && this.bench.querySelector(`[data-part] form [name="${CSS.escape(failure.field)}"]`);
    this.showSaved("no", "Not saved");
    if (failure.status === 409) {
      await this.catchUp();
    } else if (box) {
      const why = failure.code === "rounded" ? failure.message : "See the note beside it.";
      this.tell(`That could not be used, so it counts for nothing. ${why}`);
      showError(box.form, failure);
    } else {
      this.fail(`The move was not saved. ${failure.message}`, failure.isTransient ? retry : null);
      this.announce("unread", failure);
    }
  }

  /** Draw again. Whoever can move is shown where the session really stands, since a move would be made from there. */
  async catchUp() {
    const { canMove, revision, steps } = this.state;
    const isDrawn = await this.refresh(canMove ? {} : { at: steps });
    if (isDrawn && canMove && this.state.revision !== revision) {
      this.feedback.prepend(element("p", {}, "The session had already moved on. This is where it stands."));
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

  async start(request) {
    this.open((await send(`${root}/api/sessions`, request)).id);
  }

  open(id) {
    location.assign(`${root}/s/${id}`);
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
    if (wasPlaying) this.announce("stopped");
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
    this.keepInView();
  }

  fail(message, retry) {
    const button = retry && element("button", { type: "button", onclick: retry }, "Retry");
    this.feedback.replaceChildren(element("p", { className: "failed" }, message, button ?? ""));
    button?.focus({ preventScroll: true });
    this.keepInView();
  }

  draw(html, move = null) {
    const { bench } = this;
    const board = fragment(html).querySelector(".board");
    const findFocus = this.rememberFocus() ?? rememberKey(bench);
    this.announce("drawing", { board });
    const scrolled = [...bench.querySelectorAll(".panes .scroll")].map((box) => [box.scrollLeft, box.scrollTop]);
    const state = JSON.parse(board.dataset.state);
    // What is being typed belongs to one step, and outlives hints, mistakes and redraws.
    const typed = state.steps === this.state.steps ? [...bench.querySelectorAll("[data-part] form [name]")] : [];
    if (state.steps > this.state.steps && move) this.announce("stepping");
    const keepsButtons = this.playing || "embedded" in bench.dataset;
    for (const part of board.querySelectorAll("[data-part]")) {
      const old = bench.querySelector(`[data-part="${part.dataset.part}"]`);
      // A control that is replaced between press and release loses the click, as Stop would during play.
      if (keepsButtons && part.dataset.part === "moves") this.patchButtons(old, part);
      else old.replaceChildren(...part.childNodes);
    }
    const shown = bench.querySelector(".board");
    [shown.className, shown.dataset.tone] = [board.className, board.dataset.tone];
    this.state = state;
    for (const { name, value, type, checked } of typed) {
      const box = bench.querySelector(`[data-part] form [name="${CSS.escape(name)}"]`)?.form.elements[name];
      if (box && type === "checkbox") box.checked = checked;
      else if (box && (type !== "radio" || checked)) box.value = value;
    }
    this.announce("drawn", { move });
    bench.querySelectorAll(".panes .scroll").forEach((box, k) => scrolled[k]?.some(Boolean) && box.scrollTo(...scrolled[k]));
    if (findFocus && !bench.contains(document.activeElement)) {
      const next = bench.querySelector('[data-key="next"]') ?? bench.querySelector('.panes [tabindex="0"]');
      (findFocus() ?? next)?.focus({ preventScroll: true });
    }
    if (move) this.keepInView();
  }

  patchButtons(old, fresh) {
    for (const { dataset, ariaDisabled } of fresh.querySelectorAll("button")) {
      const button = old.querySelector(`[data-key="${dataset.key}"]`);
      if (button) button.ariaDisabled = ariaDisabled;
    }
    this.labelPlay();
  }
}

function rememberKey(bench) {
  const focused = document.activeElement;
  if (!focused.closest("[data-part]") || !bench.contains(focused)) return null;
  return () => bench.querySelector(`[data-key="${focused.dataset.key}"]`);
}
