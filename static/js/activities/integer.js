// Typing a cut or a step's number, beside the search tree.

import { connectTree } from "./integer/tree.js";

export const connectReplay = connectTree;

export function connect(workbench) {
  const { bench } = workbench;
  connectTree(workbench);
  bench.addEventListener("submit", (event) => {
    if (!event.target.matches("[data-cut], [data-numbered]")) return;
    event.preventDefault();
    workbench.tell("cut" in event.target.dataset ? "Now choose the row that the cut comes from." : "Now branch, or close the node.");
    event.target.querySelector("button").focus();
  });
}
