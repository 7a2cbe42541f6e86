/** Types derived in code. The facets become the nodes that a schema would have, so the builder's rules check them. */
import { deriveByRestriction, draftSimpleType } from '../build/components/simple-type.js';
import { BuildContext, type BuildOptions } from '../build/context.js';
import type { SchemaNode } from '../build/node.js';
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { anyAtomicType, anySimpleType } from '../model/builtins.js';
import type { ExplicitTimezone, FacetName, SimpleType, WhiteSpace } from '../model/components.js';
import { XSD_NAMESPACE, type NamespaceContext, type QName } from '../model/names.js';

type Spelling = string | number | bigint;

/** Of several patterns, any one may match. */
export interface FacetSettings {
  length?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string | readonly string[];
  enumeration?: readonly Spelling[];
  whiteSpace?: WhiteSpace;
  minInclusive?: Spelling;
  minExclusive?: Spelling;
  maxInclusive?: Spelling;
  maxExclusive?: Spelling;
  totalDigits?: number;
  fractionDigits?: number;
  /** For the date and time types of an XSD 1.1 schema. */
  explicitTimezone?: ExplicitTimezone;
}

export interface Restriction {
  facets: FacetSettings;
  fixed: readonly FacetName[];
  namespaces: NamespaceContext;
}

/** For what has no place in any file. */
export const NOWHERE = Object.freeze({ line: 1, column: 1, offset: 0 });

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isString = (value: unknown) => typeof value === 'string';
const isSpelling = (value: unknown) => ['string', 'number', 'bigint'].includes(typeof value);
const areAll = (test: Rule[1]) => (value: unknown) =>
  Array.isArray(value) && value.length > 0 && value.every(test);
const count = (least: number): Rule => [
  `a whole number of at least ${least}`,
  (value) => Number.isSafeInteger(value) && (value as number) >= least,
];
const BOUND: Rule = ['a string, a number or a bigint', isSpelling];

const RULES: Record<FacetName, Rule> = {
  length: count(0),
  minLength: count(0),
  maxLength: count(0),
  pattern: ['a string, or an array of at least one', (value) => isString(value) || areAll(isString)(value)],
  enumeration: ['an array of at least one string, number or bigint', areAll(isSpelling)],
  whiteSpace: [
    "'preserve', 'replace' or 'collapse'",
    (value) => value === 'preserve' || value === 'replace' || value === 'collapse',
  ],
  minInclusive: BOUND,
  minExclusive: BOUND,
  maxInclusive: BOUND,
  maxExclusive: BOUND,
  totalDigits: count(1),
  fractionDigits: count(0),
  explicitTimezone: [
    "'required', 'prohibited' or 'optional'",
    (value) => value === 'required' || value === 'prohibited' || value === 'optional',
  ],
};

export function checkFacetName(name: string): asserts name is FacetName {
  if (Object.hasOwn(RULES, name)) return;
  throw new RangeError(`There is no facet '${name}'. The facets are ${Object.keys(RULES).join(', ')}.`);
}

/** The type is fit for use only if there are no diagnostics. */
export function restrictType(
  base: SimpleType,
  restriction: Restriction,
  notations: readonly QName[],
  options: BuildOptions,
): { type: SimpleType; diagnostics: DiagnosticDraft[] } {
  if (base === anySimpleType || base === anyAtomicType) {
    const key = base === anySimpleType ? 'cos-st-restricts.1.1' : 'cos-st-restricts.1.1/atomic';
    return { type: base, diagnostics: [{ key, position: NOWHERE }] };
  }
  const context = new BuildContext(options);
  const node = nodeOf('restriction', {}, restriction.namespaces, facetNodes(restriction));
  for (const { namespace, localName } of notations) {
    context.symbols.spaces.notation.set(context.name(namespace, localName), node);
  }
  const draft = { ...draftSimpleType(node, undefined), position: undefined };
  return { type: deriveByRestriction(context, node, draft, base), diagnostics: context.diagnostics };
}

function facetNodes({ facets, fixed, namespaces }: Restriction): SchemaNode[] {
  for (const name of fixed) {
    checkFacetName(name);
    if (facets[name] === undefined || name === 'pattern' || name === 'enumeration') {
      throw new RangeError(
        `${name} cannot be fixed. Fix only facets that are set here, but not pattern or enumeration.`,
      );
    }
  }
  return Object.entries(facets).flatMap(([name, setting]: [string, unknown]) => {
    checkFacetName(name);
    if (setting === undefined) return [];
    const [expected, test] = RULES[name];
    if (!test(setting)) throw new TypeError(`${name} must be ${expected}.`);
    const spell = (value: unknown) => ({ value: String(value), fixed: String(fixed.includes(name)) });
    return [setting].flat().map((value) => nodeOf(name, spell(value), namespaces));
  });
}

function nodeOf(
  name: string,
  attributes: SchemaNode['attributes'],
  namespaces: NamespaceContext,
  children: SchemaNode[] = [],
): SchemaNode {
  const xml = {
    namespace: XSD_NAMESPACE,
    localName: name,
    attributes: [],
    children: [],
    text: '',
    content: [],
    markup: '',
    isBlank: true,
    isPlainAnnotation: false,
    namespaces,
    position: NOWHERE,
  };
  const document = { file: '', root: xml, targetNamespace: '', chameleon: false, links: [] };
  return {
    name,
    attributes,
    children,
    documentationMarkup: undefined,
    damaged: false,
    xml,
    document,
    schema: undefined,
  };
}
