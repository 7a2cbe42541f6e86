/** How options name things: `Invoice`, `{urn:shop}Invoice`, `xml:lang`, `Inv*` or `/^Inv/i`. */
import { XML_NAMESPACE, XSD_NAMESPACE, type QName } from '../../model/names.js';

export type NamePattern = string | RegExp;

const PREFIXES = new Map([
  ['xml', XML_NAMESPACE],
  ['xs', XSD_NAMESPACE],
]);

/** `*` stands for any text, and `?` for one character. */
export function wildcardRegex(pattern: string): RegExp {
  const source = pattern.replace(/[\\^$.+()[\]{}|]/g, '\\$&').replaceAll('?', '.');
  return new RegExp(`^${source.replace(/\*+/g, '.*')}$`, 'su');
}

/** Throws a `SyntaxError` for a faulty regular expression. */
export function matcherOf(pattern: NamePattern): (name: QName) => boolean {
  if (typeof pattern !== 'string') return ({ localName }) => localName.search(pattern) >= 0;
  const literal = /^\/(.*)\/([a-z]*)$/s.exec(pattern);
  if (literal) return matcherOf(new RegExp(literal[1]!, literal[2]));
  const [, braced, prefix, local] = /^(?:\{(.*)\}|(xml|xs):)?(.*)$/s.exec(pattern)!;
  const wanted = braced ?? PREFIXES.get(prefix ?? '');
  const regex = wildcardRegex(local!);
  return ({ namespace, localName }) => (wanted ?? namespace) === namespace && regex.test(localName);
}

/** A list of patterns that remembers which of them have matched. */
export class NameFilter {
  private readonly matchers: Map<NamePattern, (name: QName) => boolean>;
  readonly unused: Set<NamePattern>;

  constructor(patterns: readonly NamePattern[] = []) {
    this.matchers = new Map(patterns.map((pattern) => [pattern, matcherOf(pattern)]));
    this.unused = new Set(patterns);
  }

  matches(name: QName): boolean {
    const matching = [...this.matchers].filter(([, matches]) => matches(name));
    for (const [pattern] of matching) this.unused.delete(pattern);
    return matching.length > 0;
  }
}
