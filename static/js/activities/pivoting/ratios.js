// A pivot as on paper: choose a column, write the ratios beside the rows, choose a row. Or the same, transposed.

import { element, fragment } from "../../http.js";
import { prepareBoxes } from "../../number-boxes.js";
import { keepTyped, keptTyped } from "../../typed.js";
import { shrinkToFit } from "./fitting.js";
import { paint } from "./pointing.js";

const OTHER = { row: "column", column: "row" };

export class Ratios {
  /** What was chosen first, as its side and index. It and the typed numbers outlive hints and mistakes. */
  first = null;
  typed = {};

  constructor(workbench) {
    this.workbench = workbench;
    const { bench } = workbench;
    bench.addEventListener("input", ({ target }) => {
      if (!target.dataset.ratio) return;
      this.typed[target.dataset.ratio] = target.value;
      target.removeAttribute("aria-invalid");
      this.keep();
    });
    bench.addEventListener("created", () => this.keep());
    bench.addEventListener("stepping", () => this.asked && keepTyped(workbench, this.place, null));
    bench.addEventListener("keydown", (event) => event.target.dataset.ratio && this.press(event));
    bench.addEventListener("drawn", ({ detail: { move } }) => this.redraw(move));
    bench.addEventListener("unread", ({ detail: { field, message } }) => {
      if (!field?.startsWith("ratios")) return;
      workbench.tell(`${message} That counts for nothing.`);
      this.box(field.replace("ratios.", ""))?.focus();
    });
  }

  keep() {
    if (this.asked) keepTyped(this.workbench, this.place, this.first && [this.first, this.typed]);
  }

  get asked() {
    return this.workbench.state.ratios;
  }

  names(side) {
    return this.workbench.state[side === "row" ? "basic" : "nonbasic"];
  }

  get boxes() {
    return [...this.workbench.bench.querySelectorAll("[data-ratio]")];
  }

  box(name) {
    return this.boxes.find((box) => box.dataset.ratio === name);
  }

  /** A term names both a row and a column. It finishes the step if it lies in what was chosen first. */
  choose(place) {
    const { first, asked } = this;
    const isPartner = first && place[OTHER[first.side]] !== null && [null, first.index].includes(place[first.side]);
    if (isPartner) return this.finish({ ...place, [first.side]: first.index });
    const sides = ["column", "row"].filter((side) => place[side] !== null && [side, "either"].includes(asked.first));
    if (sides.length !== 1) return this.workbench.tell(asked.invitation);
    const [side] = sides;
    this.begin(first?.side === side && first.index === place[side] ? null : { side, index: place[side] });
  }

  begin(first) {
    [this.first, this.typed] = [first, {}];
    this.keep();
    this.show();
    if (!first) return this.workbench.tell(this.asked.invitation);
    const { shown, basis } = this.workbench.state;
    const name = this.names(first.side)[first.index];
    const does = first.side === "column" ? "enter" : "leave";
    this.workbench.tell(fragment(shown[name]), ` is to ${does} ${basis}. ${this.asked.special[name] ?? this.asked[first.side]}`);
    this.boxes[0]?.focus({ preventScroll: true });
  }

  finish({ row, column }) {
    const ratios = Object.fromEntries(Object.entries(this.typed).filter(([, text]) => text.trim()));
    if (Object.keys(ratios).length) {
      return this.workbench.move({ type: "pivot", enter: this.names("column")[column], leave: this.names("row")[row], ratios });
    }
    const name = this.names(this.first.side)[this.first.index];
    this.workbench.tell(`The numbers come first. ${this.asked.special[name] ?? this.asked[this.first.side]}`);
  }

  /** Enter goes on to the next box, and from the last one to the choice that finishes the step. */
  press(event) {
    if (event.key === "Escape") this.begin(null);
    if (event.key !== "Enter") return;
    const next = this.boxes[this.boxes.indexOf(event.target) + 1];
    event.preventDefault();
    (next ?? this.heads(OTHER[this.first.side])[0]).focus();
  }

  redraw(move) {
    const { steps, basic } = this.workbench.state;
    const place = `${steps} ${basic}`;
    if (!this.asked || place !== this.place) [this.first, this.typed] = (this.asked && keptTyped(this.workbench, place)) || [null, {}];
    this.place = place;
    this.show();
    const wrong = this.first ? this.asked.wrong.map((name) => this.box(name)).filter(Boolean) : [];
    for (const box of wrong) box.setAttribute("aria-invalid", "true");
    if (move?.ratios) wrong[0]?.focus({ preventScroll: true });
  }

  /** The buttons that name the rows or the columns of the table that takes the boxes. */
  heads(side) {
    const table = this.workbench.bench.querySelector('[data-side="primal"] table, .arcs');
    const [own, other] = side === "row" ? ["r", "c"] : ["c", "r"];
    return this.names(side).map((_, k) => table.querySelector(`button[data-${own}="${k}"]:not([data-${other}])`));
  }

  show() {
    const { bench } = this.workbench;
    for (const old of bench.querySelectorAll(".asked")) old.remove();
    if (!this.asked) return;
    paint(bench, "chosen", this.first ? { [this.first.side]: this.first.index } : {});
    if (!this.first) return;
    const side = OTHER[this.first.side];
    const heads = this.heads(side);
    const cells = this.names(side).map((name) => element("td", { className: "ratio asked" }, this.input(name)));
    const table = heads[0]?.closest("table");
    if (side === "row" || table?.matches(".arcs")) {
      heads.forEach((head, k) => head.closest("tr").append(cells[k]));
      table?.querySelector(".titles")?.append(element("th", { className: "title ratio asked", scope: "col" }, "Ratio"));
    } else if (table) {
      const below = Array.from(table.rows[table.rows.length - 1].cells, () => element("td"));
      heads.forEach((head, k) => (below[head.parentElement.cellIndex] = cells[k]));
      table.tBodies[0].append(element("tr", { className: "ratio asked" }, ...below));
    }
    prepareBoxes(bench);
    shrinkToFit(bench);
    if (side === "row" && table?.matches(".dictionary:not(.lazy)")) keepInSight(table, this.heads("column")[this.first.index], cells[0]);
  }

  input(name) {
    const label = `Number for ${fragment(this.workbench.state.shown[name]).textContent}`;
    const options = { value: this.typed[name] ?? "", ariaLabel: label, autocomplete: "off", spellcheck: false, autocapitalize: "off" };
    const input = element("input", options);
    Object.assign(input.dataset, { ratio: name, number: "" });
    return input;
  }
}

/** Pin the names and constants, and scroll just far enough for the chosen column to clear the boxes. */
function keepInSight(table, head, boxCell) {
  table.parentElement.scrollLeft = 0;
  const { left } = table.getBoundingClientRect();
  const cells = [...table.querySelectorAll("tr:not(.captions) > :nth-child(-n + 3)")];
  const offsets = cells.map((cell) => cell.getBoundingClientRect().left - left);
  cells.forEach((cell, k) => {
    cell.classList.add("pinned");
    cell.style.left = `${offsets[k]}px`;
  });
  // By whole columns, so that no term is left without its sign.
  const needed = head.getBoundingClientRect().right - boxCell.getBoundingClientRect().left;
  const [first, ...later] = [...boxCell.parentElement.cells].slice(3).map((cell) => cell.getBoundingClientRect().left);
  const whole = needed > 1 ? later.find((edge) => edge - first >= needed) - first : 0;
  table.parentElement.scrollLeft = whole || needed;
  table.classList.toggle("scrolled", table.parentElement.scrollLeft > 0);
}
