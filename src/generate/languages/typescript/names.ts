/** What the types of a schema are called. The plan names most; decoded data may need a few more. */
import type { TypeDefinition } from '../../../model/components.js';
import { namingOf } from '../../plan/planner.js';
import {
  camelCase,
  code,
  pascalCase,
  raw,
  type Code,
  type GenerationContext,
  type Identifier,
  type Naming,
  type RecordType,
  type ValueType,
} from '../../toolkit.js';

export const naming: Naming = {
  type: pascalCase,
  field: camelCase,
  enumMember: pascalCase,
  keywords: [],
  reservedTypes: `Array Object Omit Pick Promise Record Uint8Array
    AnyDocument AnyElement Documents Extra Listed Metadata Nil Retyped Simple Untyped
    Codec Codecs Conversions DecodeOptions EncodeOptions Engine Validatable`.split(/\s+/),
};

export class Names {
  /** The types to declare. It grows as declarations ask for names. */
  readonly declared = new Map<TypeDefinition, Identifier>();
  private readonly planned = new Map<TypeDefinition, RecordType | ValueType>();

  constructor(private readonly context: GenerationContext) {
    const { values, records, builtIns } = context.plan;
    for (const type of [...values, ...records]) this.declared.set(type.source, type.name);
    for (const type of [...values, ...records, ...builtIns]) this.planned.set(type.source, type);
  }

  of(type: TypeDefinition): Identifier {
    if (!this.declared.has(type)) this.declared.set(type, this.claim(namingOf(type).label));
    return this.declared.get(type)!;
  }

  claim(label: string): Identifier {
    const name = pascalCase(label);
    return this.context.scope.claim(/^\p{L}/u.test(name) ? name : `Type${name}`);
  }

  recordOf(type: TypeDefinition): RecordType | undefined {
    const planned = this.planned.get(type);
    return planned?.kind === 'record' ? planned : undefined;
  }

  valueOf(type: TypeDefinition): ValueType | undefined {
    const planned = this.planned.get(type);
    return planned?.kind === 'record' ? undefined : planned;
  }
}

/** A key of an object or an interface, quoted only if it must be. */
export function property(key: string): Code {
  if (key === '__proto__') return code`[${key}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? raw(key) : code`${key}`;
}
