// Reads the suite's own XML files without xsdkit, so that a fault of ours cannot change the selection.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { SaxEventType, SAXParser, type Tag } from 'sax-wasm';

export interface Entry {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: Entry[];
}

/** sax-wasm copies each chunk into its memory without growing it. */
const CHUNK_SIZE = 32 * 1024;

const wasm = new WebAssembly.Module(
  readFileSync(createRequire(import.meta.url).resolve('sax-wasm/lib/sax-wasm.wasm')),
);
const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The root element, with local names only and no text. */
export async function readCatalogue(path: string): Promise<Entry> {
  const open: Entry[] = [{ name: '', attributes: {}, children: [] }];
  const parser = new SAXParser(SaxEventType.OpenTag | SaxEventType.CloseTag);
  await parser.prepareWasm(wasm);
  parser.eventHandler = (event, detail) => {
    if (event === SaxEventType.CloseTag) return void open.pop();
    const tag = detail as Tag;
    const attributes = tag.attributes.map(({ name, value }) => [localName(name.value), value.value]);
    const entry = { name: localName(tag.name), attributes: Object.fromEntries(attributes), children: [] };
    open.at(-1)!.children.push(entry);
    open.push(entry);
  };
  const bytes = readFileSync(path);
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) parser.write(bytes.subarray(at, at + CHUNK_SIZE));
  parser.end();
  return open[0]!.children[0]!;
}

export const childrenNamed = (parent: Entry, name: string): Entry[] =>
  parent.children.filter((child) => child.name === name);
