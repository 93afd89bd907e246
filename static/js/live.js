// A live lecture, for its presenter and for those who follow.

import { showError } from "./fields.js";
import { fragment, root, send } from "./http.js";
import { Poll } from "./poll.js";
import { Workbench } from "./workbench.js";

const STEPS = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** A browser retries a dropped stream by itself, but gives up after an error page, as from a restarting proxy. */
function listen(code, onEvent, onState = () => {}) {
  const source = new EventSource(`${root}/live/${code}/events`);
  source.onopen = () => onState("Connected");
  source.onmessage = ({ data }) => {
    if (data === "null") source.close();
    onEvent(JSON.parse(data));
  };
  source.onerror = () => {
    onState("Reconnecting…");
    if (source.readyState === EventSource.CLOSED) setTimeout(() => listen(code, onEvent, onState), 2000);
  };
}

function sessionOf(board) {
  return JSON.parse(fragment(board).querySelector(".board").dataset.state).id;
}

function toggleFullScreen() {
  return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
}

/** The presenter's screen is the room's too. */
export class Presenter extends Workbench {
  poll = new Poll(this);

  present(header) {
    [this.header, this.code] = [header, header.dataset.presenter];
    Object.assign(this.bench.querySelector(".drawers"), { id: "drawers", popover: "auto" });
    header.addEventListener("click", ({ target }) => {
      if (target.matches("[data-full-screen]")) toggleFullScreen();
      if (target.matches("[data-leave]")) target.search = location.search;
      if (target.dataset.live) this.steer(target.dataset.live);
    });
    document.addEventListener("keydown", (event) => this.pressAnywhere(event), { capture: true });
    if (!this.code) return;
    if (location.hash === "#code") document.getElementById("joining").showPopover();
    history.replaceState(null, "", location.pathname + location.search);
    this.bench.addEventListener("drawn", ({ detail: { move } }) => {
      if (move) this.poll.update(null); // a move closes the question, and the stream is yet to say so
      this.showPoll();
    });
    listen(this.code, (event) => (event ? this.hear(event.poll) : location.reload()));
  }

  hear(poll) {
    const isNew = this.poll.update(poll);
    this.showPoll();
    if (isNew && !this.isBusy) this.catchUp();
  }

  showPoll() {
    const [ask, reveal] = ["question", "verdicts"].map((name) => this.header.querySelector(`[data-live="${name}"]`));
    const hadFocus = [ask, reveal].includes(document.activeElement);
    [ask.hidden, reveal.hidden] = [this.poll.isOpen, !this.poll.isOpen];
    ask.disabled = this.state.status === "finished";
    if (hadFocus) (this.poll.isOpen ? reveal : ask).focus();
    this.poll.draw();
  }

  async steer(action) {
    const lecture = `${root}/api/live/${this.code}`;
    this.stop();
    try {
      if (action === "end") return await send(lecture, {}, 30, "DELETE");
      if (action !== "start") return await send(`${lecture}/${action}${location.search}`, {});
      await send(`${root}/api/sessions/${this.state.id}/live${location.search}`, {});
      location.hash = "code";
      location.reload();
    } catch (failure) {
      this.fail(failure.message);
    }
  }

  /** The server keeps the answer off the board for as long as a vote is open. */
  ask(part, query, body) {
    return super.ask(this.code && part === "board" && !body ? "projected" : part, query, body);
  }

  open(id) {
    location.assign(`${root}/s/${id}/present${location.search}`);
  }

  pressAnywhere(event) {
    const { key, target } = event;
    if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey || document.querySelector("dialog[open]")) return;
    // A clicker's keys are of no use in a box, so they work from there too.
    if (!key.startsWith("Page") && target.matches("input, select, textarea")) return;
    if (key.startsWith("Arrow") && target.matches(".turns")) return;
    if (key in STEPS) this.advance(STEPS[key]);
    else if (key === "f") toggleFullScreen();
    else return this.bench.contains(target) || this.press(event);
    event.preventDefault();
    event.stopPropagation();
  }

  /** Forward reveals an open vote, then goes through its verdicts, and only then steps. Past the end it enlarges the proof. */
  advance(by) {
    if (this.poll.isOpen && by > 0) return this.steer("verdicts");
    if (this.poll.step(by)) return;
    const usable = (name) => this.bench.querySelector(`[data-action="${name}"]:not([aria-disabled="true"])`);
    const [forward, { classList }] = [usable("redo") ?? usable("auto"), this.bench.querySelector(".board")];
    const isAtProof = by > 0 ? !forward && this.bench.querySelector(".proof") : classList.contains("proving");
    if (!isAtProof) return this.click(by > 0 ? forward : usable("undo"));
    classList.toggle("proving", by > 0);
    this.announce("toggle");
  }
}

/** Choosing a step is a vote. Nothing here can move the presenter's session. */
export class Follower extends Workbench {
  poll = new Poll(this);

  follow(heading) {
    const status = heading.querySelector("[data-connection]");
    let board;
    this.code = heading.dataset.follow;
    this.bench.addEventListener("click", ({ target }) => (this.pressed = target.closest("button:not(.term)")), { capture: true });
    const onEvent = (event) => {
      if (!event) status.textContent = "The lecture has ended.";
      // Another problem may need other scripts, and nothing that was typed belongs to it.
      if (event && sessionOf(event.board) !== this.state.id) return location.reload();
      const isNew = this.poll.update(event?.poll ?? null);
      const isRedrawn = Boolean(event) && (event.board !== board || (isNew && this.poll.isOpen));
      if (isRedrawn) this.draw((board = event.board));
      if (isNew && this.poll.data) this.feedback.replaceChildren();
      this.poll.draw(this.state.howToVote);
      if (isNew && this.poll.isRevealed) this.explainChoice();
      if (isNew || isRedrawn) this.keepInView();
    };
    listen(this.code, onEvent, (state) => (status.textContent = state));
  }

  get obstacle() {
    return this.poll.data ? null : "No question is open. To work by yourself, make your own copy.";
  }

  async move(move) {
    if (this.obstacle) return this.tell(this.obstacle);
    if (this.poll.isRevealed) return this.explainChoice(move);
    try {
      await send(`${root}/api/live/${this.code}/votes`, { question: this.poll.data.question, move });
      this.markVote(move);
      if (this.poll.isOpen) this.tell("Your vote is in. You can still change it.");
    } catch (failure) {
      const box = failure.field && this.bench.querySelector(`[data-part] form [name="${CSS.escape(failure.field)}"]`);
      this.fail(`Your vote was not counted. ${box ? "" : failure.message}`, failure.isTransient ? () => this.move(move) : null);
      if (box) showError(box.form, failure);
    }
  }

  markVote(move) {
    this.bench.querySelector(".voted")?.classList.remove("voted");
    if (this.pressed?.type === "button") this.pressed.classList.add("voted");
    this.announce("voted", { move });
  }

  /** The verdict on any choice, voted for or not. Without a move, that on the follower's own vote. */
  async explainChoice(move = null) {
    const { question } = this.poll.data;
    try {
      const verdict = await send(`${root}/api/live/${this.code}/explanation`, { question, move });
      if (question !== this.poll.data?.question) return;
      if (move) this.announce("voted", { move });
      else this.poll.own = verdict;
      this.feedback.replaceChildren();
      if (verdict) this.poll.explain(verdict);
      this.keepInView();
    } catch (failure) {
      if (failure.status !== 409) this.fail(failure.message, failure.isTransient ? () => this.explainChoice(move) : null);
    }
  }
}
