/** String literals and comments that no text can break out of. */

export interface Syntax {
  indent: string;
  quote(text: string): string;
  /** Comments get lines without line breaks or invisible characters, and give the lines to print. */
  lineComment(lines: readonly string[]): string[];
  docComment(lines: readonly string[]): string[];
}

/** Controls, separators, direction marks, lone surrogates, and whatever else an editor would not show. */
const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;
const SHORT_ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const COMMENT_WIDTH = 92;

export const hex = (number: number, digits = 1): string =>
  number.toString(16).toUpperCase().padStart(digits, '0');

const inBraces = (character: string) => `\\u{${hex(character.codePointAt(0)!)}}`;
const inUnits = (character: string) =>
  character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
const inFourOrEight = (character: string) =>
  character.length === 1 ? inUnits(character) : `\\U${hex(character.codePointAt(0)!, 8)}`;

const quoter =
  (escape: (character: string) => string, mark = '"') =>
  (text: string) =>
    mark +
    text
      .replaceAll('\\', '\\\\')
      .replaceAll(mark, `\\${mark}`)
      .replace(INVISIBLE, (character) => SHORT_ESCAPES[character] ?? escape(character)) +
    mark;

/** Wraps prose into visible, unindented lines, with an empty one between paragraphs. */
export function commentLines(prose: string): string[] {
  return prose
    .trim()
    .split(/\n\s*\n/)
    .flatMap((paragraph, index) => {
      const lines: string[] = index > 0 ? [''] : [];
      let line = '';
      for (const word of paragraph.replace(INVISIBLE, ' ').split(' ').filter(Boolean)) {
        if (line && line.length + word.length >= COMMENT_WIDTH) lines.push(line);
        line = line && line.length + word.length < COMMENT_WIDTH ? `${line} ${word}` : word;
      }
      return [...lines, line];
    });
}

type Lines = readonly string[];
const prefixed =
  (prefix: string, clean = (line: string) => line) =>
  (lines: Lines) =>
    lines.map((line) => `${prefix} ${clean(line)}`.trimEnd());
const starred = (clean: (line: string) => string) => (lines: Lines) =>
  lines.length === 1 ? [`/** ${clean(lines[0]!)} */`] : ['/**', ...prefixed(' *', clean)(lines), ' */'];
const asEntities = (special: RegExp) => (line: string) =>
  line.replace(special, (it) => ({ '<': '&lt;', '>': '&gt;', '&': '&amp;' })[it] ?? `&#${it.charCodeAt(0)};`);

function docstring(lines: Lines): string[] {
  const [first = '', ...rest] = lines.map((line) => line.replace(/["\\]/g, '\\$&'));
  return rest.length === 0 ? [`"""${first}"""`] : [`"""${first}`, ...rest, '"""'];
}

/** The syntaxes of the built-in languages. */
export const syntaxes = {
  typescript: {
    indent: '  ',
    quote: quoter(inBraces, "'"),
    lineComment: prefixed('//', (line) => line.replace(/^@/, '\\@')),
    docComment: starred((line) => line.replaceAll('*/', '*\\/').replaceAll('@', '\\@')),
  },
  go: {
    indent: '\t',
    quote: quoter(inFourOrEight),
    // Even after a space, `+build` is a directive.
    lineComment: prefixed('//', (line) => line.replace(/^\+build/, '+ build')),
    docComment: prefixed('//', (line) => line.replace(/^\+build/, '+ build')),
  },
  // Java reads `\u000a` as a line break anywhere, so comments have no backslash.
  java: {
    indent: '    ',
    quote: quoter(inUnits),
    lineComment: prefixed('//', asEntities(/\\/g)),
    docComment: starred(asEntities(/[<>&@\\]|(?<=\*)\//g)),
  },
  csharp: {
    indent: '    ',
    quote: quoter(inUnits),
    lineComment: prefixed('//'),
    docComment: (lines) => prefixed('///')(['<summary>', ...lines.map(asEntities(/[<>&]/g)), '</summary>']),
  },
  python: {
    indent: '    ',
    quote: quoter(inFourOrEight),
    // These would speak to the type checker, the linter or the decoder.
    lineComment: prefixed('#', (line) => line.replace(/\b(type|mypy|ruff|noqa|coding)(?=[:=])/g, '$1 ')),
    docComment: docstring,
  },
  // Doc comments are Markdown, in which a fence would start a test.
  rust: {
    indent: '    ',
    quote: quoter(inBraces),
    lineComment: prefixed('//'),
    docComment: prefixed('///', (line) =>
      line.replace(/[\\`~<>[\]]|^[-+*#]/g, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2'),
    ),
  },
} satisfies Record<string, Syntax>;
