// A grid of any cells under a heading. It is sent as text, so the server reads it as it reads a pasted table.

import { element } from "./http.js";

export class Cells {
  constructor(form, saved) {
    this.table = form.querySelector("[data-cells]");
    this.heading = form.elements.heading;
    const { topic } = form.elements;
    topic.selectedIndex = saved?.topic ?? 0;
    // Each topic keeps its own cells, so that a look at another loses nothing.
    this.data = { topic: topic.selectedIndex, tables: saved?.tables ?? {} };
    const choose = () => {
      const [heading, ...lines] = topic.value.split("\n");
      this.data.topic = topic.selectedIndex;
      this.own = this.data.tables[topic.selectedOptions[0].text] ??= { heading, rows: lines.map((line) => line.split(/, ?/)) };
      this.heading.value = this.own.heading;
      this.draw();
    };
    choose();
    topic.addEventListener("input", choose);
    this.heading.addEventListener("input", () => (this.own.heading = this.heading.value));
    this.table.addEventListener("input", ({ target }) => (this.own.rows[target.dataset.row][target.dataset.column] = target.value));
    this.table.addEventListener("paste", (event) => this.paste(event));
    for (const button of form.querySelectorAll("[data-grow]")) button.addEventListener("click", () => this.grow(button.dataset.grow));
  }

  /** With bars between the cells, and one line for each row, so that an error's line is a row. */
  get text() {
    const { heading, rows } = this.own;
    const used = rows[0].map((_, j) => rows.some((row) => row[j].trim()));
    const cell = (text) => (/[|"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    return [heading, ...rows.map((row) => `|${row.filter((_, j) => used[j]).map(cell).join("|")}|`)].join("\n");
  }

  grow(what) {
    const { rows } = this.own;
    if (what === "row") rows.push([]);
    else rows[0].push("");
    this.draw(what === "row" ? [rows.length - 1, 0] : [0, rows[0].length - 1]);
  }

  paste(event) {
    const lines = event.clipboardData.getData("text").replace(/\r?\n$/, "").split(/\r?\n/);
    if (lines.length === 1 && !lines[0].includes("\t")) return;
    event.preventDefault();
    const [top, left] = [Number(event.target.dataset.row), Number(event.target.dataset.column)];
    // From the corner it is the whole table, and nothing of the old one stays beside it.
    if (!top && !left) this.own.rows = [];
    lines.forEach((line, i) => line.split("\t").forEach((text, j) => ((this.own.rows[top + i] ??= [])[left + j] = text)));
    this.draw([top, left]);
  }

  draw(focus) {
    const width = Math.max(...this.own.rows.map((row) => row.length));
    this.own.rows = this.own.rows.map((row) => Array.from({ length: width }, (_, j) => row[j] ?? ""));
    const box = (value, row, column) => {
      const input = element("input", { value, ariaLabel: `Row ${row + 1}, column ${column + 1}`, autocomplete: "off", autocapitalize: "off", spellcheck: false });
      Object.assign(input.dataset, { row, column });
      return element("td", {}, input);
    };
    this.table.replaceChildren(...this.own.rows.map((cells, i) => element("tr", {}, ...cells.map((value, j) => box(value, i, j)))));
    if (!focus) return;
    const input = this.table.rows[focus[0]].cells[focus[1]].firstChild;
    input.focus();
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
