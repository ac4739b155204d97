// Shows rows of cells in an element of the class `cells`. A row is styles and texts in turn, as cells.rs writes it.
class Cells {
  static #INK = 7;
  static #STRESSES = { bold: 8, underlined: 16, reversed: 32 };
  // The strokes, in cells.css, of each character that must meet its neighbours.
  static #LINES = {
    "─": "across", "━": "across heavy", "│": "upright",
    "┌": "right down", "┐": "left down", "└": "right up", "┘": "left up",
    "┴": "across up", "┬": "across down", "├": "right upright", "┤": "left upright", "┼": "across upright",
    "╲": "falling", "╱": "rising", "╳": "falling rising",
  };

  #element;
  #shown = [];

  constructor(element) {
    this.#element = element;
  }

  // A row that has not changed is left alone, and so is a selection in it.
  show(rows) {
    const lines = this.#element.children;
    const wanted = rows.map((row) => JSON.stringify(row));
    for (const [y, row] of rows.entries()) {
      if (wanted[y] === this.#shown[y]) continue;
      if (lines[y]) lines[y].replaceWith(Cells.#line(row));
      else this.#element.append(Cells.#line(row));
    }
    while (lines.length > rows.length) this.#element.lastChild.remove();
    this.#shown = wanted;
  }

  static #line(row) {
    const line = document.createElement("div");
    for (let k = 0; k < row.length; k += 2) line.append(Cells.#span(row[k], row[k + 1]));
    return line;
  }

  static #span(style, text) {
    const span = document.createElement("span");
    span.style.setProperty("--ink", `var(--ink${style & Cells.#INK})`);
    // Counted in columns, so that the rounding of narrow boxes does not add up along a row.
    span.style.width = `${[...text].length}ch`;
    for (const [name, bit] of Object.entries(Cells.#STRESSES)) span.classList.toggle(name, (style & bit) !== 0);
    for (const piece of text.match(/[ -~]+|─+|━+|./gsu) ?? []) span.append(/^[ -~]/.test(piece) ? piece : Cells.#box(piece));
    return span;
  }

  // One symbol, or a stretch of a level line.
  static #box(text) {
    const symbols = [...text];
    const strokes = Cells.#LINES[symbols[0]];
    const box = document.createElement("i");
    box.textContent = text;
    if (strokes) box.className = `line ${strokes}`;
    if (symbols.length > 1) box.style.width = `${symbols.length}ch`;
    return box;
  }
}
