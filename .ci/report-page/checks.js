// @ts-check
// Appended to a report page by check-report-page, which reads the outcome from the DOM.
"use strict";

const expected = document.currentScript?.dataset ?? {};
/** @type {string[]} */
const failures = [];
let checkCount = 0;

/** @type {(holds: boolean, what: string) => void} */
const check = (holds, what) => {
  checkCount++;
  if (!holds) failures.push(what);
};
/** @type {(selector: string) => HTMLElement[]} */
const all = (selector) => [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))];
/** @type {(selector: string) => string[]} */
const texts = (selector) => all(selector).map((element) => element.textContent ?? "");

const FIRST_TABLE = "#results .scroll:first-of-type";
const TIME_COLUMN = 5;

/** The time that a cell shows, so that sorting is checked against what a reader sees.
 * @type {(text: string) => number} */
const secondsIn = (text) => {
  const [, digits, prefix] = /([\d.]+) ([nµm]?)s/.exec(text) ?? [];
  return Number(digits) * ({ n: 1e-9, µ: 1e-6, m: 1e-3 }[prefix] ?? 1);
};

/** @returns {void} */
function checkContents() {
  const order = all("section").map((section) => section.id).join(" ");
  check(order === "findings results claims pairs figures scenes repeat", `the sections are ${order}`);
  check(all("#findings li").length >= 3, "there are findings");
  check(all(`${FIRST_TABLE} tbody tr`).length === Number(expected.cells), "each cell has a row");
  check(texts(".claims td:nth-child(3)")[0] === "reproduced", "the first claim has its verdict");
  check(texts("#repeat pre")[0].includes(" run "), "the command is shown");
  check(all("#figures img").length >= 4 && all("#scenes img").length >= 2, "figures and scenes are there");
  check([...document.images].every((image) => image.naturalWidth > 0), "every image is drawn");
  check(all("[src]:not([src^='data:']), [href]:not([href^='#'])").length === 0, "nothing outside is needed");
}

/** @returns {void} */
function checkNamesStayText() {
  check(!("injected" in window) && all("b, i, td img").length === 0, "no name became markup");
  check(texts("h1")[0].startsWith("<script>window"), "the name is shown as it was typed");
  check(texts(`${FIRST_TABLE} td`)[0].startsWith("<b>arm</b>"), "a label is shown as it was typed");
}

/** @returns {void} */
function checkSorting() {
  const [button] = all(`${FIRST_TABLE} th:nth-child(${TIME_COLUMN}) button`);
  for (const direction of [1, -1]) {
    button.click();
    const times = texts(`${FIRST_TABLE} td:nth-child(${TIME_COLUMN})`).map(secondsIn);
    // Bounds are rounded down and other times to the nearest, so neighbours may differ in the last digit.
    const inOrder = times.every((time, i) => i === 0 || direction * (time - times[i - 1]) >= -0.011 * time);
    check(inOrder && times[0] !== times.at(-1), `times sort in direction ${direction}`);
  }
}

/** @returns {void} */
function checkFiltering() {
  const filter = document.querySelector("input");
  check((filter !== null) === Number(expected.cells) >= 20, "only long tables have a filter");
  if (!filter) return;
  filter.value = "seed=17] TS-RRT";
  filter.dispatchEvent(new Event("input"));
  check(all(`${FIRST_TABLE} tbody tr`).filter((row) => row.offsetHeight > 0).length === 1, "the filter leaves one row");
}

/** @returns {void} */
function checkLayout() {
  const page = document.documentElement;
  check(page.clientWidth <= Number(expected.width), `the window is ${page.clientWidth} px wide`);
  check(page.scrollWidth <= page.clientWidth, "the page does not scroll sideways");
}

window.addEventListener("load", () => {
  for (const step of [checkContents, checkNamesStayText, checkLayout, checkSorting, checkFiltering]) {
    try {
      step();
    } catch (error) {
      failures.push(`${step.name}: ${error}`);
    }
  }
  const outcome = document.body.appendChild(document.createElement("output"));
  outcome.id = "checks";
  outcome.textContent = failures.length ? `FAILED: ${failures.join("; ")}` : `passed ${checkCount} checks`;
});
