/** Schema components as read-only data. The graph has cycles. What only XSD 1.1 has is absent unless it is used. */
import type { NamespaceContext, QName } from './names.js';
import type { Position } from './position.js';

/** A version of XML Schema. */
export type XsdVersion = '1.0' | '1.1';

export interface Annotated {
  /** Where it is written; built-in components have no position. */
  readonly position?: Position;
  /** The text of its `xs:documentation` elements. */
  readonly documentation?: string;
  /** @internal The content of each of them as written, with any elements. */
  readonly documentationMarkup?: readonly string[];
}

/** A way in which one component comes from another, as `block` and `final` name it. */
export type Derivation = 'extension' | 'restriction' | 'list' | 'union' | 'substitution';

/** A value as a schema writes it: a facet's bound, an enumeration member, a default. */
export interface Literal {
  /** As written, before the type normalises its white space. */
  readonly text: string;
  /** The type that reads it. The text is valid for this type. */
  readonly type: SimpleType;
  readonly namespaces: NamespaceContext;
}

export interface ValueConstraint extends Literal {
  readonly kind: 'default' | 'fixed';
}

/** The local name of a primitive type. */
export type PrimitiveName =
  | 'string'
  | 'boolean'
  | 'decimal'
  | 'float'
  | 'double'
  | 'duration'
  | 'dateTime'
  | 'time'
  | 'date'
  | 'gYearMonth'
  | 'gYear'
  | 'gMonthDay'
  | 'gDay'
  | 'gMonth'
  | 'hexBinary'
  | 'base64Binary'
  | 'anyURI'
  | 'QName'
  | 'NOTATION';

/** How the white space of a value is normalised. */
export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** Whether a date or a time must have a time zone. */
export type ExplicitTimezone = 'required' | 'prohibited' | 'optional';

/** An XPath 2.0 expression, with what is needed to read its names. */
export interface XPathExpression {
  /** As written, with its white space. */
  readonly xpath: string;
  readonly namespaces: NamespaceContext;
  /** The namespace of element and type names without a prefix, from `xpathDefaultNamespace`. */
  readonly defaultNamespace: string;
  /** Where the attribute that holds it is written. */
  readonly position?: Position;
}

/** `xs:assert` of a complex type, or the facet `xs:assertion`. */
export interface Assertion extends Annotated {
  readonly kind: 'assertion';
  readonly test: XPathExpression;
  /** What its `xerces:message` or `saxon:message` attribute says when it fails. */
  readonly message?: string;
}

/** One constraint on the values of a simple type. */
export interface Facet<Value> extends Annotated {
  readonly value: Value;
  readonly fixed: boolean;
  /** The type whose derivation step set it. */
  readonly owner: SimpleType;
}

export interface EnumerationMember extends Literal, Annotated {}

/** The facets that are in force for a simple type. */
export interface Facets {
  readonly length?: Facet<number>;
  readonly minLength?: Facet<number>;
  readonly maxLength?: Facet<number>;
  /** One entry for each derivation step, base first. All steps apply; within one, any pattern may match. */
  readonly pattern?: readonly Facet<readonly string[]>[];
  readonly enumeration?: Facet<readonly EnumerationMember[]>;
  readonly whiteSpace?: Facet<WhiteSpace>;
  readonly minInclusive?: Facet<Literal>;
  readonly minExclusive?: Facet<Literal>;
  readonly maxInclusive?: Facet<Literal>;
  readonly maxExclusive?: Facet<Literal>;
  readonly totalDigits?: Facet<number>;
  readonly fractionDigits?: Facet<number>;
  readonly explicitTimezone?: Facet<ExplicitTimezone>;
}

/** The name of a facet, such as `maxLength`. */
export type FacetName = keyof Facets;

/** An `xs:simpleType`, or a built-in type. */
export interface SimpleType extends Annotated {
  readonly kind: 'simpleType';
  /** Absent for an anonymous type. */
  readonly name?: QName;
  /** What an anonymous type is written in. */
  readonly parent?: ElementDeclaration | AttributeDeclaration | TypeDefinition;
  readonly builtIn: boolean;
  /** `xs:anyType` for `xs:anySimpleType`, which in turn is the base of primitives and of new lists and unions. */
  readonly base: TypeDefinition;
  readonly derivation: 'restriction' | 'list' | 'union';
  /** `xs:anySimpleType` and `xs:anyAtomicType` are atomic and have no primitive. `xs:error` is a union of nothing. */
  readonly variety: 'atomic' | 'list' | 'union';
  readonly primitive?: PrimitiveName;
  readonly itemType?: SimpleType;
  /** As written: a member may itself be a union, with facets of its own. */
  readonly memberTypes?: readonly SimpleType[];
  /** The facets in force, inherited ones too. */
  readonly facets: Facets;
  /** The `assertion` facets in force, inherited ones first. */
  readonly assertions?: readonly Assertion[];
  readonly final: ReadonlySet<Derivation>;
}

/** Elements that may come besides those of the content model: anywhere, or only after them. */
export interface OpenContent {
  readonly mode: 'interleave' | 'suffix';
  readonly wildcard: Wildcard;
}

/** What an element of a complex type may hold. */
export type Content =
  | { readonly kind: 'empty' }
  | { readonly kind: 'simple'; readonly type: SimpleType }
  /** For an extension, the particle is the sequence of the base's particle and the added one. */
  | { readonly kind: 'elements' | 'mixed'; readonly particle: Particle; readonly openContent?: OpenContent };

/** An `xs:complexType`, with all that it inherits. */
export interface ComplexType extends Annotated {
  readonly kind: 'complexType';
  readonly name?: QName;
  readonly parent?: ElementDeclaration;
  readonly builtIn: boolean;
  /** Absent only for `xs:anyType`. */
  readonly base?: TypeDefinition;
  readonly derivation: 'extension' | 'restriction';
  readonly abstract: boolean;
  readonly content: Content;
  /** The uses in force: inherited ones first, prohibited ones left out. */
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard?: Wildcard;
  /** Those in force, inherited ones first. */
  readonly assertions?: readonly Assertion[];
  readonly final: ReadonlySet<Derivation>;
  readonly block: ReadonlySet<Derivation>;
}

/** A simple or a complex type. */
export type TypeDefinition = SimpleType | ComplexType;

/** `xs:alternative`: the type that an element has if its attributes pass the test. */
export interface TypeAlternative extends Annotated {
  readonly kind: 'alternative';
  /** Only the last alternative of an element may lack one, and then it always applies. */
  readonly test?: XPathExpression;
  readonly type: TypeDefinition;
}

/** An `xs:element` that has a name. */
export interface ElementDeclaration extends Annotated {
  readonly kind: 'element';
  readonly name: QName;
  /** What a local declaration is written in; absent for a global one. */
  readonly parent?: ComplexType | GroupDefinition;
  readonly type: TypeDefinition;
  /** The first that applies gives the element its type. If none does, it has `type`. */
  readonly alternatives?: readonly TypeAlternative[];
  /** Read as `xs:string` when the content is mixed. */
  readonly valueConstraint?: ValueConstraint;
  readonly nillable: boolean;
  readonly abstract: boolean;
  /** The first of `substitutionHeads`. */
  readonly substitutionHead?: ElementDeclaration;
  /** The elements that its `substitutionGroup` names. XSD 1.0 allows only one. */
  readonly substitutionHeads: readonly ElementDeclaration[];
  /** The other elements that may stand in its place: transitive, without abstract and blocked ones. */
  readonly substitutes: readonly ElementDeclaration[];
  readonly identityConstraints: readonly IdentityConstraint[];
  readonly final: ReadonlySet<Derivation>;
  readonly block: ReadonlySet<Derivation>;
}

/** An `xs:attribute` that has a name. */
export interface AttributeDeclaration extends Annotated {
  readonly kind: 'attribute';
  readonly name: QName;
  /** What a local declaration is written in; absent for a global one. */
  readonly parent?: ComplexType | AttributeGroupDefinition;
  readonly type: SimpleType;
  readonly valueConstraint?: ValueConstraint;
  /** The type alternatives of descendant elements see it as if it were their own. */
  readonly inheritable?: boolean;
}

/** An attribute as one complex type or group has it. */
export interface AttributeUse extends Annotated {
  readonly kind: 'attributeUse';
  readonly declaration: AttributeDeclaration;
  readonly required: boolean;
  /** The one in force: the use's own, or else the declaration's. */
  readonly valueConstraint?: ValueConstraint;
  /** The use's own setting, or else the declaration's. */
  readonly inheritable?: boolean;
  /** From `wsdl:arrayType="xs:int[][]"`, the name before the brackets. Nothing checks that it is defined. */
  readonly arrayItemType?: QName;
  /** The brackets, innermost array first: `['[]', '[]']`, or `['[,]']` for two dimensions. */
  readonly arrayRanks?: readonly string[];
}

/** A term with its occurrence bounds. */
export interface Particle extends Annotated {
  readonly kind: 'particle';
  readonly minOccurs: number;
  /** At least 1; `Infinity` for `unbounded`. */
  readonly maxOccurs: number;
  readonly term: Term;
}

/** What a particle stands for. */
export type Term = ElementDeclaration | ModelGroup | Wildcard;

/** An `xs:sequence`, `xs:choice` or `xs:all`. */
export interface ModelGroup extends Annotated {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
  /** The named group that this is the body of. All references to it share this object. */
  readonly definition?: GroupDefinition;
}

/**
 * A name that a wildcard's `notQName` rules out. `##defined` stands for the names of all global declarations, and
 * `##definedSibling` for those of the elements in the same content model.
 */
export type DisallowedName = QName | '##defined' | '##definedSibling';

/** A set of namespaces: those listed, or all but those. `##any` is `{ except: true, namespaces: [] }`. */
export interface NamespaceConstraint {
  readonly except: boolean;
  readonly namespaces: readonly string[];
  /** Names that it refuses although it allows their namespaces. */
  readonly disallowedNames?: readonly DisallowedName[];
}

export interface Wildcard extends Annotated, NamespaceConstraint {
  readonly kind: 'wildcard';
  readonly processContents: 'strict' | 'lax' | 'skip';
}

/** A named `xs:group`. */
export interface GroupDefinition extends Annotated {
  readonly kind: 'group';
  readonly name: QName;
  readonly modelGroup: ModelGroup;
}

/** A named `xs:attributeGroup`. */
export interface AttributeGroupDefinition extends Annotated {
  readonly kind: 'attributeGroup';
  readonly name: QName;
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard?: Wildcard;
}

/** An `xs:notation`. */
export interface NotationDeclaration extends Annotated {
  readonly kind: 'notation';
  readonly name: QName;
  readonly publicId?: string;
  readonly systemId?: string;
}

/** `*` leaves both parts out, `prefix:*` the local name. */
export type NameTest = Partial<QName>;

/** One branch of a selector or a field. Steps of `.` are left out. */
export interface IdentityPath {
  /** It starts with `.//`. */
  readonly descendant: boolean;
  readonly steps: readonly NameTest[];
  readonly attribute?: NameTest;
}

export interface IdentityExpression {
  readonly xpath: string;
  readonly paths: readonly IdentityPath[];
}

/** An `xs:key`, `xs:keyref` or `xs:unique`. */
export interface IdentityConstraint extends Annotated {
  readonly kind: 'key' | 'keyref' | 'unique';
  readonly name: QName;
  /** The element that defines it. In XSD 1.1 others may refer to it, and then list it too. */
  readonly parent: ElementDeclaration;
  readonly selector: IdentityExpression;
  readonly fields: readonly IdentityExpression[];
  /** What a keyref refers to. */
  readonly referencedKey?: IdentityConstraint;
}

/** The named components of a schema, each by its Clark name, in the order of their documents. */
export interface SchemaModel {
  readonly xsdVersion: XsdVersion;
  readonly elements: ReadonlyMap<string, ElementDeclaration>;
  readonly attributes: ReadonlyMap<string, AttributeDeclaration>;
  /** Without the built-in types. */
  readonly types: ReadonlyMap<string, TypeDefinition>;
  readonly groups: ReadonlyMap<string, GroupDefinition>;
  readonly attributeGroups: ReadonlyMap<string, AttributeGroupDefinition>;
  readonly notations: ReadonlyMap<string, NotationDeclaration>;
  readonly identityConstraints: ReadonlyMap<string, IdentityConstraint>;
  /** The namespaces of the files that were asked for, unless an earlier one imports them. */
  readonly entryNamespaces?: ReadonlySet<string>;
  /** @internal The prefixes that the root of each schema document declares. */
  readonly prefixes?: readonly { readonly targetNamespace: string; readonly declared: NamespaceContext }[];
}
