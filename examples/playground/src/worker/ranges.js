// From a diagnostic's line and column to the stretch of text that the editor marks.

/** An opening or closing tag's name, an attribute, or else a word. */
const TOKEN = /<[/?!]?[^\s<>/]*|[^\s<>="']+=(?:"[^"\n]*"|'[^'\n]*')|[^\s<>]+|>/y;
const START_TAG = /<[^<>]*>\s*/y;

/** Gives a `range` to each diagnostic that is in one of the files. Their lines end in LF. */
export function withRanges(diagnostics, files) {
  const cursors = new Map([...files].map(([path, text]) => [path, new Cursor(text)]));
  const byPlace = (a, b) => a.position.line - b.position.line || a.position.column - b.position.column;
  const ranges = new Map();
  for (const diagnostic of diagnostics.toSorted(byPlace)) {
    const cursor = cursors.get(diagnostic.position.file);
    if (cursor)
      ranges.set(diagnostic, rangeAt(cursor.text, cursor.advanceTo(diagnostic.position), diagnostic));
  }
  return diagnostics.map((diagnostic) => ({ ...diagnostic, range: ranges.get(diagnostic) }));
}

/** It only moves forward, so that a long text is read once. */
class Cursor {
  #index = 0;
  #line = 1;
  #column = 1;

  constructor(text) {
    this.text = text;
  }

  advanceTo({ line, column }) {
    const { text } = this;
    for (; this.#line < line; this.#line++) {
      this.#index = text.indexOf('\n', this.#index) + 1 || text.length;
      this.#column = 1;
    }
    // Columns count characters, and some of those take two units of a string.
    for (; this.#column < column && this.#index < text.length; this.#column++)
      this.#index += text.codePointAt(this.#index) > 0xffff ? 2 : 1;
    return this.#index;
  }
}

function rangeAt(text, from, { element, actual }) {
  // A wrong value is reported at its element's tag.
  START_TAG.lastIndex = from;
  if (actual && actual !== element && START_TAG.test(text) && text.startsWith(actual, START_TAG.lastIndex))
    return { from: START_TAG.lastIndex, to: START_TAG.lastIndex + actual.length };
  TOKEN.lastIndex = from;
  return { from, to: from + (TOKEN.exec(text)?.[0].length ?? 0) };
}
