/* global document */
/** An opening or closing tag's name, an attribute, or else a word. */
const TOKEN = /<[/?!]?[^\s<>/]*|[^\s<>="']+=(?:"[^"\n]*"|'[^'\n]*')|[^\s<>]+|>/y;
const START_TAG = /<[^<>]*>\s*/y;

/** The stretch of a text that a diagnostic is about. */
export function rangeOf({ position, element, actual }, { text, lineStarts }) {
  let start = lineStarts[position.line - 1] ?? text.length;
  // Columns count characters, and some of those take two units of a string.
  for (let column = 1; column < position.column && start < text.length; column++) {
    start += text.codePointAt(start) > 0xffff ? 2 : 1;
  }
  // A wrong value is reported at its element's tag.
  START_TAG.lastIndex = start;
  if (actual && actual !== element && START_TAG.test(text) && text.startsWith(actual, START_TAG.lastIndex)) {
    return { start: START_TAG.lastIndex, end: START_TAG.lastIndex + actual.length };
  }
  TOKEN.lastIndex = start;
  return { start, end: start + (TOKEN.exec(text)?.[0].length ?? 0) };
}

export function indexLines(text) {
  return { text, lineStarts: [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)] };
}

/** The text as nodes, with a `<mark>` for each place that has a diagnostic. */
export function markUp(text, diagnostics) {
  const lines = indexLines(text);
  const ranges = diagnostics.map((diagnostic) => ({ ...diagnostic, ...rangeOf(diagnostic, lines) }));
  const nodes = [];
  let done = 0;
  for (const { start, end, severity } of ranges.sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    const className = start === end ? `${severity} gap` : severity;
    nodes.push(text.slice(done, start), create('mark', { className }, text.slice(start, end)));
    done = end;
  }
  return [...nodes, text.slice(done)];
}

export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
