// @ts-check
// Sorts and filters the tables of report.html, which reads just as well without this.
"use strict";

const FEWEST_ROWS_TO_FILTER = 20;
const naturalOrder = new Intl.Collator("en", { numeric: true });

/**
 * Cells with no number go last, whichever way the column is sorted.
 * @param {HTMLTableCellElement} a
 * @param {HTMLTableCellElement} b
 * @param {number} direction
 * @returns {number}
 */
function compareCells(a, b, direction) {
  const [x, y] = [a.dataset.order, b.dataset.order];
  if (x !== undefined && y !== undefined) return direction * (Number(x) - Number(y));
  if (x !== y) return x === undefined ? 1 : -1;
  return direction * naturalOrder.compare(a.textContent ?? "", b.textContent ?? "");
}

/**
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} heading
 * @returns {void}
 */
function sortBy(table, heading) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of table.rows[0].cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const column = heading.cellIndex;
  const rows = [...table.tBodies[0].rows];
  rows.sort((a, b) => compareCells(a.cells[column], b.cells[column], direction));
  table.tBodies[0].append(...rows);
}

/**
 * @param {HTMLTableElement} table
 * @returns {void}
 */
function addSorting(table) {
  for (const heading of table.rows[0].cells) {
    if (heading.classList.contains("interval")) continue;
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(table, heading));
    heading.append(button);
  }
}

/**
 * @param {HTMLTableElement} table
 * @returns {void}
 */
function addFilter(table) {
  const input = document.createElement("input");
  input.type = "search";
  input.className = "filter";
  input.placeholder = input.ariaLabel = `Filter ${table.tBodies[0].rows.length} rows`;
  input.addEventListener("input", () => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const row of table.tBodies[0].rows) {
      const names = [...row.querySelectorAll(".key, .text")].map((cell) => cell.textContent).join(" ");
      row.hidden = !words.every((word) => names.toLowerCase().includes(word));
    }
  });
  table.parentElement?.before(input);
}

for (const table of document.querySelectorAll("table")) {
  if (!table.classList.contains("sortable")) continue;
  addSorting(table);
  if (table.tBodies[0].rows.length >= FEWEST_ROWS_TO_FILTER) addFilter(table);
}
