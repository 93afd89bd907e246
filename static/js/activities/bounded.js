// Flipping a variable to its other bound. Where the ratios are the student's, they come first.

export function connect(workbench) {
  const { bench } = workbench;
  bench.addEventListener("click", ({ target }) => {
    const column = target.closest("[data-flip]")?.dataset.flip;
    if (column === undefined) return;
    workbench.stop();
    if (workbench.obstacle) return workbench.tell(workbench.obstacle);
    const move = { type: "flip", variable: workbench.state.nonbasic[column] };
    if (!workbench.state.ratios) return workbench.move(move);
    const head = bench.querySelector(`[data-side="primal"] button[data-c="${column}"]:not([data-r])`);
    if (!head.matches(".chosen")) return head.click();
    const boxes = [...bench.querySelectorAll("[data-ratio]")].filter((box) => box.value.trim());
    workbench.move({ ...move, ratios: Object.fromEntries(boxes.map((box) => [box.dataset.ratio, box.value])) });
  });
}
