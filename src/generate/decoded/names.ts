/** What the types of decoded data are called. The plan names most; the data may need a few more. */
import type { TypeDefinition } from '../../model/components.js';
import type { GenerationContext } from '../language.js';
import { namingOf } from '../plan/planner.js';
import { packageNameOf } from '../plan/queries.js';
import type { RecordType, ValueType } from '../plan/types.js';
import { pascalCase } from '../print/cases.js';
import type { Identifier } from '../print/code.js';

export class Names {
  /** The types to declare. It grows as declarations ask for names. */
  readonly declared = new Map<TypeDefinition, Identifier>();
  /** The package of each name. */
  readonly homes = new Map<Identifier, string>();
  private readonly planned = new Map<TypeDefinition, RecordType | ValueType>();

  constructor(private readonly context: GenerationContext) {
    const { values, records, builtIns } = context.plan;
    for (const { source, name, namespace } of [...values, ...records])
      this.declared.set(source, this.place(name, namespace));
    for (const type of [...values, ...records, ...builtIns]) this.planned.set(type.source, type);
  }

  of(type: TypeDefinition): Identifier {
    if (!this.declared.has(type)) this.declared.set(type, this.claim(namingOf(type).label, type));
    return this.declared.get(type)!;
  }

  /** A further name, in the package of a type. */
  claim(label: string, beside: TypeDefinition): Identifier {
    const { namespace } = namingOf(beside);
    const name = pascalCase(label);
    return this.place(
      this.context.scopeOf(namespace).claim(/^\p{L}/u.test(name) ? name : `Type${name}`),
      namespace,
    );
  }

  place(name: Identifier, namespace: string): Identifier {
    this.homes.set(name, packageNameOf(this.context.plan, namespace));
    return name;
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
