import type { Datatypes } from '../compile/datatypes.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import { Random } from '../sample/random.js';
import { ValueSampler } from '../sample/values/index.js';
import { SchemaError, ValidationError } from '../diagnostics/errors.js';
import type { Locale } from '../diagnostics/locale.js';
import type { DiagnosticDraft, MessageDraft } from '../diagnostics/draft.js';
import { builtInSimpleType } from '../model/builtins.js';
import type { Derivation, FacetName, Facets, Literal, SimpleType } from '../model/components.js';
import { fundamentalFacets, type FundamentalFacets } from '../model/fundamental-facets.js';
import { XML_NAMESPACE, type NamespaceContext, type QName } from '../model/names.js';
import { acceptsAnyString, applicableFacets, nearestBuiltIn } from '../model/simple-types.js';
import type { ValidationResult } from '../validate/validator.js';
import {
  canonicalLiteral,
  lengthOfLiteral,
  normalizeLiteral,
  parseLiteral,
  printLiteral,
  type TypedValue,
} from './literals.js';
import { checkFacetName, type FacetSettings, type Restriction } from './restrict.js';

/** The options of the methods that read a literal. */
export interface ValueOptions {
  /** The namespace of each prefix, for QNames. The empty prefix holds the default namespace. */
  namespaces?: Readonly<Record<string, string>> | ReadonlyMap<string, string>;
  locale?: Locale;
}

/** The options of `Datatype.restrict`. */
export interface RestrictOptions extends ValueOptions {
  /** Those of the given facets that further restrictions may not change. */
  fixed?: readonly FacetName[];
}

const DATATYPE_OPTIONS: OptionNames<RestrictOptions> = { namespaces: true, locale: true, fixed: true };

/**
 * What a datatype shares with the others of its schema.
 * @internal
 */
export interface Family {
  readonly checker: Datatypes;
  readonly notations: readonly QName[];
  /** The same object each time for one type. */
  of(type: SimpleType): Datatype;
  restrict(base: SimpleType, restriction: Restriction): Datatype | DiagnosticDraft[];
  render(message: MessageDraft, locale?: Locale): Diagnostic;
}

/** A simple type that can check values. Methods that need a valid text throw a `ValidationError` for any other. */
export class Datatype {
  readonly #family: Family;
  /** The component in the model. */
  readonly definition: SimpleType;
  readonly name: QName | undefined;
  readonly variety: SimpleType['variety'];
  /** The facets in force, inherited ones too. */
  readonly facets: Facets;
  /** The kinds of derivation that it forbids. */
  readonly final: ReadonlySet<Derivation>;

  /** @internal */
  constructor(definition: SimpleType, family: Family) {
    this.#family = family;
    this.definition = definition;
    this.name = definition.name;
    this.variety = definition.variety;
    this.facets = definition.facets;
    this.final = definition.final;
    Object.freeze(this);
  }

  /** Absent for `xs:anySimpleType`. */
  get base(): Datatype | undefined {
    const { base } = this.definition;
    return base.kind === 'simpleType' ? this.#family.of(base) : undefined;
  }

  /** Absent for lists, unions and `xs:anySimpleType`. */
  get primitive(): Datatype | undefined {
    const { primitive } = this.definition;
    return primitive && this.#family.of(builtInSimpleType(primitive));
  }

  get nearestBuiltIn(): Datatype {
    return this.#family.of(nearestBuiltIn(this.definition));
  }

  get itemType(): Datatype | undefined {
    const { itemType } = this.definition;
    return itemType && this.#family.of(itemType);
  }

  get memberTypes(): Datatype[] | undefined {
    return this.definition.memberTypes?.map((member) => this.#family.of(member));
  }

  /** False for a type with any pattern, even `.*`. */
  get acceptsAnyString(): boolean {
    return acceptsAnyString(this.definition);
  }

  get fundamentalFacets(): FundamentalFacets {
    return fundamentalFacets(this.definition);
  }

  /** Whether a restriction of this type may set the facet, may only repeat it, or may not have it. */
  facetStatus(name: FacetName): 'applicable' | 'fixed' | 'not-allowed' {
    checkFacetName(name);
    if (!applicableFacets(this.definition, this.#family.checker.xsdVersion).includes(name))
      return 'not-allowed';
    return name !== 'pattern' && this.facets[name]?.fixed ? 'fixed' : 'applicable';
  }

  /** Whether a text is a literal of this type. */
  isValid(text: string, options: ValueOptions = {}): boolean {
    return !this.#family.checker.faultOf(this.#literal(text, options));
  }

  /** The same, with a diagnostic that says why not. */
  validate(text: string, options: ValueOptions = {}): ValidationResult {
    const fault = this.#family.checker.faultOf(this.#literal(text, options));
    return {
      valid: !fault,
      errors: fault ? [this.#family.render(fault, options.locale)] : [],
    };
  }

  /** Applies the whiteSpace facet: for a union, that of the member that accepts the text. */
  normalize(text: string, options: ValueOptions = {}): string {
    return normalizeLiteral(this.#family.checker, this.#literal(text, options));
  }

  /** The value that `decode` gives for this text. */
  parse(text: string, options: ValueOptions = {}): TypedValue {
    return parseLiteral(this.#family.checker, this.#valid(text, options));
  }

  /** A valid text for a value of the kind that `parse` gives. */
  print(value: TypedValue, options: ValueOptions = {}): string {
    const text = printLiteral(this.#family.checker, this.definition, value, namespacesOf(options));
    if (text !== undefined) return this.#valid(text, options).text;
    const type = `xs:${nearestBuiltIn(this.definition).name!.localName}`;
    const isName = typeof value === 'string' && ['QName', 'NOTATION'].includes(this.definition.primitive!);
    const key = isName ? 'cvc-datatype-valid/unbound-namespace' : 'cvc-datatype-valid/value-kind';
    return this.#reject(
      { key, params: { value: String(value), type: this.name?.localName ?? type } },
      options,
    );
  }

  /** The one spelling that the spec prefers for the text's value. A pattern facet may refuse it. */
  canonical(text: string, options: ValueOptions = {}): string {
    return canonicalLiteral(this.#family.checker, this.#valid(text, options));
  }

  /** Whether two texts spell the same value. */
  equals(a: string, b: string, options: ValueOptions = {}): boolean {
    return this.compare(a, b, options) === 0;
  }

  /** Undefined where the values differ but have no order, as `P1M` and `P30D`, or any two strings. */
  compare(a: string, b: string, options: ValueOptions = {}): -1 | 0 | 1 | undefined {
    const { checker } = this.#family;
    const comparable = (text: string) => {
      const literal = this.#literal(text, options);
      const fault = checker.check(literal.type, text, literal.namespaces);
      return fault ? this.#reject(checker.faultOf(literal) ?? fault, options) : literal;
    };
    return checker.compare(comparable(a), comparable(b));
  }

  /** In characters, bytes or items. Undefined for values that have no length. */
  lengthOf(text: string, options: ValueOptions = {}): number | undefined {
    return lengthOfLiteral(this.#family.checker, this.#valid(text, options));
  }

  /** A new type with more facets. Throws a `SchemaError` where a schema with them would be refused. */
  restrict(facets: FacetSettings, options: RestrictOptions = {}): Datatype {
    warnOfUnknownOptions('restrict', options, DATATYPE_OPTIONS);
    const restriction = { facets, fixed: options.fixed ?? [], namespaces: namespacesOf(options) };
    const made = this.#family.restrict(this.definition, restriction);
    if (Array.isArray(made))
      throw new SchemaError(made.map((draft) => this.#family.render(draft, options.locale)));
    return made;
  }

  /** A valid text and the prefixes that it needs, the same for the same seed. Undefined if none is found. */
  sample({ seed = 1 }: { seed?: number } = {}):
    { text: string; namespaces: Record<string, string> } | undefined {
    const { checker, notations } = this.#family;
    const value = new ValueSampler(checker, notations).sample(this.definition, { random: new Random(seed) });
    return value && { text: value.text, namespaces: Object.fromEntries(value.namespaces) };
  }

  #literal(text: string, options: ValueOptions): Literal {
    if (typeof text !== 'string') {
      throw new TypeError(
        `The text must be a string, but it is of type ${typeof text}. For a typed value, use print.`,
      );
    }
    warnOfUnknownOptions('Datatype', options, DATATYPE_OPTIONS);
    return { type: this.definition, text, namespaces: namespacesOf(options) };
  }

  #valid(text: string, options: ValueOptions): Literal {
    const literal = this.#literal(text, options);
    const fault = this.#family.checker.faultOf(literal);
    return fault ? this.#reject(fault, options) : literal;
  }

  #reject(fault: MessageDraft, { locale }: ValueOptions): never {
    throw new ValidationError([this.#family.render(fault, locale)]);
  }
}

function namespacesOf({ namespaces = {} }: ValueOptions): NamespaceContext {
  const entries = Symbol.iterator in namespaces ? [...namespaces] : Object.entries(namespaces);
  for (const [prefix, namespace] of entries) {
    if (typeof namespace !== 'string')
      throw new TypeError(`The namespace of the prefix '${prefix}' must be a string.`);
  }
  return new Map(entries).set('xml', XML_NAMESPACE);
}
