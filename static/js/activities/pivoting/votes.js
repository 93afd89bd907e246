// A lecture's votes, once they are revealed, on the terms that they are for.

import { paint } from "./pointing.js";

/** `shown` is the verdict that is being explained. */
export function showHeat(bench, { poll, shown }) {
  const votes = poll?.votes ?? [];
  for (const old of bench.querySelectorAll("[data-votes]")) ["votes", "heat", "verdict"].forEach((key) => delete old.dataset[key]);
  const heat = new Map();
  for (const { cell, count, isRight } of votes.filter((vote) => vote.cell)) {
    const [r, c] = [`[data-r="${cell[0]}"]`, `[data-c="${cell[1]}"]`];
    const terms = [...bench.querySelectorAll(`.term${r}${c}, :is(.arcs, .net) :is(${r}, ${c})`)];
    for (const term of terms) heat.set(term, [(heat.get(term)?.[0] ?? 0) + count, term.closest(".arcs, .net") ? undefined : isRight]);
  }
  for (const [term, [count, isRight]] of heat) {
    Object.assign(term.dataset, { votes: count, heat: Math.ceil((4 * count) / poll.total) });
    if (isRight !== undefined) term.dataset.verdict = isRight ? "right" : "wrong";
  }
  const [row, column] = shown?.cell ?? [null, null];
  // After a redraw has pointed at what it would.
  if (poll?.isRevealed) queueMicrotask(() => paint(bench, "pointed", { row, column }, { onlyCrossing: true }));
}
