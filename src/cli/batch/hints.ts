import { SchemaRegistry } from '../../node.js';
import type { Engine } from '../../validate/engine.js';
import type { Validator } from '../../validate/validator.js';
import { schemaOptions, type LoadFlags } from '../common-flags.js';
import type { DocumentValidator } from './file-validator.js';

/** `engine` is the schema given with `-s`. It validates the documents in its own namespaces, whatever hints they have. */
export function validatorByHints(
  engine: Engine | undefined,
  flags: LoadFlags & { schema: string[] },
): DocumentValidator & Pick<Validator, 'validateStream'> {
  const registry = new SchemaRegistry({
    ...schemaOptions(flags),
    useHints: true,
    default: engine && flags.schema,
  });
  for (const { name } of engine?.compiled.notes.roots ?? []) registry.register(name.namespace, flags.schema);
  return {
    validateStream: (source, options) => registry.validate(source, options),
    async *errors(source, options) {
      yield* (await registry.validate(source, options)).errors;
    },
  };
}
