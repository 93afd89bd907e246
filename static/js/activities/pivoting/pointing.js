// Pointing at terms, by mouse or by arrow keys. Rows and columns always count in the primal.

export function placeOf(button) {
  const number = (text) => (text === undefined ? null : Number(text));
  return { row: number(button.dataset.r), column: number(button.dataset.c) };
}

/** Put a class on a row and a column in both dictionaries, and take it off everything else. */
export function paint(bench, name, { row = null, column = null }, { onlyCrossing = false } = {}) {
  for (const term of bench.querySelectorAll(`.${name}`)) term.classList.remove(name);
  bench.dispatchEvent(new CustomEvent("painted", { detail: { name, place: { row, column } } }));
  const parts = [row === null ? "" : `[data-r="${row}"]`, column === null ? "" : `[data-c="${column}"]`].filter(Boolean);
  if (parts.length < (onlyCrossing ? 2 : 1)) return;
  // In a network, a pivot is two arcs and they do not cross anywhere.
  const crossing = [parts.join(""), ...parts.map((part) => `:is(.net, .arcs) ${part}`)];
  for (const term of bench.querySelectorAll((onlyCrossing ? crossing : parts).join(","))) term.classList.add(name);
}

export function followPointer(bench) {
  const light = (target) => {
    const term = target?.closest("button.term, .target");
    const place = term ? placeOf(term) : {};
    paint(bench, "lit", place);
    paint(bench, "crossed", place, { onlyCrossing: true });
  };
  bench.addEventListener("pointerover", (event) => light(event.pointerType === "mouse" ? event.target : null));
  bench.addEventListener("pointerleave", () => light(null));
  bench.addEventListener("focusin", ({ target }) => {
    if (target.matches("button.term")) makeTabStop(target);
    if (target.matches(":focus-visible")) light(target);
  });
  bench.addEventListener("keydown", (event) => {
    const next = event.target.matches("button.term") && neighbour(event.target, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
    }
  });
}

/** Each dictionary is one stop for Tab. */
export function makeTabStop(term) {
  if (!term) return;
  term.closest("table").querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
  term.tabIndex = 0;
}

const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

function neighbour(term, key) {
  if (!(key in STEPS)) return null;
  const [down, right] = STEPS[key];
  const { rows } = term.closest("table");
  let [i, j] = [term.closest("tr").rowIndex, term.parentElement.cellIndex];
  for (i += down, j += right; rows[i] && j >= 0 && j < rows[i].cells.length; i += down, j += right) {
    // A row with nothing to choose in this column is entered at its first term.
    const found = rows[i].cells[j].querySelector("button") ?? (down ? rows[i].querySelector("button") : null);
    if (found) return found;
  }
  return term;
}

/** A way to find the focused term again after the page is redrawn. */
export function rememberFocus(bench) {
  const focused = document.activeElement;
  if (!focused.matches("button.term") || !bench.contains(focused)) return null;
  const { side } = focused.closest("[data-side]").dataset;
  const [i, j] = [focused.closest("tr").rowIndex, focused.parentElement.cellIndex];
  return () => {
    const table = bench.querySelector(`[data-side="${side}"] table`);
    table?.rows[i]?.cells[j]?.classList.remove("waiting");
    return table?.rows[i]?.cells[j]?.querySelector("button") ?? table?.querySelector("button");
  };
}
