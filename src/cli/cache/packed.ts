import type { CompiledSchema, RootNote, SchemaNotes } from '../../model/notes.js';
import { fromStoredNotes, toStoredNotes, type StoredNote } from '../../model/stored-notes.js';
import { xpathFor } from '../../validate/assertions/load.js';
import { Engine } from '../../validate/engine.js';
import { encodedMessageFor } from '../../validate/soap-encoding/load.js';
import type { Limits } from '../../xml/limits.js';

/** A compiled schema that is quick to store or to send. Most notes serve only errors, so they stay JSON until they are read. */
export interface PackedSchema {
  tables: Uint8Array;
  components: Uint8Array;
  roots: Uint8Array;
  otherNotes: Omit<SchemaNotes, 'components' | 'roots'>;
}

const packedForms = new WeakMap<CompiledSchema, PackedSchema>();

export function pack(compiled: CompiledSchema): PackedSchema {
  if (!packedForms.has(compiled)) {
    const { components, roots, ...otherNotes } = compiled.notes;
    packedForms.set(compiled, {
      tables: compiled.tables,
      components: toJson(toStoredNotes(components)),
      roots: toJson(roots),
      otherNotes,
    });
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
  let roots: RootNote[] | undefined;
  const notes = {
    ...packed.otherNotes,
    get components() {
      components ??= fromStoredNotes(fromJson(packed.components) as StoredNote[]);
      return components;
    },
    get roots() {
      roots ??= fromJson(packed.roots) as RootNote[];
      return roots;
    },
  };
  const compiled = { tables: packed.tables, notes };
  packedForms.set(compiled, packed);
  return compiled;
}

function toJson(value: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(value));
}

function fromJson(bytes: Uint8Array): unknown {
  return JSON.parse(new TextDecoder().decode(bytes));
}
