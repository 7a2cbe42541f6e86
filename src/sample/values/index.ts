/** Sample values of simple types. Candidates are guessed from the facets, and the core checks each. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Literal, SimpleType } from '../../model/components.js';
import { XML_NAMESPACE, type NamespaceContext, type QName } from '../../model/names.js';
import { Random } from '../random.js';
import { Clues, guessFrom } from './clues.js';
import { clamp, lengthRange, MAX_LENGTH, type Draw } from './draw.js';
import { isText, PatternMatches } from './matches.js';
import { drawDecimal, drawFloat } from './numbers.js';
import { drawTime } from './times.js';
import { drawBinary, drawText } from './words.js';

/** What is needed of `Datatypes`. */
export interface ValueChecker {
  check(type: SimpleType, text: string, namespaces: NamespaceContext): MessageDraft | undefined;
  keyOf(literal: Literal): Uint8Array;
  memberOf(literal: Literal): Literal;
}

export interface ValueRequest {
  random?: Random;
  /** The name of the element or attribute that will hold the value. */
  name?: string;
  /** A further condition, such as being unlike the values so far. */
  accept?: (value: Literal) => boolean;
}

/** Texts to try first, by type. */
export type PreferredTexts = ReadonlyMap<SimpleType, readonly string[]>;

export const EXAMPLE_NAMESPACE = 'urn:example';

const ATTEMPTS = 400;
/** In characters, for a search and those for its items and members, which could otherwise multiply. */
const EFFORT = 4 * MAX_LENGTH;
const CANDIDATE_EFFORT = 100;
const NO_PREFIXES: NamespaceContext = new Map();

export class ValueSampler {
  private readonly witnesses = new Map<SimpleType, Literal | undefined>();
  private readonly matches = new PatternMatches();
  /** By type, the test of the assertion that last refused a candidate. */
  private readonly refusals = new Map<SimpleType, string>();
  private effort = 0;

  /** `notations` are the values that an `xs:NOTATION` without an enumeration may have. */
  constructor(
    private readonly checker: ValueChecker,
    private readonly notations: readonly QName[] = [],
    private readonly preferred?: PreferredTexts,
  ) {}

  /** A valid value, if one is found. Its `namespaces` are the bindings that its QNames need, and no more. */
  sample(type: SimpleType, request: ValueRequest = {}): Literal | undefined {
    return this.afresh(() => this.find(type, request));
  }

  /** One value that is always the same, or nothing if the type seems to have none. */
  witness(type: SimpleType): Literal | undefined {
    if (!this.witnesses.has(type))
      this.witnesses.set(
        type,
        this.afresh(() => this.search(type, {})),
      );
    return this.witnesses.get(type);
  }

  /** For a type without a witness: an assertion that stood in the way, in it or in its items or members. */
  unmetAssertion(type: SimpleType): string | undefined {
    const parts = type.itemType ? [type.itemType] : (type.memberTypes ?? []);
    return this.refusals.get(type) ?? parts.map((part) => this.unmetAssertion(part)).find(Boolean);
  }

  isValid({ type, text, namespaces }: Literal): boolean {
    return !this.checker.check(type, text, namespaces);
  }

  /** Equal values have the same key. */
  keyOf(value: Literal): string {
    return this.checker.keyOf(value).join();
  }

  /** The atomic values in a valid value: itself, or its items, each with the member type that reads it. */
  atomsOf(value: Literal): Literal[] {
    const member = this.checker.memberOf(value);
    const type = member.type.itemType;
    return type
      ? tokensOf(value.text).map((text) => this.checker.memberOf({ ...value, text, type }))
      : [member];
  }

  /** A value from the schema, with only the bindings that it uses, and no need of a default namespace. */
  detach(value: Literal): Literal {
    const names = this.atomsOf(value).filter(({ type }) => isQualifiedName(type));
    const prefixes = names.map(({ text }) => /([^\s:]+):/.exec(text)?.[1] ?? '');
    const namespaces = new Map(prefixes.map((prefix) => [prefix, value.namespaces.get(prefix) ?? '']));
    namespaces.delete('xml');
    const detached = { type: value.type, text: value.text, namespaces };
    const fallback = namespaces.get('');
    if (!fallback) return detached;
    const text = tokensOf(value.text)
      .map((name) => (name.includes(':') ? name : `q:${name}`))
      .join(' ');
    const prefixed = { ...detached, text, namespaces: new Map(namespaces).set('q', fallback) };
    prefixed.namespaces.delete('');
    return this.isValid(prefixed) && this.keyOf(prefixed) === this.keyOf(value) ? prefixed : detached;
  }

  private afresh(search: () => Literal | undefined): Literal | undefined {
    const outer = this.effort;
    this.effort = 0;
    const value = search();
    this.effort = outer;
    return value;
  }

  private find(type: SimpleType, request: ValueRequest): Literal | undefined {
    const witness = this.witness(type);
    if (!witness) return undefined;
    return this.search(type, request) ?? (request.accept?.(witness) === false ? undefined : witness);
  }

  private search(type: SimpleType, request: ValueRequest): Literal | undefined {
    const { random = new Random(0), name = type.name?.localName ?? '', accept } = request;
    if (this.effort > EFFORT) return undefined;
    for (const candidate of this.candidates(type, random, name)) {
      this.effort += CANDIDATE_EFFORT + candidate.text.length;
      if (this.effort > EFFORT) break;
      const fault = this.checker.check(type, candidate.text, candidate.namespaces);
      if (fault?.key === 'cvc-assertions-valid') this.refusals.set(type, fault.params!.test as string);
      if (fault) continue;
      const value = this.detach(candidate);
      if (!accept || accept(value)) return value;
    }
    return undefined;
  }

  private *candidates(type: SimpleType, random: Random, name: string): Generator<Literal> {
    if (lengthRange(type.facets).min > MAX_LENGTH) return;
    const preferred = this.preferred?.get(type);
    if (preferred) yield* random.rotate(preferred).map((text) => ({ type, text, namespaces: NO_PREFIXES }));
    for (const member of random.rotate(type.facets.enumeration?.value ?? [])) yield { ...member, type };
    // Even an enumerated value may need another spelling, to match a pattern.
    if (type.facets.enumeration && !type.facets.pattern) return;
    const items: string[] = [];
    const clues = type.assertions?.flatMap(({ test }) => new Clues(test.xpath).literals) ?? [];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const draw = { random, attempt, name };
      const natural = this.drawNatural(type, draw);
      if (!natural) return;
      yield natural;
      if (clues.length > 0) yield { ...natural, text: guessFrom(random.pick(clues), natural.text, draw) };
      for (const text of this.matches.draw(type, natural.text, draw)) {
        const match = { type, text, namespaces: isText(type) ? NO_PREFIXES : bindPrefixes(text) };
        yield match;
        if (type.itemType) yield this.keepValidItems(match, type.itemType, items);
      }
    }
  }

  /** A match of a list's pattern rarely has only valid items, so `kept` gathers one for each place. */
  private keepValidItems(match: Literal, type: SimpleType, kept: string[]): Literal {
    const items = tokensOf(match.text).map((text, place) => {
      if (this.isValid({ ...match, type, text })) kept[place] = text;
      return kept[place] ?? text;
    });
    return { ...match, text: items.join(' ') };
  }

  /** A value that heeds all facets but the patterns. */
  private drawNatural(type: SimpleType, draw: Draw): Literal | undefined {
    const { random, name } = draw;
    const { itemType, memberTypes, facets } = type;
    if (facets.enumeration) return { ...random.pick(facets.enumeration.value), type };
    if (memberTypes) {
      const members = memberTypes.filter((member) => this.witness(member));
      const value = members.length ? this.find(random.pick(members), { random, name }) : undefined;
      return value && { ...value, type };
    }
    if (itemType) return this.drawList(type, itemType, draw);
    if (type.primitive === 'NOTATION' && this.notations.length) {
      const { namespace, localName } = random.pick(this.notations);
      return { type, text: localName, namespaces: new Map([['', namespace]]) };
    }
    return { type, text: drawAtom(type, draw), namespaces: NO_PREFIXES };
  }

  private drawList(type: SimpleType, itemType: SimpleType, { attempt, random, name }: Draw): Literal {
    const count = clamp(attempt ? random.between(0, 6) : 2, lengthRange(type.facets));
    const items = new Map<string, Literal>();
    const isToken = ({ text }: Literal) => /^[^ \t\n\r]+$/.test(text);
    while (items.size < Math.min(count, ATTEMPTS)) {
      const item = this.find(itemType, {
        random,
        name,
        accept: (item) => isToken(item) && !items.has(item.text),
      });
      if (!item) break;
      items.set(item.text, item);
    }
    const texts = [...items.keys()];
    return {
      type,
      text: Array.from({ length: texts.length && count }, (_, index) => texts[index % texts.length]).join(
        ' ',
      ),
      namespaces: new Map([...items.values()].flatMap(({ namespaces }) => [...namespaces])),
    };
  }
}

function drawAtom(type: SimpleType, draw: Draw): string {
  switch (type.primitive) {
    case undefined:
    case 'string':
    case 'anyURI':
    case 'QName':
    case 'NOTATION':
      return drawText(type, draw);
    case 'hexBinary':
    case 'base64Binary':
      return drawBinary(type, draw);
    case 'boolean':
      return draw.random.pick(['true', 'false']);
    case 'decimal':
      return drawDecimal(type.facets, draw);
    case 'float':
    case 'double':
      return drawFloat(type.facets, draw);
    default:
      return drawTime(type, draw);
  }
}

function bindPrefixes(text: string): NamespaceContext {
  const prefixes = tokensOf(text).flatMap((token) => /^([^:]+):/.exec(token)?.[1] ?? []);
  return new Map(prefixes.map((prefix) => [prefix, prefix === 'xml' ? XML_NAMESPACE : EXAMPLE_NAMESPACE]));
}

function isQualifiedName({ primitive }: SimpleType): boolean {
  return primitive === 'QName' || primitive === 'NOTATION';
}

function tokensOf(text: string): string[] {
  return text.match(/[^ \t\n\r]+/g) ?? [];
}
