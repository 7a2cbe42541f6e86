/** Chooses the quick test that the core tries on a type's values before it checks them in full. */
import { Shortcut } from '../../assembly/layout/tables.js';
import type { SimpleType } from '../model/components.js';
import type { SimpleTypeNote } from '../model/notes.js';

export function shortcutFor(type: SimpleType, note: SimpleTypeNote, hasSyntax: boolean): Shortcut {
  if (dependsOnNamespaces(type)) return Shortcut.Prefixed;
  if (note.enumeration || type.variety === 'union' || type.primitive === 'boolean')
    return Shortcut.Enumerated;
  if (type.variety === 'list') return Shortcut.None;

  const least = note.length ?? note.minLength ?? 0;
  const limitsLength = least > 0 || (note.length ?? note.maxLength) !== undefined;
  switch (type.primitive ?? 'string') {
    case 'string':
      if (hasSyntax) return Shortcut.None;
      if (note.patterns) return note.patterns.length === 1 ? Shortcut.Pattern : Shortcut.None;
      if (!limitsLength) return Shortcut.AnyText;
      // Collapsing can only shorten a text.
      return least === 0 || type.facets.whiteSpace?.value !== 'collapse' ? Shortcut.Length : Shortcut.None;
    case 'anyURI':
      return note.patterns || limitsLength ? Shortcut.None : Shortcut.Uri;
    case 'decimal':
    case 'float':
    case 'double':
      return note.patterns ? Shortcut.None : Shortcut.Number;
    case 'date':
      return note.patterns || note.bounds || note.explicitTimezone ? Shortcut.None : Shortcut.Date;
    case 'dateTime':
      return note.patterns || note.bounds || note.explicitTimezone ? Shortcut.None : Shortcut.DateTime;
    default:
      return Shortcut.None;
  }
}

const verdicts = new WeakMap<SimpleType, boolean>();

/** Whether the meaning of a type's text depends on the prefixes in scope. */
export function dependsOnNamespaces(type: SimpleType): boolean {
  if (type.variety === 'atomic') return type.primitive === 'QName' || type.primitive === 'NOTATION';
  let verdict = verdicts.get(type);
  if (verdict === undefined) {
    verdicts.set(type, (verdict = (type.memberTypes ?? [type.itemType!]).some(dependsOnNamespaces)));
  }
  return verdict;
}

/** Whole numbers that surely lie within a type's bounds, as do all numbers between them. */
export function safeRange({ primitive, bounds = [] }: SimpleTypeNote): {
  safeMinimum: number;
  safeMaximum: number;
} {
  // Beyond 2^24, rounding to a float could carry a value across a whole number.
  const reach = primitive === 'float' ? 2 ** 23 : 2 ** 30;
  let safeMinimum = -reach;
  let safeMaximum = reach;
  for (const { facet, value } of bounds) {
    const bound = Number(value.replace('INF', 'Infinity'));
    if (Number.isNaN(bound)) return { safeMinimum: reach, safeMaximum: -reach };
    const exact = /^[+-]?\d+(\.0*)?$/.test(value) && facet.endsWith('Inclusive');
    const margin = exact ? 0 : 1;
    if (facet.startsWith('min')) safeMinimum = Math.max(safeMinimum, Math.ceil(bound) + margin);
    else safeMaximum = Math.min(safeMaximum, Math.floor(bound) - margin);
  }
  return safeMinimum > safeMaximum
    ? { safeMinimum: reach, safeMaximum: -reach }
    : { safeMinimum, safeMaximum };
}
