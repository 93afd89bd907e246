// Keeping the search tree in view, and typing a cut or a step's number.

export function connect(workbench) {
  const { bench } = workbench;
  bench.addEventListener("drawn", () => fitTree(bench));
  addEventListener("resize", () => fitTree(bench));
  bench.addEventListener("submit", (event) => {
    if (!event.target.matches("[data-cut], [data-numbered]")) return;
    event.preventDefault();
    workbench.tell("cut" in event.target.dataset ? "Now choose the row that the cut comes from." : "Now branch, or close the node.");
    event.target.querySelector("button").focus();
  });
}

function fitTree(bench) {
  const tree = bench.querySelector(".tree");
  if (tree) {
    tree.style.zoom = 1;
    tree.style.zoom = Math.max(0.72, Math.min(1, (tree.parentElement.clientWidth - 2) / tree.offsetWidth));
    const [box, current] = [tree.parentElement, tree.querySelector("[aria-current]")];
    if (current) box.scrollLeft += current.getBoundingClientRect().left - box.getBoundingClientRect().left - box.clientWidth / 2;
  }
}
