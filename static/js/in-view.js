// Keeping the work, the feedback and the next control on one screen.

const PINNED_ABOVE = ".account";

/** Returns a function that scrolls no further than it must. */
export function watchLayout(bench) {
  const response = bench.querySelector(".response");
  let side = null;
  bench.addEventListener("click", ({ target }) => (side = target.closest(".panes") ? target.closest("[data-side]")?.dataset.side : side), { capture: true });
  // So that the browser does not scroll a focused control to behind the feedback.
  new ResizeObserver(() => document.documentElement.style.setProperty("--docked", `${isDocked(response) ? response.offsetHeight : 0}px`)).observe(response);

  return () => {
    side = document.activeElement.closest("[data-side]")?.dataset.side ?? side;
    // In a frame, scrolling would move the page around it.
    if ("embedded" in bench.dataset) return;
    const [work, said] = [workOf(bench, side), response.getBoundingClientRect()];
    const top = (document.querySelector(PINNED_ABOVE)?.offsetHeight ?? 0) + 4;
    if (!isDocked(response)) return scrollBy(0, shift(said, top, innerHeight));
    scrollBy(0, shift(work.getBoundingClientRect(), top, innerHeight - said.height));
    const typing = work.querySelector("input:focus");
    if (typing) scrollBy(0, shift(typing.getBoundingClientRect(), top, innerHeight - said.height - 8));
  };
}

function isDocked(response) {
  return getComputedStyle(response).position === "sticky";
}

/** What is being filled in, or else the pane that was last used. */
function workOf(bench, side) {
  const pane = bench.querySelector(".panes form") ?? bench.querySelector(`[data-side="${side}"]`) ?? bench.querySelector(".pane.done:last-child") ?? bench.querySelector(".pane");
  return pane.querySelector("[data-canvas]") ?? pane;
}

/** How far to scroll for a box to lie between two heights. One that is too tall only has to fill them. */
function shift(box, top, bottom) {
  const [above, below] = [box.top - top, box.bottom - bottom];
  if (above > 0 && below > 0) return Math.min(above, below);
  return above < 0 && below < 0 ? Math.max(above, below) : 0;
}
