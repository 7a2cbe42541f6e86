/**
 * Code is a value, and not a string. A string that goes into it comes out as a literal:
 *
 *     code`
 *       func (r ${record.name}) Kind() string {      a name is code
 *         ${statements}                              an array is lines, indented to here
 *         return ${record.label}                     text is quoted
 *       }
 *     `
 *
 * Templates indent by two spaces, which the printer turns into the language's own.
 */
export type Code = Template | Verbatim | Identifier | Comment | Import;

/** `undefined`, `false` and `[]` print nothing, and a line that has only those is left out. */
export type Printable = Code | string | number | bigint | false | undefined | readonly Printable[];

// Code is told apart by its `form`, and not by its class: a user's language may load another copy of this file.
export class Template {
  readonly form = 'template';

  constructor(
    readonly pieces: readonly string[],
    readonly values: readonly Printable[],
  ) {}
}

export class Verbatim {
  readonly form = 'verbatim';

  constructor(readonly verbatim: string) {}

  toString(): string {
    return this.verbatim;
  }
}

/** A name in generated code. */
export class Identifier {
  readonly form = 'identifier';
  /** @internal What goes before it while another package is printed. */
  declare qualifier?: Printable;

  constructor(readonly text: string) {
    if (!/^[\p{L}_$][\p{L}\p{N}_$#]*$/u.test(text))
      throw new RangeError(`${JSON.stringify(text)} is not an identifier.`);
  }

  toString(): string {
    return this.text;
  }
}

export class Comment {
  readonly form = 'comment';

  constructor(
    readonly prose: string,
    readonly style: 'line' | 'doc',
  ) {}
}

/** Printing it adds it to the file's imports. */
export class Import {
  readonly form = 'import';

  constructor(
    readonly module: string,
    readonly name: string,
  ) {}
}

const dedented = new WeakMap<TemplateStringsArray, string[]>();

/** A template of code. A string that goes into it is printed as a literal. */
export function code(strings: TemplateStringsArray, ...values: Printable[]): Code {
  if (!dedented.has(strings)) dedented.set(strings, dedent(strings));
  return new Template(dedented.get(strings)!, values);
}

/** A template that starts with a line break loses it, its last one, and the first line's indentation. */
function dedent(strings: readonly string[]): string[] {
  const margin = /^\n */.exec(strings[0]!)?.[0];
  if (margin === undefined) return [...strings];
  const pieces = strings.map((piece) => piece.replaceAll(margin, '\n'));
  pieces[0] = pieces[0]!.slice(1);
  pieces.push(pieces.pop()!.replace(/\n *$/, ''));
  return pieces;
}

/** Text that is code already, printed as it is. Never for text from a schema. */
export const raw = (text: string): Code => new Verbatim(text);
/** A name, printed as code. It throws for text that is no identifier. */
export const identifier = (text: string): Identifier => new Identifier(text);
/** A name from another module. Printing it adds the import to the file. */
export const imported = (module: string, name: string): Import => new Import(module, name);
/** A line comment, or nothing for blank text. */
export const comment = (text: string | undefined): Code | undefined =>
  text?.trim() ? new Comment(text, 'line') : undefined;
/** A documentation comment, or nothing for blank text. */
export const docComment = (text: string | undefined): Code | undefined =>
  text?.trim() ? new Comment(text, 'doc') : undefined;

export function isNothing(value: Printable): boolean {
  return value === undefined || value === false || (Array.isArray(value) && value.every(isNothing));
}

/** The separator is code. */
export function join(items: readonly Printable[], separator = ', '): Code | undefined {
  const values = items.filter((item) => !isNothing(item));
  if (values.length === 0) return undefined;
  return new Template(['', ...values.slice(1).map(() => separator), ''], values);
}

/** With an empty line between them. */
export const paragraphs = (items: readonly Printable[]): Code | undefined => join(items, '\n\n');
