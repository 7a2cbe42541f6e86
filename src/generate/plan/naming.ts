import { Identifier } from '../print/code.js';

/** How a language names things. Each function gets schema text that starts with a letter. */
export interface Naming {
  type: (label: string) => string;
  field: (label: string) => string;
  enumMember: (label: string) => string;
  /** The default is `type`. */
  choiceMember?: (label: string) => string;
  /** Members of enums, or of choices, live in the package's scope, and start with their type's name. */
  qualifies?: { enumMembers?: boolean; choiceMembers?: boolean };
  /** Never a name, in any scope. All reserved names are compared exactly. */
  keywords: Iterable<string>;
  /** What the runtime declares, and what it needs from the standard library. */
  reservedTypes?: Iterable<string>;
  /** Such as the methods of every record. */
  reservedFields?: Iterable<string>;
  /** Of enums and choices, such as the variants for text and wildcards. */
  reservedMembers?: Iterable<string>;
  /** Such as the package of the runtime. */
  reservedPackages?: Iterable<string>;
  /** Makes a reserved name usable. The default appends `_`. */
  escape?: (name: string) => string;
}

const keywordSets = new WeakMap<Naming, ReadonlySet<string>>();

/** Hands out names that differ in more than case, so that they can name files and accessors too. */
export class Scope {
  /** Each name in lower case, with the last number tried after it. */
  private readonly taken = new Map<string, number>();
  private readonly keywords: ReadonlySet<string>;
  private readonly reserved: ReadonlySet<string>;

  constructor(
    private readonly naming: Naming,
    reserved: Iterable<string> = [],
  ) {
    if (!keywordSets.has(naming)) keywordSets.set(naming, new Set(naming.keywords));
    this.keywords = keywordSets.get(naming)!;
    this.reserved = new Set(reserved);
  }

  /** Marks a name as taken. */
  hold({ text }: { text: string }): void {
    if (!this.taken.has(text.toLowerCase())) this.taken.set(text.toLowerCase(), 1);
  }

  /** The first of the names that is free, or else the first with a number. */
  claim(wanted: string, ...fallbacks: string[]): Identifier {
    const { escape = (name) => `${name}_` } = this.naming;
    const isReserved = (name: string) => this.keywords.has(name) || this.reserved.has(name);
    const isFree = (name: string) => !isReserved(name) && !this.taken.has(name.toLowerCase());
    const stem = isReserved(wanted) ? escape(wanted) : wanted;
    let name = [stem, ...fallbacks].find(isFree);
    for (let number = (this.taken.get(stem.toLowerCase()) ?? 1) + 1; name === undefined; number++) {
      const numbered = `${stem}${/\d$/.test(stem) ? 'N' : ''}${number}`;
      const candidate = stem === stem.toLowerCase() ? numbered.toLowerCase() : numbered;
      if (isFree(candidate)) name = candidate;
      this.taken.set(stem.toLowerCase(), number);
    }
    const identifier = new Identifier(name);
    this.hold(identifier);
    return identifier;
  }
}
