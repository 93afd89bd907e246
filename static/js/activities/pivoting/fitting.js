// Fitting dictionaries to their boxes.

import { fit } from "../../zoom.js";

const BESIDE = ":is(.last-pivot, [data-problem]) .scroll > table";

/** A large table gets cells of one width, so that the browser can skip those out of sight. */
export function layOutLazily(board) {
  for (const table of board.querySelectorAll(".panes table[data-widths]")) {
    table.dataset.widths.split(" ").forEach((width, k) => table.style.setProperty(k ? "--cell" : "--head", `${width}em`));
    table.classList.add("lazy");
  }
}

/** A dictionary that is a little too wide shrinks. It does not grow back, so it does not pulse from pivot to pivot. */
export function shrinkToFit(bench) {
  if (bench.closest("#screen")) return; // screen.js sizes these
  fit(bench, BESIDE);
  const tables = [...bench.querySelectorAll(".panes :is(.dictionary, .tableau):not(.lazy, .blanks, .last-pivot *)")];
  const room = Math.min(1, ...tables.map((table) => table.parentElement.clientWidth / table.offsetWidth));
  if (!(room < 1)) return;
  const size = parseFloat(getComputedStyle(tables[0]).fontSize);
  bench.style.setProperty("--fit", `${Math.max(14, 0.97 * room * size)}px`);
}

/** Terms that are scrolled out of sight wait until the rest is on the screen. Call it before the old tables go. */
export function showVisibleFirst(bench, board) {
  const waiting = [];
  for (const table of board.querySelectorAll(".lazy")) {
    const box = bench.querySelector(`[data-side="${table.closest("[data-side]").dataset.side}"] .scroll`);
    if (!box) continue;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const [width, height] = [1.1 * rem * parseFloat(table.style.getPropertyValue("--cell")), 2.5 * rem];
    const isNear = (k, start, size, step) => k > start / step - 2 && k < (start + size) / step + 2;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = box;
    [...table.rows].forEach((row, i) => {
      const isShown = isNear(i, scrollTop, clientHeight, height);
      waiting.push(...[...row.cells].filter((_, j) => !(isShown && isNear(j - 1, scrollLeft, clientWidth, width))));
    });
  }
  for (const cell of waiting) cell.classList.add("waiting");
  if (waiting.length) requestAnimationFrame(() => setTimeout(() => waiting.forEach((cell) => cell.classList.remove("waiting")), 30));
}
