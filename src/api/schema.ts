import { Codec } from '../data/codec.js';
import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import { Sampler, type SampleOptions } from '../sample/index.js';
import { publish } from '../build/publish.js';
import type { Datatype } from '../datatypes/datatype.js';
import { DatatypeFamily } from '../datatypes/family.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  ElementDeclaration,
  GroupDefinition,
  IdentityConstraint,
  NotationDeclaration,
  SchemaModel,
  TypeDefinition,
  XsdVersion,
} from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import { lookUp, lookUpType, type ComponentName } from '../model/look-up.js';
import { clarkName, type QName } from '../model/names.js';
import { Parents } from '../model/parents.js';
import { globalsOf, walk, type Component } from '../model/walk.js';
import type { SchemaParts } from './schema-parts.js';

const SAMPLE_OPTIONS: OptionNames<SampleOptions> = {
  root: true,
  type: true,
  seed: true,
  mode: true,
  maxOptional: true,
  locale: true,
  preferred: true,
};

/** A loaded schema. It needs no disposing, and serves any number of documents at once. */
export class Schema extends Codec {
  /** What loading found wrong but let pass. */
  readonly warnings: readonly Diagnostic[];
  /** The version of XSD that it was read as. */
  readonly xsdVersion: XsdVersion;
  readonly #parts: SchemaParts;
  #sampler: Sampler | undefined;
  #parents: Parents | undefined;
  #datatypes: DatatypeFamily | undefined;

  /** @internal */
  constructor(parts: SchemaParts) {
    super(parts.engine, parts.mapping);
    this.warnings = parts.warnings;
    this.xsdVersion = parts.model.xsdVersion;
    this.#parts = parts;
  }

  /** A valid example document. Throws a `SampleError` that says why if none can be made. */
  sample(options: SampleOptions = {}): string {
    warnOfUnknownOptions('sample', options, SAMPLE_OPTIONS);
    const { model, datatypes, engine } = this.#parts;
    if (options.preferred) return new Sampler(model, datatypes, engine, options.preferred).sample(options);
    return (this.#sampler ??= new Sampler(model, datatypes, engine)).sample(options);
  }

  /** The named components, by kind and then by `{namespace}name`. They are frozen. */
  get model(): SchemaModel {
    return publish(this.#parts.model);
  }

  /** A named type of the schema, or a built-in one. Like its siblings, it throws if a local name is ambiguous. */
  type(name: ComponentName): TypeDefinition | undefined {
    const type = lookUpType(this.model, name);
    return type && publish(type);
  }

  /** Looks up a global element. */
  element(name: ComponentName): ElementDeclaration | undefined {
    return lookUp(this.model.elements, name);
  }

  /** Looks up a global attribute. */
  attribute(name: ComponentName): AttributeDeclaration | undefined {
    return lookUp(this.model.attributes, name);
  }

  /** Looks up a named model group. */
  group(name: ComponentName): GroupDefinition | undefined {
    return lookUp(this.model.groups, name);
  }

  /** Looks up an attribute group. */
  attributeGroup(name: ComponentName): AttributeGroupDefinition | undefined {
    return lookUp(this.model.attributeGroups, name);
  }

  /** Looks up a notation. */
  notation(name: ComponentName): NotationDeclaration | undefined {
    return lookUp(this.model.notations, name);
  }

  /** Looks up an `xs:key`, `xs:keyref` or `xs:unique`. */
  identityConstraint(name: ComponentName): IdentityConstraint | undefined {
    return lookUp(this.model.identityConstraints, name);
  }

  /** Every component of the schema, global or local, once. */
  walk(): Generator<Component, void> {
    return walk(globalsOf(this.model));
  }

  /** The component that this one is written in. A global one has none. */
  parentOf(component: Component): Component | undefined {
    return (this.#parents ??= new Parents(this.model)).of(component);
  }

  /** The values of a simple type, or of a complex type with simple content. Throws for any other. */
  datatype(type: ComponentName | TypeDefinition): Datatype {
    const { model } = this;
    const found = typeof type === 'object' && 'kind' in type ? type : lookUpType(model, type);
    if (!found) {
      throw new RangeError(
        `The schema has no type '${typeof type === 'string' ? type : clarkName(type as QName)}'.`,
      );
    }
    const valueType = found.kind.endsWith('Type') ? valueTypeOf(found) : undefined;
    if (!valueType)
      throw new TypeError('Only a simple type, or a complex type with simple content, has a datatype.');
    return (this.#datatypes ??= this.#makeDatatypes()).of(valueType);
  }

  #makeDatatypes(): DatatypeFamily {
    const { model, datatypes, engine } = this.#parts;
    const notations = [...model.notations.values()].map(({ name }) => name);
    return new DatatypeFamily(
      engine.module,
      notations,
      engine.limits,
      engine.localeOf(),
      model.xsdVersion,
      datatypes.xpath,
    );
  }
}
