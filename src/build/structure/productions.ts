/** The notation in which the schema for schemas is written. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import * as is from './values.js';

/** Productions by their names. */
export type Grammar = Readonly<Record<string, Production>>;

/** One place in an element's content. */
export interface Slot {
  /** The elements that fit, each with the name of its production. */
  readonly members: ReadonlyMap<string, string>;
  readonly required: boolean;
  readonly repeats: boolean;
  /** Once it is filled, the later slots are closed. */
  readonly closes?: boolean;
}

/** A rule about parts, which are attributes (`type`) or children (`<simpleType>`). */
export interface PartsRule {
  readonly key: MessageDraft['key'];
  readonly first: string;
  readonly others: readonly string[];
}

export interface Production {
  readonly attributes: ReadonlyMap<string, is.ValueType>;
  readonly required: readonly string[];
  /** Absent where anything goes. */
  readonly content: readonly Slot[] | undefined;
  /** At least one of the parts must be there. */
  readonly needs: PartsRule | undefined;
  /** The first part rules out the others. */
  readonly excludes: readonly PartsRule[];
}

/** A production's name is its element's, with `/variant` where that has several. */
export function slot(quantifier: '1' | '?' | '*' | '+', ...productions: string[]): Slot {
  return {
    members: new Map(productions.map((production) => [production.split('/')[0]!, production])),
    required: quantifier === '1' || quantifier === '+',
    repeats: quantifier === '*' || quantifier === '+',
  };
}

export function rule(key: MessageDraft['key'], first: string, ...others: string[]): PartsRule {
  return { key, first, others };
}

/** Adds `id` and a leading annotation, which nearly all have. A `!` marks a required attribute. */
export function production(
  attributes: Record<string, is.ValueType>,
  content: Slot[] = [],
  overrides: Partial<Production> = {},
): Production {
  const entries = Object.entries({ id: is.ncName, ...attributes });
  return {
    attributes: new Map(entries.map(([name, type]) => [name.replace('!', ''), type])),
    required: entries.filter(([name]) => name.endsWith('!')).map(([name]) => name.slice(0, -1)),
    content: [slot('?', 'annotation'), ...content],
    needs: undefined,
    excludes: [],
    ...overrides,
  };
}
