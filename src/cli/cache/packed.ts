import type { CompiledSchema, SchemaNotes } from '../../model/notes.js';
import { xpathFor } from '../../validate/assertions/load.js';
import { Engine } from '../../validate/engine.js';
import { encodedMessageFor } from '../../validate/soap-encoding/load.js';
import type { Limits } from '../../xml/limits.js';

/** A compiled schema that is quick to store or to send. Most notes serve only errors, so they stay as JSON until one. */
export interface PackedSchema {
  tables: Uint8Array;
  components: Uint8Array;
  otherNotes: Omit<SchemaNotes, 'components'>;
}

const packedForms = new WeakMap<CompiledSchema, PackedSchema>();

export function pack(compiled: CompiledSchema): PackedSchema {
  if (!packedForms.has(compiled)) {
    const { components, ...otherNotes } = compiled.notes;
    const json = Buffer.from(JSON.stringify(components));
    packedForms.set(compiled, { tables: compiled.tables, components: json, otherNotes });
  }
  return packedForms.get(compiled)!;
}

/** It imports only those optional parts of validation that the schema needs. */
export async function unpackEngine(
  module: WebAssembly.Module,
  packed: PackedSchema,
  limits: Limits,
): Promise<Engine> {
  const compiled = unpack(packed);
  const xpath = await xpathFor(compiled.notes);
  const EncodedMessage = await encodedMessageFor(compiled.notes.soap);
  return new Engine(module, compiled, { limits, xpath, EncodedMessage });
}

function unpack(packed: PackedSchema): CompiledSchema {
  let components: SchemaNotes['components'] | undefined;
  const notes = {
    ...packed.otherNotes,
    get components() {
      return (components ??= JSON.parse(
        new TextDecoder().decode(packed.components),
      ) as SchemaNotes['components']);
    },
  };
  const compiled = { tables: packed.tables, notes };
  packedForms.set(compiled, packed);
  return compiled;
}
