/** Chooses the quick test that the core tries on a type's values before it checks them in full. */
import { Shortcut } from '../../assembly/layout/tables.js';
import type { SimpleType } from '../model/components.js';
import type { SimpleTypeNote } from '../model/notes.js';

export function shortcutFor(type: SimpleType, note: SimpleTypeNote, hasSyntax: boolean): Shortcut {
  if (dependsOnNamespaces(type)) return Shortcut.Prefixed;
  // Not even a verdict may be remembered, since an assertion can ask for the date.
  if (needsXPath(type)) return Shortcut.None;
  if (note.enumeration || type.primitive === 'boolean') return Shortcut.Enumerated;
  if (type.variety === 'union') return note.patterns ? Shortcut.Enumerated : Shortcut.Union;

  const least = note.length ?? note.minLength ?? 0;
  const limitsLength = least > 0 || (note.length ?? note.maxLength) !== undefined;
  if (type.variety === 'list') {
    if (note.patterns) return Shortcut.None;
    return !limitsLength && isAnyNumber(type.itemType!) ? Shortcut.NumberList : Shortcut.List;
  }
  switch (type.primitive ?? 'string') {
    case 'string':
      if (hasSyntax || note.patterns) return Shortcut.Text;
      if (!limitsLength) return Shortcut.AnyText;
      // Collapsing can only shorten a text.
      return least === 0 || type.facets.whiteSpace?.value !== 'collapse' ? Shortcut.Length : Shortcut.Text;
    case 'anyURI':
      return note.patterns || limitsLength ? Shortcut.Text : Shortcut.Uri;
    case 'decimal':
    case 'float':
    case 'double':
      return note.patterns ? Shortcut.None : Shortcut.Number;
    case 'date':
      return note.patterns || note.explicitTimezone ? Shortcut.None : Shortcut.Date;
    case 'dateTime':
      return note.patterns || note.explicitTimezone ? Shortcut.None : Shortcut.DateTime;
    case 'time':
      return note.patterns || note.bounds || note.explicitTimezone ? Shortcut.None : Shortcut.Time;
    case 'hexBinary':
    case 'base64Binary':
      return Shortcut.None;
    default:
      return Shortcut.Enumerated;
  }
}

function isAnyNumber({ primitive, facets }: SimpleType): boolean {
  const isNumber = primitive === 'decimal' || primitive === 'float' || primitive === 'double';
  return isNumber && Object.entries(facets).every(([name, facet]) => name === 'whiteSpace' || !facet);
}

const namespaceDependence = new WeakMap<SimpleType, boolean>();

/** Whether the meaning of a type's text depends on the prefixes in scope. */
export function dependsOnNamespaces(type: SimpleType): boolean {
  if (type.variety === 'atomic') return type.primitive === 'QName' || type.primitive === 'NOTATION';
  if (!namespaceDependence.has(type)) {
    namespaceDependence.set(type, (type.memberTypes ?? [type.itemType!]).some(dependsOnNamespaces));
  }
  return namespaceDependence.get(type)!;
}

const xpathNeeds = new WeakMap<SimpleType, boolean>();

/** Whether a type has assertions, or its item type or a member has. */
export function needsXPath(type: SimpleType): boolean {
  if (type.assertions || type.variety === 'atomic') return type.assertions !== undefined;
  if (!xpathNeeds.has(type)) xpathNeeds.set(type, (type.memberTypes ?? [type.itemType!]).some(needsXPath));
  return xpathNeeds.get(type)!;
}

interface Range {
  safeMinimum: number;
  safeMaximum: number;
}

const NO_RANGE: Range = { safeMinimum: 1, safeMaximum: -1 };

/** What lets the core pass a value without comparing it with the bounds of its type. */
export function safeValues(note: SimpleTypeNote): Range & { safeDigits: number } {
  if (note.primitive === 'date' || note.primitive === 'dateTime')
    return { ...safeYears(note), safeDigits: 0 };
  const range = safeNumbers(note);
  return { ...range, safeDigits: range.safeMinimum <= 0 ? safeDigits(note) : 0 };
}

const numberOf = (literal: string): number => Number(literal.replace('INF', 'Infinity'));

/** Whole numbers that surely lie within a type's bounds, as do all numbers between them. */
function safeNumbers({ primitive, bounds = [] }: SimpleTypeNote): Range {
  // Beyond 2^24, rounding to a float could carry a value across a whole number.
  const reach = primitive === 'float' ? 2 ** 23 : 2 ** 30;
  let safeMinimum = -reach;
  let safeMaximum = reach;
  for (const { facet, value } of bounds) {
    const bound = numberOf(value);
    if (Number.isNaN(bound)) return NO_RANGE;
    const exact = /^[+-]?\d+(\.0*)?$/.test(value) && facet.endsWith('Inclusive');
    const margin = exact ? 0 : 1;
    if (facet.startsWith('min')) safeMinimum = Math.max(safeMinimum, Math.ceil(bound) + margin);
    else safeMaximum = Math.min(safeMaximum, Math.floor(bound) - margin);
  }
  return safeMinimum > safeMaximum ? NO_RANGE : { safeMinimum, safeMaximum };
}

/** How many digits are surely too few to reach the upper bound. The core looks at 16. */
function safeDigits({ bounds = [], totalDigits = Infinity }: SimpleTypeNote): number {
  const upper = bounds.filter(({ facet }) => facet.startsWith('max')).map(({ value }) => numberOf(value));
  // The margin is wider than any rounding of the bound or the value.
  const reach = Math.min(...upper) * 0.999;
  let digits = 0;
  while (digits < Math.min(totalDigits, 16) && 10 ** (digits + 1) < reach) digits++;
  return digits;
}

/** Time zones can carry both a bound and a value into the next year, so these keep two years away. */
function safeYears({ bounds = [] }: SimpleTypeNote): Range {
  let safeMinimum = 0;
  let safeMaximum = 9999;
  for (const { facet, value } of bounds) {
    const year = Number.parseInt(value, 10);
    if (facet.startsWith('min')) safeMinimum = Math.max(safeMinimum, year + 2);
    else safeMaximum = Math.min(safeMaximum, year - 2);
  }
  return safeMinimum > safeMaximum ? NO_RANGE : { safeMinimum, safeMaximum };
}
