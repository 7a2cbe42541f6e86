// Takes LIBRARY and `stream`, `asserted` or `schemas`, and prints a `MemoryUse`. Garbage is never collected by force.
import { setImmediate } from 'node:timers/promises';
import { LEDGER_HEAD, LEDGER_TAIL, ledgerEntry, ledgerSchema, Random } from '../workloads/generated.js';
import { importLibrary } from './library.js';

/** Resident megabytes: before the work, and the peak until half of it and until all of it was done. */
export interface MemoryUse {
  before: number;
  halfway: number;
  end: number;
}

const STREAM_BYTES = 1e9;
const CHUNK_BYTES = 64 * 1024;
const SCHEMA_COUNT = 5000;

const [library = '', work] = process.argv.slice(2);
const { compileSchema } = await importLibrary(library);
const random = new Random();
const use: MemoryUse = { before: 0, halfway: 0, end: 0 };

function observe(progress: number): void {
  use.end = Math.max(use.end, process.memoryUsage.rss() / 1e6);
  if (progress === 0) use.before = use.end;
  if (progress <= 0.5) use.halfway = use.end;
}

/** The same chunk comes again and again, so that the source makes no garbage of its own. */
async function* longLedger(): AsyncGenerator<Uint8Array> {
  let entries = '';
  while (entries.length < CHUNK_BYTES) entries += ledgerEntry(random, 1);
  const chunk = Buffer.from(entries);
  observe(0);
  yield Buffer.from(LEDGER_HEAD);
  for (let sent = chunk.length; sent < STREAM_BYTES + chunk.length; sent += chunk.length) {
    yield chunk;
    observe(sent / STREAM_BYTES);
  }
  yield Buffer.from(LEDGER_TAIL);
}

async function stream(): Promise<void> {
  const schema = await compileSchema(ledgerSchema({ hasAssertions: work === 'asserted' }));
  if (!(await schema.validateStream(longLedger())).valid) throw new Error('A valid stream was rejected.');
}

async function schemas(): Promise<void> {
  const document = LEDGER_HEAD + ledgerEntry(random, 1) + LEDGER_TAIL;
  observe(0);
  for (let serial = 1; serial <= SCHEMA_COUNT; serial++) {
    // Each schema differs, so that no cache can stand in for it.
    const schema = await compileSchema(ledgerSchema({ maxNoteLength: 200 + serial }));
    if (!schema.validate(document).valid) throw new Error('A valid document was rejected.');
    // Finalizers run between tasks.
    await setImmediate();
    observe(serial / SCHEMA_COUNT);
  }
}

await (work === 'schemas' ? schemas() : stream());
console.log(JSON.stringify(use));
