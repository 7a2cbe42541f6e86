/** The planner: the plan so far, and what its passes share. */
import type { Locale } from '../../diagnostics/locale.js';
import type {
  AttributeDeclaration,
  ComplexType,
  ElementDeclaration,
  SchemaModel,
  SimpleType,
  TypeDefinition,
} from '../../model/components.js';
import type { QName } from '../../model/names.js';
import type { WarningDraft } from '../errors.js';
import type { Dialect } from '../patterns/dialects.js';
import { Identifier } from '../print/code.js';
import type { Shaping } from '../shape/shaping.js';
import { Scope, type Naming } from './naming.js';
import { packageNameOf } from './queries.js';
import type {
  Choice,
  Element,
  Named,
  Pattern,
  Plan,
  RecordType,
  Scalar,
  UserCheck,
  ValueType,
} from './types.js';

/** What a language tells the planner about itself. */
export interface Conventions {
  naming: Naming;
  dialect: Dialect;
  /**
   * Whatever `xsi:type` may put in a record's place must be its subclass. Such a restriction then keeps the
   * fields of its base, and the mixed content of a base admits what its extensions add.
   */
  subclassing?: boolean;
  /** The language prints a package for each `Module.packageName`. Without this, `packagePerNamespace` is refused. */
  packages?: boolean;
}

export interface PlanSettings extends Conventions, Shaping {
  locale?: Locale;
  packagePerNamespace?: boolean;
  /** For a language whose values come from `decode`, where only a mapping can change a type: its scalars' names. */
  decodedTypeOf?: (scalar: Scalar) => string;
  /** Changes the plan once it has its fields, and before it has names. */
  reshape?: (plan: Plan) => void;
}

export class Planner {
  readonly plan: Plan = {
    values: [],
    builtIns: [],
    records: [],
    choices: [],
    roots: [],
    patterns: [],
    modules: [],
  };
  readonly warnings: WarningDraft[] = [];
  /** The globals that the plan starts from. */
  readonly selected = new Set<TypeDefinition | ElementDeclaration>();
  readonly values = new Map<SimpleType, ValueType>();
  readonly records = new Map<ComplexType, RecordType>();
  readonly elements = new Map<ElementDeclaration, Element>();
  /** By what they hold. */
  readonly choices = new Map<string, Choice>();
  /** By source; `undefined` for one that the dialect cannot express. */
  readonly patterns = new Map<string, Pattern | undefined>();
  /** The types that elements are declared with. */
  readonly elementTypes = new Set<TypeDefinition>();
  /** The named complex types that derive directly from each type. */
  readonly subtypes = new Map<TypeDefinition, ComplexType[]>();
  /** The records that the schema's content model no longer describes, since a plugin changed their children. */
  readonly reshaped = new Set<RecordType>();
  /** The names of the main package. */
  readonly scope: Scope;
  readonly #scopes = new Map<string, Scope>();

  constructor(
    readonly model: SchemaModel,
    readonly settings: PlanSettings,
  ) {
    this.scope = new Scope(settings.naming, settings.naming.reservedTypes);
    this.#scopes.set('', this.scope);
  }

  /** The names of the package that a namespace is in. */
  readonly scopeOf = (namespace: string): Scope => {
    const { naming } = this.settings;
    const name = packageNameOf(this.plan, namespace);
    if (!this.#scopes.has(name)) this.#scopes.set(name, new Scope(naming, naming.reservedTypes));
    return this.#scopes.get(name)!;
  };
}

const UNNAMED = new Identifier('unnamed');

/** Names are given by a late pass. */
export function withLabel(label: string, documentation?: string): Named {
  return { label, name: UNNAMED, documentation };
}

type Owner = TypeDefinition | ElementDeclaration | AttributeDeclaration;

/** An anonymous type is called after the nearest thing around it that has a name. */
export function namingOf(type: TypeDefinition) {
  let owner: Owner | undefined = type;
  while (owner && !owner.name) owner = owner.parent as Owner | undefined;
  const { localName = 'Value', namespace = '' } = owner?.name ?? {};
  const isPartOfType = owner !== type && owner?.kind.endsWith('Type');
  const documentation = type.documentation ?? (isPartOfType ? undefined : owner?.documentation);
  return {
    ...withLabel(isPartOfType ? `${localName} value` : localName, documentation),
    xmlName: type.name,
    namespace,
    checks: [] as UserCheck[],
  };
}

/** With a package for each namespace, an anonymous type goes with the global that it is written in. */
export function homeOf({ settings }: Planner, type: TypeDefinition): { namespace: string } | undefined {
  if (!settings.packagePerNamespace) return undefined;
  let global: { name?: QName; parent?: object } = type;
  while (global.parent) global = global.parent;
  return global.name && { namespace: global.name.namespace };
}
