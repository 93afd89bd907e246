// A tableau's ratio column, which follows the column that is chosen, or else the one that is pointed at.

import { fragment } from "../../http.js";

export function connectRatioColumn(workbench) {
  const { bench } = workbench;
  let columns = {};
  bench.addEventListener("drawing", () => (columns = {}));
  bench.addEventListener("painted", ({ detail: { name, place } }) => {
    const { ratioColumns } = workbench.state;
    if (!ratioColumns) return;
    columns[name] = place.column;
    const ratios = ratioColumns[columns.chosen ?? columns.lit ?? columns.pointed] ?? [];
    const cells = bench.querySelectorAll('[data-side="primal"] .basic .ratio .term');
    cells.forEach((cell, row) => cell.replaceChildren(fragment(ratios[row] ?? "")));
  });
}
