// Keeping the work, the feedback and the next control on one screen.

const PINNED_ABOVE = ".account, .given.pinned";

/** Returns a function that scrolls no further than it must. */
export function watchLayout(bench) {
  const response = bench.querySelector(".response");
  let side = null;
  bench.addEventListener("click", ({ target }) => (side = target.closest(".panes") ? target.closest("[data-side]")?.dataset.side : side), { capture: true });
  // So that the browser does not scroll a focused control to behind the feedback.
  new ResizeObserver(() => bench.style.setProperty("--docked", `${isDocked(response) ? response.offsetHeight : 0}px`)).observe(response);

  return () => {
    side = document.activeElement.closest("[data-side]")?.dataset.side ?? side;
    // In a frame, scrolling would move the page around it.
    if ("embedded" in bench.dataset) return;
    const said = response.getBoundingClientRect();
    const pinned = [...document.querySelectorAll(PINNED_ABOVE)].filter((box) => isDocked(box) && box.offsetWidth > said.width / 2);
    const top = pinned.reduce((sum, box) => sum + box.offsetHeight, 4);
    if (!isDocked(response)) return scrollBy(0, shift(said, top, innerHeight));
    for (const part of workOf(bench, side)) scrollBy(0, shift(part.getBoundingClientRect(), top, innerHeight - said.height - 4));
  };
}

function isDocked(box) {
  return getComputedStyle(box).position === "sticky";
}

/** What to bring into view, in turn. If they do not all fit, the later ones win. */
function workOf(bench, side) {
  const inner = (pane) => pane?.querySelector("[data-canvas], :scope > .scroll") ?? pane;
  const typing = bench.querySelector(".panes :is(input, textarea):focus");
  const stage = bench.querySelector(".stages > :last-child");
  const check = stage?.querySelector(":checked") && stage.querySelector(".primary"); // once a choice is made
  if (stage) return [bench.querySelector(".given:not(.pinned)"), stage, check, typing].filter(Boolean);
  const filled = bench.querySelector(".task") ?? bench.querySelector(".pane:has(.asked)");
  const used = filled ? null : bench.querySelector(`[data-side="${side}"]`);
  return [inner(used ?? bench.querySelector(".pane")), inner(filled), typing].filter(Boolean);
}

/** How far to scroll for a box to lie between two heights. One that is too tall only has to fill them. */
function shift(box, top, bottom) {
  const [above, below] = [box.top - top, box.bottom - bottom];
  if (above > 0 && below > 0) return Math.min(above, below);
  return above < 0 && below < 0 ? Math.max(above, below) : 0;
}
