/** JSON text for decoded data, however deep or large it is. */

const PIECE_LENGTH = 2 ** 16;
/** Indenting without bound would make the text of deep data grow with the square of its depth. */
const MAX_INDENTED_DEPTH = 200;

interface OpenContainer {
  readonly entries: Iterator<[string | number, unknown]>;
  readonly close: string;
  isEmpty: boolean;
}

/** `JSON.stringify` is tried first, for its speed. It fails on data too deep for the stack or too long for a string. */
export function jsonPieces(data: unknown, indent: number): Iterable<string> {
  try {
    return [JSON.stringify(data, undefined, indent)];
  } catch (error) {
    if (error instanceof RangeError) return stringifyInPieces(data, indent);
    throw error;
  }
}

function* stringifyInPieces(data: unknown, indent: number): Generator<string, void> {
  const open: OpenContainer[] = [];
  const lineBreak = () =>
    indent ? `\n${' '.repeat(indent * Math.min(open.length, MAX_INDENTED_DEPTH))}` : '';
  const start = (value: unknown) => {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const isArray = Array.isArray(value);
    const entries = isArray ? value.entries() : Object.entries(value).values();
    open.push({ entries, close: isArray ? ']' : '}', isEmpty: true });
    return isArray ? '[' : '{';
  };

  let text = start(data);
  while (open.length > 0) {
    const parent = open.at(-1)!;
    const next = parent.entries.next();
    if (next.done) {
      open.pop();
      text += (parent.isEmpty ? '' : lineBreak()) + parent.close;
    } else {
      const [key, value] = next.value;
      text += (parent.isEmpty ? '' : ',') + lineBreak();
      if (typeof key === 'string') text += JSON.stringify(key) + (indent ? ': ' : ':');
      text += start(value);
      parent.isEmpty = false;
    }
    if (text.length < PIECE_LENGTH) continue;
    yield text;
    text = '';
  }
  yield text;
}
