/**
 * Templates for a single record or enumeration. A language marks each declaration as it prints it, with a comment
 * before and after, and the template then rewrites the text between them. So it works on finished code, in which the
 * imports are settled, and no mark is left.
 */
import type { GeneratedFile } from '../language.js';
import type { EnumType, RecordType } from '../plan/types.js';
import { comment, type Printable } from '../print/code.js';
import { wildcardRegex } from '../shape/name-patterns.js';

export type Part = RecordType | EnumType;

const PART_TEMPLATE = /^(record|enum):(.+)$/s;

export const isPartTemplate = (name: string): boolean => PART_TEMPLATE.test(name);

export class Parts {
  /** The names of the templates that have matched nothing yet. */
  readonly unused: Set<string>;
  private readonly selectors: { name: string; kind: string; regex: RegExp }[];
  private readonly marked: { part: Part; templates: string[] }[] = [];
  /** No text of a schema can hold it. `randomUUID` is missing from Jest 29's jsdom and from pages without HTTPS. */
  private readonly token = `xsdkit-part-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;

  constructor(templateNames: string[]) {
    this.unused = new Set(templateNames.filter(isPartTemplate));
    this.selectors = [...this.unused].map((name) => {
      const [, kind, pattern] = PART_TEMPLATE.exec(name)!;
      return { name, kind: kind!, regex: wildcardRegex(pattern!) };
    });
  }

  readonly mark = (part: Part, declaration: Printable): Printable => {
    const names = [part.name.text, part.xmlName?.localName ?? part.label];
    const templates = this.selectors
      .filter(({ kind, regex }) => kind === part.kind && names.some((name) => regex.test(name)))
      .map(({ name }) => name);
    if (templates.length === 0) return declaration;
    for (const name of templates) this.unused.delete(name);
    const mark = comment(`${this.token}-${this.marked.push({ part, templates }) - 1}`);
    return [mark, declaration, mark];
  };

  /** A template gets the declaration without its indentation, and what it gives is indented again. */
  rewrite(file: GeneratedFile, render: (template: string, part: Part, content: string) => string): string {
    const section = new RegExp(`^(([ \\t]*).*${this.token}-(\\d+)\\b.*)\\n([^]*?)^\\1$`, 'gm');
    return file.content.replace(section, (_, _mark, margin: string, index: string, body: string) => {
      const { part, templates } = this.marked[Number(index)]!;
      const content = body.replace(new RegExp(`^${margin}`, 'gm'), '').trimEnd();
      const rewritten = templates.reduce((text, name) => render(name, part, text).trimEnd(), content);
      return rewritten.replace(/^(?=.)/gm, margin);
    });
  }
}
