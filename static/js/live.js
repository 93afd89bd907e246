// A live lecture, for its presenter and for those who follow.

import { element, fragment, root, send } from "./http.js";
import { Workbench } from "./workbench.js";

const FORWARD = ["ArrowRight", "PageDown"];
const BACK = ["ArrowLeft", "PageUp"];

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

const question = (workbench) => workbench.state.question;

function showVotes(workbench, poll, ...opening) {
  const { bench } = workbench;
  const votes = poll?.votes ?? [];
  workbench.announce("votes", { poll });
  const rows = votes.filter((vote, k) => (poll.isRevealed ? vote.why : k < 6)).map(({ count, label, isRight, why }) => {
    const tone = poll.isRevealed ? (isRight ? "right" : "wrong") : "";
    return element("p", { className: tone }, element("b", {}, `${count} for `, fragment(label), why ? ". " : ""), fragment(why ?? ""));
  });
  const total = poll?.total === undefined ? "" : ` ${poll.total} vote${poll.total === 1 ? "" : "s"}.`;
  bench.querySelector(".poll").replaceChildren(...(poll ? [element("p", { className: "hint" }, ...opening, total), ...rows] : []));
}

export function connectPresenter(workbench, header) {
  const { bench } = workbench;
  const code = header.dataset.presenter;
  const button = (name) => header.querySelector(`[data-live="${name}"]`);
  let poll = null;
  const show = () => {
    showVotes(workbench, poll, question(workbench));
    button("verdicts").hidden = !poll || poll.isRevealed;
    button("question").hidden = !button("verdicts").hidden;
  };
  const actions = {
    start: () => send(`${root}/api/sessions/${workbench.state.id}/live${location.search}`, {}).then(() => ((location.hash = "code"), location.reload())),
    question: () => send(`${root}/api/live/${code}/question${location.search}`, {}),
    verdicts: () => send(`${root}/api/live/${code}/verdicts`, {}),
    end: () => send(`${root}/api/live/${code}`, {}, 30, "DELETE"),
  };
  const fullScreen = () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  header.addEventListener("click", ({ target }) => {
    if (target.matches("[data-full-screen]")) fullScreen();
    actions[target.dataset.live]?.().catch((failure) => workbench.fail(failure.message));
  });
  const press = (event) => {
    const isOwn = event.key.startsWith("Arrow") && event.target.matches(".turns");
    if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey || isOwn || event.target.matches("input, select, textarea")) return;
    const usable = (name) => bench.querySelector(`[data-action="${name}"]:not([aria-disabled="true"])`);
    if (FORWARD.includes(event.key)) workbench.click(usable("redo") ?? usable("auto"));
    else if (BACK.includes(event.key)) workbench.click(usable("undo"));
    else if (event.key === "f") fullScreen();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("keydown", press, { capture: true });
  if (!code) return;
  if (location.hash === "#code") document.getElementById("joining").showPopover();
  history.replaceState(null, "", location.pathname + location.search);
  bench.addEventListener("drawn", show);
  listen(code, (event) => {
    if (!event) return location.reload();
    poll = event.poll;
    show();
  });
}

/** Choosing a step is a vote. Nothing here can move the presenter's session. */
export class Follower extends Workbench {
  poll = null;

  follow(heading) {
    const status = heading.querySelector("[data-connection]");
    let board;
    this.code = heading.dataset.follow;
    const onEvent = (event) => {
      if (!event) status.textContent = "The lecture has ended.";
      if (event && event.board !== board) this.draw((board = event.board));
      if (event?.poll?.question !== this.poll?.question) this.announce("voted", { move: null });
      this.poll = event?.poll ?? null;
      if (this.poll?.isRevealed) this.feedback.replaceChildren();
      showVotes(this, this.poll, this.poll?.isRevealed ? "The verdicts." : `${question(this)} ${this.state.howToVote}`);
    };
    listen(this.code, onEvent, (state) => (status.textContent = state));
  }

  get obstacle() {
    return this.poll && !this.poll.isRevealed ? null : "No question is open. To work by yourself, make your own copy.";
  }

  async move(move) {
    if (this.obstacle) return this.tell(this.obstacle);
    try {
      await send(`${root}/api/live/${this.code}/votes`, { question: this.poll.question, move });
      this.announce("voted", { move });
      this.tell("Your vote is in. You can still change it.");
    } catch (failure) {
      this.fail(`Your vote was not counted. ${failure.message}`, failure.isTransient ? () => this.move(move) : null);
    }
  }
}
