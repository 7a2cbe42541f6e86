/**
 * A rule set as plain data, so that a cache, a thread or a bundle can carry it. Includes, abstract patterns
 * and abstract rules are expanded, and the phase is chosen.
 */
import type { QName } from '../model/names.js';
import type { Position } from '../model/position.js';

export const SCHEMATRON_NAMESPACE = 'http://purl.oclc.org/dsdl/schematron';
export const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

export interface RuleSet {
  /** Expressions have the semantics of XPath 1.0. */
  xpath1: boolean;
  /** Some faults that published rules have are only warnings. */
  lax: boolean;
  title?: string;
  schemaVersion?: string;
  /** Absent if every pattern is active. */
  phase?: string;
  /** What the `ns` elements declare. */
  namespaces: Prefixes;
  variables: Variable[];
  phaseVariables: Variable[];
  patterns: Pattern[];
  functions: FunctionDefinition[];
  keys: KeyDefinition[];
  /** The URL of the file that was loaded. */
  url: string;
  /** Where names that a document supplies may lead. Rules that were given as text alone have no folder. */
  folderUrl?: string;
  /** The URL of each file of the rules, by its name in positions. */
  fileUrls: Record<string, string>;
  /** The text of each file that `doc()` and its relatives may ask for, by the URL that they ask with. */
  codeLists: Record<string, string>;
}

export type Prefixes = Record<string, string>;

/** The text of an XPath expression, a match pattern, a sequence type or a name. */
export interface Expression {
  text: string;
  position: Position;
  /** On an XSLT element, the prefixes in scope. They come before those of `ns`. */
  prefixes?: Prefixes;
}

export interface Pattern {
  id?: string;
  title?: string;
  role?: string;
  /** An inactive pattern has no rules here. It is kept because other patterns may use its variables. */
  active: boolean;
  documents?: Expression;
  variables: Variable[];
  rules: Rule[];
}

export interface Rule {
  id?: string;
  flag?: string;
  role?: string;
  context: Expression;
  variables: Variable[];
  assertions: Assertion[];
}

export interface Assertion {
  kind: 'assert' | 'report';
  id?: string;
  flag?: string;
  role?: string;
  see?: string;
  test: Expression;
  /** How many of its rule's variables stand before it. */
  variablesBefore: number;
  /** Its own, or else its rule's. */
  subject?: Expression;
  message: Instruction[];
  diagnostics?: Detail[];
  properties?: Detail[];
}

/** A `diagnostic` or a `property`. */
export interface Detail {
  id: string;
  role?: string;
  scheme?: string;
  language?: string;
  content: Instruction[];
}

/** An expression, or else a sequence constructor. */
export type ValueSource = Expression | Instruction[];

export interface Variable {
  name: Expression;
  type?: Expression;
  value: ValueSource;
}

export interface FunctionDefinition {
  name: Expression;
  type?: Expression;
  parameters: { name: Expression; type?: Expression }[];
  body: Instruction[];
}

export interface KeyDefinition {
  name: Expression;
  match: Expression;
  use: ValueSource;
}

/** An attribute value template: fixed text, and expressions in braces. */
export type ValueTemplate = (string | Expression)[];

export interface PrefixedName extends QName {
  prefix: string;
}

/** A part of a sequence constructor: of a function, of a variable's content, or of a message. */
export type Instruction =
  | { kind: 'text'; text: string }
  | { kind: 'value-of'; value: ValueSource; separator?: ValueTemplate }
  | { kind: 'sequence'; value: ValueSource }
  | { kind: 'variable'; variable: Variable }
  | { kind: 'choose'; branches: { test: Expression; body: Instruction[] }[]; otherwise: Instruction[] }
  | { kind: 'for-each'; select: Expression; body: Instruction[] }
  | {
      kind: 'element';
      name: PrefixedName;
      attributes: { name: PrefixedName; value: ValueTemplate }[];
      body: Instruction[];
    };
