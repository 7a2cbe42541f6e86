import type { Literal, XsdVersion } from '../model/components.js';
import type { CompiledSchema } from '../model/notes.js';
import { ComponentCompiler, openType } from './components.js';

/** Starts tables that accept every well-formed document. More simple types may be written after them. */
export function startSchemalessTables(
  keyOf: (literal: Literal) => Uint8Array,
  version: XsdVersion,
): ComponentCompiler {
  const compiler = new ComponentCompiler(keyOf, version);
  const { address } = compiler.type(openType('skip'));
  const documentType = compiler.type(openType('skip', 1)).address;
  compiler.finish({ documentType, anyType: address, skipType: address });
  return compiler;
}

export function compileSchemaless(): CompiledSchema {
  const { writer } = startSchemalessTables(() => new Uint8Array(), '1.0');
  return { tables: writer.bytes, notes: { components: writer.notes, roots: [] } };
}
