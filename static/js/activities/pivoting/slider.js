// The μ slider.

import { fragment } from "../../http.js";

export function connectSlider(workbench) {
  const { bench } = workbench;
  bench.addEventListener("input", ({ target }) => target.dataset.stops && slide(workbench, target));
  bench.addEventListener("drawn", () => markBlockers(bench));
}

/** One request at a time: a fast drag asks only for where the slider has got to. */
async function slide(workbench, slider) {
  slider.ariaValueText = JSON.parse(slider.dataset.stops)[slider.value];
  if (slider.isAsking) return;
  slider.isAsking = true;
  try {
    for (let stop = null; stop !== slider.value && slider.isConnected; ) {
      stop = slider.value;
      const html = await workbench.ask("mu", { stop, at: workbench.state.steps });
      slider.closest(".slider").querySelector(".reading").replaceWith(fragment(html));
      markBlockers(workbench.bench);
      workbench.bench.dispatchEvent(new Event("slid"));
    }
  } catch (failure) {
    workbench.fail(failure.message);
  } finally {
    slider.isAsking = false;
  }
}

function markBlockers(bench) {
  for (const term of bench.querySelectorAll(".blocks")) term.classList.remove("blocks");
  for (const [isRow, place] of JSON.parse(bench.querySelector(".reading")?.dataset.blockers ?? "[]")) {
    const selector = isRow ? `[data-r="${place}"]:not([data-c])` : `[data-c="${place}"]:not([data-r])`;
    for (const term of bench.querySelectorAll(selector)) term.classList.add("blocks");
  }
}
