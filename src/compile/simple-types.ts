import {
  BoundRecord,
  EnumerationRecord,
  Order,
  PatternRecord,
  Primitive,
  Role,
  SimpleFlag,
  SimpleRecord,
  Syntax,
  UNBOUNDED,
  Variety,
  WhiteSpace,
} from '../../assembly/layout/tables.js';
import type { Literal, PrimitiveName, SimpleType, XsdVersion } from '../model/components.js';
import type { BoundName, SimpleTypeNote } from '../model/notes.js';
import { compilePatterns, type PatternProgram } from './pattern/index.js';
import { needsXPath, safeValues, shortcutFor } from './shortcuts.js';
import type { TestCompiler } from './tests.js';
import type { TableWriter } from './writer.js';

const PRIMITIVES: Record<PrimitiveName, Primitive> = {
  string: Primitive.String,
  boolean: Primitive.Boolean,
  decimal: Primitive.Decimal,
  float: Primitive.Float,
  double: Primitive.Double,
  duration: Primitive.Duration,
  dateTime: Primitive.DateTime,
  time: Primitive.Time,
  date: Primitive.Date,
  gYearMonth: Primitive.GYearMonth,
  gYear: Primitive.GYear,
  gMonthDay: Primitive.GMonthDay,
  gDay: Primitive.GDay,
  gMonth: Primitive.GMonth,
  hexBinary: Primitive.HexBinary,
  base64Binary: Primitive.Base64Binary,
  anyURI: Primitive.AnyUri,
  QName: Primitive.QName,
  NOTATION: Primitive.Notation,
};
const VARIETIES = { atomic: Variety.Atomic, list: Variety.List, union: Variety.Union };
const WHITE_SPACES = {
  preserve: WhiteSpace.Preserve,
  replace: WhiteSpace.Replace,
  collapse: WhiteSpace.Collapse,
};
const ROLES: Record<string, Role> = { ID: Role.Id, IDREF: Role.IdRef, ENTITY: Role.Entity };
const SYNTAXES: Record<string, Syntax> = {
  integer: Syntax.Integer,
  language: Syntax.Language,
  NMTOKEN: Syntax.NmToken,
  Name: Syntax.Name,
  NCName: Syntax.NcName,
  yearMonthDuration: Syntax.YearMonthDuration,
  dayTimeDuration: Syntax.DayTimeDuration,
};
const TIMEZONES = {
  optional: 0,
  required: SimpleFlag.TimezoneRequired,
  prohibited: SimpleFlag.TimezoneProhibited,
};
const ALLOWED_ORDERS: Record<BoundName, number> = {
  minInclusive: Order.Greater | Order.Equal,
  minExclusive: Order.Greater,
  maxInclusive: Order.Less | Order.Equal,
  maxExclusive: Order.Less,
};
const BOUND_NAMES = Object.keys(ALLOWED_ORDERS) as BoundName[];

export interface CompiledSimpleType {
  address: number;
  note: number;
  role: Role;
}

interface CompiledEnumeration {
  address: number;
  texts: string[];
}

/** A pattern is compiled once, though it is written both for checking its schema and for validating. */
const programs = new WeakMap<readonly string[], PatternProgram>();

export class SimpleTypeCompiler {
  /** The values of `xs:NOTATION`, if they are to be checked. XSD 1.1 lets a schema use it without an enumeration. */
  notations: readonly Literal[] | undefined;
  private readonly compiled = new Map<SimpleType, CompiledSimpleType>();
  private readonly patterns = new Map<string, number>();
  private readonly enumerations = new Map<readonly Literal[], CompiledEnumeration>();

  constructor(
    private readonly writer: TableWriter,
    private readonly keyOf: (literal: Literal) => Uint8Array,
    private readonly version: XsdVersion,
    private readonly tests: TestCompiler,
  ) {}

  compile(type: SimpleType): CompiledSimpleType {
    let compiled = this.compiled.get(type);
    if (!compiled) {
      compiled = this.write(type);
      this.compiled.set(type, compiled);
    }
    return compiled;
  }

  private write(type: SimpleType): CompiledSimpleType {
    const { writer } = this;
    const { facets } = type;
    const item = type.itemType && this.compile(type.itemType);
    const members = type.memberTypes?.map((member) => this.compile(member)) ?? [];
    const builtIn = nearestBuiltIn(type);
    const values = facets.enumeration?.value ?? (type.primitive === 'NOTATION' ? this.notations : undefined);
    const enumeration = values && this.enumeration(values);
    const note = describe(type, builtIn, members, enumeration?.texts);
    note.assertions = this.tests.assertions(type.assertions, 'assertion');
    const syntax = syntaxOf(builtIn);
    const parts = item ? [item] : members;
    const role = ROLES[note.builtIn] ?? parts.find((part) => part.role !== Role.None)?.role ?? Role.None;

    const bounds = (note.bounds ?? []).map(({ facet }) =>
      writer.add(BoundRecord, {
        key: writer.text(this.keyOf(facets[facet]!.value)),
        allowed: ALLOWED_ORDERS[facet],
      }),
    );
    const compiled = { note: writer.note(note), role };
    const address = writer.add(SimpleRecord, {
      shortcut: shortcutFor(type, note, syntax !== Syntax.Any),
      variety: VARIETIES[type.variety],
      primitive: PRIMITIVES[type.primitive ?? 'string'],
      syntax,
      whiteSpace: WHITE_SPACES[facets.whiteSpace?.value ?? 'preserve'],
      minLength: toWord(note.length ?? note.minLength ?? 0),
      maxLength: toWord(note.length ?? note.maxLength),
      longLengths: writer.optionalList(longLengths(note)),
      totalDigits: toWord(note.totalDigits),
      fractionDigits: toWord(note.fractionDigits),
      bounds: writer.optionalList(bounds),
      patterns: writer.optionalList((note.patterns ?? []).map((step) => this.pattern(step))),
      enumeration: enumeration?.address ?? 0,
      item: item?.address ?? 0,
      members: type.variety === 'union' ? writer.list(members.map((member) => member.address)) : 0,
      flags:
        (this.version === '1.1' ? SimpleFlag.Xsd11 : 0) |
        TIMEZONES[note.explicitTimezone ?? 'optional'] |
        (type.assertions ? SimpleFlag.HasAssertions : 0) |
        (needsXPath(type) ? SimpleFlag.NeedsXPath : 0),
      // V8 defines every field that follows a spread the slow way.
      ...compiled,
      ...safeValues(note),
    });
    return { address, ...compiled };
  }

  private pattern(alternatives: readonly string[]): number {
    const source = alternatives.join('|');
    let address = this.patterns.get(source);
    if (address) return address;
    const program = programs.get(alternatives) ?? compilePatterns(alternatives);
    programs.set(alternatives, program);
    const { writer } = this;
    address = writer.add(PatternRecord, {
      classCount: program.classCount,
      asciiClasses: writer.array(program.asciiClasses),
      rangeCount: program.rangeStarts.length,
      rangeStarts: writer.array(program.rangeStarts),
      rangeClasses: writer.array(program.rangeClasses),
      sets: writer.array(program.sets),
      stateCount: program.states.length / 2,
      states: writer.array(program.states),
      start: program.start,
    });
    this.patterns.set(source, address);
    return address;
  }

  /** Types that inherit an enumeration share it. */
  private enumeration(members: readonly Literal[]): CompiledEnumeration {
    let compiled = this.enumerations.get(members);
    if (!compiled) {
      const { writer } = this;
      const keys = writer.list(members.map((member) => writer.text(this.keyOf(member))));
      compiled = { address: writer.add(EnumerationRecord, { keys }), texts: members.map(({ text }) => text) };
      this.enumerations.set(members, compiled);
    }
    return compiled;
  }
}

function toWord(count = Infinity): number {
  return Math.min(count, UNBOUNDED);
}

function longLengths({ length, minLength = 0, maxLength = Infinity }: SimpleTypeNote): number[] {
  const lengths = [length ?? minLength, length ?? maxLength];
  if (lengths.every((count) => count < UNBOUNDED || count === Infinity)) return [];
  return lengths.flatMap((count) => [count >>> 0, toWord(Math.floor(count / 2 ** 32))]);
}

const nearestBuiltIns = new WeakMap<SimpleType, SimpleType>();

function nearestBuiltIn(type: SimpleType): SimpleType {
  let ancestor = type;
  while (!ancestor.builtIn) ancestor = nearestBuiltIns.get(ancestor) ?? (ancestor.base as SimpleType);
  if (ancestor !== type) nearestBuiltIns.set(type, ancestor);
  return ancestor;
}

function syntaxOf(builtIn: SimpleType): Syntax {
  const own = SYNTAXES[builtIn.name!.localName];
  return own ?? (builtIn.base.kind === 'simpleType' ? syntaxOf(builtIn.base) : Syntax.Any);
}

function describe(
  type: SimpleType,
  builtIn: SimpleType,
  members: CompiledSimpleType[],
  enumeration: string[] | undefined,
): SimpleTypeNote {
  const { facets } = type;
  const orNone = <T>(items: T[] | undefined) => (items?.length ? items : undefined);
  return {
    kind: 'simpleType',
    name: type.name,
    position: type.position,
    builtIn: builtIn.name!.localName,
    variety: type.variety,
    primitive: type.primitive,
    length: facets.length?.value,
    minLength: facets.minLength?.value,
    maxLength: facets.maxLength?.value,
    totalDigits: facets.totalDigits?.value,
    fractionDigits: facets.fractionDigits?.value,
    explicitTimezone: facets.explicitTimezone?.value,
    bounds: orNone(
      BOUND_NAMES.filter((facet) => facets[facet]).map((facet) => ({
        facet,
        value: facets[facet]!.value.text.trim(),
      })),
    ),
    // The core knows the patterns of the built-in types as syntaxes.
    patterns: orNone(facets.pattern?.filter(({ owner }) => !owner.builtIn).map(({ value }) => value)),
    enumeration,
    members: orNone(members.map(({ note }) => note)),
  };
}
