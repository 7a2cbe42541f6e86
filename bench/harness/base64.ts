// Takes LIBRARY SCHEMA OCTETS. It streams an element `r` with that many octets in base64, too many to keep in a
// file, and prints the seconds that it took. It fails unless the value is refused for its length.
import { importLibrary } from './library.js';

const [library = '', schemaPath = '', octets] = process.argv.slice(2);
const schema = await (await importLibrary(library)).loadSchema(schemaPath);
const block = Buffer.alloc(2 ** 20, 'A');

function* document() {
  yield '<r>';
  for (let rest = 4 * Math.ceil(Number(octets) / 3); rest > 0; rest -= block.length) {
    yield block.subarray(0, rest);
  }
  yield '</r>';
}

const start = performance.now();
const { errors } = await schema.validateStream(document());
if (errors[0]?.code !== 'cvc-maxLength-valid') throw new Error('A value that is too long was accepted.');
console.log((performance.now() - start) / 1000);
