// Takes LIBRARY WORK SCHEMA CATALOG DOCUMENT SECONDS, and prints the seconds that each run of the work took.
import { readFileSync } from 'node:fs';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { importLibrary } from './library.js';

const MIN_SAMPLES = 3;
/** By default it would drop the attributes. */
const PEER_OPTIONS = { ignoreAttributes: false };

const [library = '', work = '', schemaPath = '', catalog, path = '', seconds] = process.argv.slice(2);
const text = readFileSync(path, 'utf8');
const load = async () =>
  (await importLibrary(library)).loadSchema(schemaPath, { catalog: catalog || undefined });

/** Every parser starts from a string. */
const WORKS = {
  async decode() {
    const schema = await load();
    return () => schema.decode<unknown>(text);
  },
  parse: () => () => new XMLParser(PEER_OPTIONS).parse(text) as unknown,
  async json() {
    const json = JSON.stringify((await load()).decode(text, { json: true }));
    return () => JSON.parse(json) as unknown;
  },
  async encode() {
    const schema = await load();
    const data = schema.decode<object>(text, { useDefaults: false });
    return () => schema.encode(data);
  },
  build() {
    const data: unknown = new XMLParser(PEER_OPTIONS).parse(text);
    return () => new XMLBuilder(PEER_OPTIONS).build(data);
  },
};
export type Work = keyof typeof WORKS;

const perform = await WORKS[work as Work]();
if (!perform()) throw new Error(`The work '${work}' gave nothing.`);
const samples: number[] = [];
const end = performance.now() + 1000 * Number(seconds);
while (samples.length < MIN_SAMPLES || performance.now() < end) {
  const start = performance.now();
  perform();
  samples.push((performance.now() - start) / 1000);
}
console.log(JSON.stringify(samples));
