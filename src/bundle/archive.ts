/**
 * A schema travels in custom sections of the core, which every runtime can read from a compiled module.
 * They cost nothing until they are asked for.
 */
import { concatBytes } from '../xml/transcoder.js';
import { Numbering, packJson, unpackJson, type PackedJson } from './packed-json.js';
import { packTables, pushLeb128, unpackTables } from './packed-tables.js';

const PREFIX = 'xsdkit.';
const CUSTOM_SECTION = 0;

/** `documents` is plain JSON. Each can be read without the others. */
export function writeArchive(core: Uint8Array, tables: Uint8Array, documents: object): Uint8Array {
  const encoder = new TextEncoder();
  const parts = [core];
  const add = (name: string, content: Uint8Array) => {
    const label = [PREFIX.length + name.length, ...encoder.encode(PREFIX + name)];
    const header = [CUSTOM_SECTION];
    pushLeb128(header, label.length + content.length);
    parts.push(Uint8Array.from([...header, ...label]), content);
  };
  const addJson = (name: string, value: unknown) => add(name, encoder.encode(JSON.stringify(value)));

  const strings = new Numbering();
  add('tables', packTables(tables));
  for (const [name, document] of Object.entries(documents)) addJson(name, packJson(document, strings));
  addJson('strings', [...strings.keys()]);
  return concatBytes(parts);
}

export class Archive<Documents> {
  private readonly documents: Partial<Documents> = {};
  private strings: string[] | undefined;

  constructor(private readonly module: WebAssembly.Module) {}

  tables(): Uint8Array {
    return unpackTables(this.section('tables'));
  }

  document<Name extends keyof Documents & string>(name: Name): Documents[Name] {
    this.strings ??= this.json('strings') as string[];
    this.documents[name] ??= unpackJson(this.json(name) as PackedJson, this.strings) as Documents[Name];
    return this.documents[name] as Documents[Name];
  }

  private json(name: string): unknown {
    return JSON.parse(new TextDecoder().decode(this.section(name)));
  }

  private section(name: string): ArrayBuffer {
    const [section] = WebAssembly.Module.customSections(this.module, PREFIX + name);
    if (section) return section;
    throw new Error('This core.wasm holds no schema. Use the one that `xsdkit bundle` wrote, unoptimised.');
  }
}
