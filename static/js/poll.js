// A lecture's question on the page: how many have voted, and afterwards each choice with its verdict.

import { element, fragment } from "./http.js";

const counted = (count) => `${count} vote${count === 1 ? "" : "s"}`;

export class Poll {
  data = null;
  /** The verdict that is being explained, and the reader's own vote. */
  shown = null;
  own = null;

  constructor(workbench) {
    this.workbench = workbench;
    this.box = workbench.bench.querySelector(".poll");
  }

  get isOpen() {
    return Boolean(this.data) && !this.data.isRevealed;
  }

  get isRevealed() {
    return Boolean(this.data?.isRevealed);
  }

  get choices() {
    return this.data?.votes ?? [];
  }

  /** Takes an event's poll, and tells whether it is at a new stage: asked, revealed or closed. */
  update(data) {
    const isNew = data?.question !== this.data?.question || data?.isRevealed !== this.data?.isRevealed;
    this.data = data;
    if (isNew) [this.shown, this.own] = [this.choices[0] ?? null, null];
    return isNew;
  }

  /** To the next verdict or the one before. False if there is none. */
  step(by) {
    const next = this.choices[this.choices.findIndex(({ choice }) => choice === this.shown?.choice) + by];
    if (next) this.explain(next);
    return Boolean(next);
  }

  explain(verdict) {
    this.shown = verdict;
    this.box.querySelector(".verdict")?.replaceWith(this.verdict());
    this.point();
  }

  draw(advice = "") {
    const { bench, state } = this.workbench;
    bench.classList.toggle("voting", this.isOpen);
    bench.classList.toggle("revealed", this.isRevealed);
    if (this.isRevealed) {
      this.box.replaceChildren(this.list(), this.verdict());
    } else if (this.isOpen) {
      const total = this.data.total === undefined ? "" : element("strong", { className: "total" }, counted(this.data.total));
      this.box.replaceChildren(element("p", { className: "hint asking" }, `${state.question} ${advice}`, total));
    } else {
      this.box.replaceChildren();
    }
    this.point();
  }

  list() {
    const buttons = this.choices.map((vote) => {
      const className = `choice ${vote.isRight ? "is-right" : "is-wrong"}`;
      const label = element("span", {}, fragment(vote.label));
      return element("button", { type: "button", className, onclick: () => this.explain(vote) }, label, " ", element("b", {}, counted(vote.count)));
    });
    const total = element("span", { className: "quiet" }, counted(this.data.total));
    return element("div", { className: "tally", role: "group", ariaLabel: "Each choice and its verdict" }, total, ...buttons);
  }

  verdict() {
    if (!this.shown) return element("p", { className: "verdict" }, "Nobody voted.");
    const { choice, label, isRight, why } = this.shown;
    const whose = choice === this.own?.choice ? "Your vote: " : "";
    return element("p", { className: `verdict ${isRight ? "right" : "wrong"}`, tabIndex: 0 }, element("b", {}, whose, fragment(label), ". "), fragment(why));
  }

  point() {
    this.box.querySelectorAll(".choice").forEach((button, k) => {
      button.ariaPressed = this.choices[k].choice === this.shown?.choice;
      const list = button.parentElement;
      // Not scrollIntoView, which may move the page too.
      if (button.ariaPressed === "true") list.scrollLeft = button.offsetLeft - (list.clientWidth - button.offsetWidth) / 2;
    });
    this.workbench.announce("votes", { poll: this.data, shown: this.shown });
  }
}
