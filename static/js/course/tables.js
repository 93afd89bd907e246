import { element } from "../http.js";

/** A table that scrolls in its own box. A cell is text or an element. */
export function listTable(titles, rows) {
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const table = element("table", { className: "list" }, element("thead", {}, row("th", titles)), ...rows.map((cells) => row("td", cells)));
  return element("div", { className: "scroll short", tabIndex: 0 }, table);
}
