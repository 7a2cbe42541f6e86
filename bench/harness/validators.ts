// How each JavaScript contender is called.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { importLibrary } from './library.js';

export interface Setup {
  library: string;
  schema: string;
  catalog?: string;
}

/** Does what is not to be timed, and returns what is: a function that gives the document's verdict. */
export type Prepare = (document: Buffer) => () => boolean;

export const VALIDATORS: Record<string, (setup: Setup) => Promise<Prepare>> = {
  xsdkit: (setup) => xsdkit(setup, (document) => document),
  'xsdkit-string': (setup) => xsdkit(setup, (document) => document.toString()),
  'libxml2-wasm': libxml2Wasm,
  'sax-wasm': saxWasm,
};

async function xsdkit(setup: Setup, toInput: (document: Buffer) => Buffer | string): Promise<Prepare> {
  const { loadSchema } = await importLibrary(setup.library);
  const schema = await loadSchema(setup.schema, { catalog: setup.catalog });
  return (document) => {
    const input = toInput(document);
    return () => schema.validate(input).valid;
  };
}

async function libxml2Wasm({ schema, catalog }: Setup): Promise<Prepare> {
  const { ParseOption, XmlDocument, XmlValidateError, xmlRegisterInputProvider, XsdValidator } =
    await import('libxml2-wasm');
  const { fsInputProviders: files } = await import('libxml2-wasm/lib/nodejs.mjs');
  const locations = catalog ? readSystemEntries(catalog) : new Map<string, string>();
  const locate = (name: string) => locations.get(name) ?? name;
  xmlRegisterInputProvider({
    ...files,
    match: (name) => files.match(locate(name)),
    open: (name) => files.open(locate(name)),
  });
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(schema), { url: schema }));
  return (document) => () => {
    const tree = XmlDocument.fromBuffer(document, { option: ParseOption.XML_PARSE_COMPACT });
    try {
      validator.validate(tree);
      return true;
    } catch (error) {
      if (error instanceof XmlValidateError) return false;
      throw error;
    } finally {
      tree.dispose();
    }
  };
}

/** libxml2-wasm is built without catalogs. The workloads' catalogs need no more than this. */
function readSystemEntries(catalog: string): Map<string, string> {
  const entries = readFileSync(catalog, 'utf8').matchAll(/<system systemId="([^"]*)" uri="([^"]*)"/g);
  return new Map([...entries].map(([, name, path]) => [name!, resolve(dirname(catalog), path!)]));
}

/** It only parses, so its verdict is that it delivered elements and closed them all. */
async function saxWasm(): Promise<Prepare> {
  const chunkSize = 64 * 1024;
  const { SaxEventType, SAXParser } = await import('sax-wasm');
  const parser = new SAXParser(SaxEventType.OpenTag | SaxEventType.CloseTag | SaxEventType.Text);
  await parser.prepareWasm(
    readFileSync(createRequire(import.meta.url).resolve('sax-wasm/lib/sax-wasm.wasm')),
  );
  let opened = 0;
  let closed = 0;
  parser.eventHandler = (event) => {
    if (event === SaxEventType.OpenTag) opened++;
    else if (event === SaxEventType.CloseTag) closed++;
  };
  return (document) => () => {
    opened = closed = 0;
    for (let at = 0; at < document.length; at += chunkSize)
      parser.write(document.subarray(at, at + chunkSize));
    parser.end();
    return opened > 0 && opened === closed;
  };
}
