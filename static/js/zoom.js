/** A table that is a little too wide shrinks, since all of it is needed at once. */
export function fit(part, tables = ".scroll > table") {
  for (const table of part.querySelectorAll(tables)) {
    if (table.closest("#screen")) continue; // screen.js sizes these
    table.style.zoom = 1;
    table.style.zoom = Math.max(0.7, Math.min(1, (table.parentElement.clientWidth - 2) / table.offsetWidth));
  }
}
