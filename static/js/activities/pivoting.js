// Choosing a pivot, and doing its arithmetic.

import { clearErrors } from "../fields.js";
import { fragment } from "../http.js";
import { connectAnalysis } from "./pivoting/analysis.js";
import { layOutLazily, showVisibleFirst, shrinkToFit } from "./pivoting/fitting.js";
import { connectPicture } from "./pivoting/picture.js";
import { followPointer, makeTabStop, paint, placeOf, rememberFocus } from "./pivoting/pointing.js";
import { connectRatioColumn } from "./pivoting/ratio-column.js";
import { Ratios } from "./pivoting/ratios.js";
import { connectSlider } from "./pivoting/slider.js";
import { connectSubstitution } from "./pivoting/substitution.js";
import { showHeat } from "./pivoting/votes.js";

const NOTHING = { row: null, column: null };

export const connectReplay = connectPicture;

export function connect(workbench) {
  const { bench } = workbench;
  let chosen = NOTHING;
  let isKept = false; // the choice is left from a refused try, so choosing it again does not let it go

  const point = (place) => paint(bench, "pointed", place, { onlyCrossing: true });

  const select = (place) => {
    const hadChoice = (chosen.row ?? chosen.column) !== null;
    [chosen, isKept] = [place, false];
    paint(bench, "chosen", place);
    const { basic, nonbasic, shown, basis, what, isTableau, laidOut } = workbench.state;
    const ask = (name, does, other) => workbench.tell(fragment(shown[name]), ` is to ${does} ${basis}. `, fragment(laidOut[name] ?? ""), ` Which ${other}?`);
    if (place.column !== null) ask(nonbasic[place.column], "enter", isTableau ? "is the pivot row" : `${what} leaves`);
    else if (place.row !== null) ask(basic[place.row], "leave", isTableau ? "is the pivot column" : `${what} enters`);
    else if (hadChoice) workbench.tell("Nothing is chosen.");
  };

  const choose = ({ row, column }) => {
    workbench.stop();
    if (workbench.obstacle) return workbench.tell(workbench.obstacle);
    if (workbench.isBusy) return;
    if (workbench.state.ratios) return ratios.choose({ row, column });
    if (row === chosen.row && column === chosen.column) return select(isKept ? chosen : NOTHING);
    const place = { row: row ?? chosen.row, column: column ?? chosen.column };
    if (place.row === null || place.column === null) return select(place);
    const { basic, nonbasic } = workbench.state;
    workbench.move({ type: "pivot", enter: nonbasic[place.column], leave: basic[place.row] });
  };

  bench.addEventListener("click", ({ target }) => {
    const term = target.closest("[data-part] :is(button.term, .target)");
    if (term) choose(placeOf(term));
  });
  bench.addEventListener("keydown", ({ key, target }) => {
    if (key !== "Escape" || target.matches("input, select")) return;
    if (workbench.state.ratios) ratios.begin(null);
    else select(NOTHING);
  });
  bench.addEventListener("submit", (event) => event.target.matches("[data-task]") && fill(workbench, event));
  bench.addEventListener("drawing", ({ detail: { board } }) => {
    layOutLazily(board);
    showVisibleFirst(bench, board);
  });
  bench.addEventListener("drawn", ({ detail: { move } }) => {
    [chosen, isKept] = [{ ...NOTHING, ...workbench.state.stillChosen }, true];
    for (const pane of bench.querySelectorAll("[data-side]")) makeTabStop(pane.querySelector("button.term"));
    shrinkToFit(bench);
    if (move?.type === "pivot" || move?.type === "fill") firstBox(bench)?.focus({ preventScroll: true });
    if (move?.type === "fill") firstBox(bench)?.select();
    // After the other scripts have drawn what can be pointed at.
    queueMicrotask(() => {
      const [row, column] = JSON.parse(bench.querySelector("[data-pointed]")?.dataset.pointed ?? "[null, null]");
      point({ row, column });
      if (workbench.state.stillChosen) paint(bench, "chosen", chosen);
    });
  });
  bench.addEventListener("voted", ({ detail: { move } }) => {
    const { basic, nonbasic } = workbench.state;
    select(NOTHING);
    if (move.type === "pivot") point({ row: basic.indexOf(move.leave), column: nonbasic.indexOf(move.enter) });
    else if (move.type !== "fill") point(NOTHING);
  });
  bench.addEventListener("votes", ({ detail }) => showHeat(bench, detail));
  addEventListener("resize", () => {
    bench.style.removeProperty("--fit");
    shrinkToFit(bench);
  });

  const ratios = new Ratios(workbench);
  workbench.rememberFocus = () => rememberFocus(bench);
  layOutLazily(bench);
  followPointer(bench);
  for (const connectPart of [connectRatioColumn, connectSlider, connectAnalysis, connectPicture, connectSubstitution]) connectPart(workbench);
}

function fill(workbench, event) {
  event.preventDefault();
  const table = [];
  for (const [name, value] of new FormData(event.target)) {
    const [, i, j] = name.split(".");
    (table[i] ??= [])[j] = value;
  }
  clearErrors(event.target);
  workbench.move({ type: "fill", table, layout: event.target.dataset.layout || null });
}

function firstBox(bench) {
  return bench.querySelector('[data-task] [aria-invalid="true"]') ?? bench.querySelector("[data-task] input");
}
