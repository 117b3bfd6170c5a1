"use strict";

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

const matrix = one("#matrix");
const dialog = one("dialog");
const search = one("#search");
const rules = all("tr.rule").map((row) => ({ row, words: wordsOf(row) }));

// The matrix is a single stop for the Tab key: this cell.
let current = null;

function wordsOf(row) {
  const about = all(".claim, dt, dd", one("template.about", row).content);
  return [one("code", row), ...about].map((part) => part.textContent).join(" ").toLowerCase();
}

function shownRows() {
  return rules.map(({ row }) => row).filter((row) => !row.hidden);
}

function makeCurrent(cell) {
  current?.setAttribute("tabindex", "-1");
  current = cell;
  current?.setAttribute("tabindex", "0");
}

function filter() {
  const terms = search.value.toLowerCase().split(/\s+/);
  const marks = ["differing", "failing", "supported"].filter((mark) => one(`#${mark}`).checked);
  for (const { row, words } of rules) {
    row.hidden = !marks.every((mark) => row.classList.contains(mark)) || !terms.every((term) => words.includes(term));
  }
  const overview = one("#overview").checked;
  for (const group of matrix.tBodies) {
    group.hidden = overview ? group.matches(".failures") : !one("tr.rule:not([hidden])", group);
  }
  matrix.classList.toggle("overview", overview);
  const shown = shownRows();
  one("#shown").textContent = `${shown.length} of ${rules.length} ${rules.length === 1 ? "rule" : "rules"}`;
  one("#nothing").hidden = shown.length > 0;
  if (!current || current.closest("tr").hidden) {
    makeCurrent(shown.length > 0 ? one("button", shown[0]) : null);
  }
}

function open(cell) {
  const row = cell.closest("tr");
  const column = matrix.tHead.rows[0].cells[cell.parentElement.cellIndex];
  const verdict = cell.classList[1];
  const own = cell.dataset.letter ? `Trace ${cell.dataset.letter}: ${column.textContent}` : column.textContent;
  const fill = (selector, text) => all(selector, dialog).forEach((place) => (place.textContent = text));

  makeCurrent(cell);
  one("#about").replaceChildren(one("template.about", row).content.cloneNode(true));
  one("#panel").replaceChildren(all("template.panel", row)[cell.value].content.cloneNode(true));
  one("#verdict .badge").className = `badge ${verdict}`;
  fill("#verdict .badge", verdict);
  fill("#rule-id", one("code", row).textContent);
  fill(".target", column.textContent);
  fill(".own", own);
  fill(".expected", column.dataset.expected);
  if (!dialog.open) {
    dialog.showModal();
  }
  one("button", dialog).focus();
}

function neighbour(key) {
  const rows = shownRows();
  const row = current.closest("tr");
  const [y, x] = [rows.indexOf(row), current.parentElement.cellIndex];
  const places = {
    ArrowLeft: [y, x - 1],
    ArrowRight: [y, x + 1],
    ArrowUp: [y - 1, x],
    ArrowDown: [y + 1, x],
    Home: [0, x],
    End: [rows.length - 1, x],
  };
  const [toY, toX] = places[key] ?? [];
  return rows[toY]?.cells[toX]?.querySelector("button");
}

function onKey(event) {
  if (event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  // In the dialog, the vertical keys are left to scroll a long trace.
  const steers = dialog.open ? ["ArrowLeft", "ArrowRight"].includes(event.key) : event.target === current;
  const next = steers && neighbour(event.key);
  if (next && dialog.open) {
    open(next);
  } else if (next) {
    makeCurrent(next);
    next.focus();
  } else if (event.key === "/" && !dialog.open && event.target !== search) {
    search.focus();
  } else {
    return;
  }
  event.preventDefault();
}

one("search").addEventListener("input", filter);
matrix.addEventListener("click", ({ target }) => target.matches("button") && open(target));
dialog.addEventListener("close", () => current.focus());
document.addEventListener("keydown", onKey);
filter();
