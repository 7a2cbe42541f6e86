// Runs one test file for test/run.ts and sends it the tally. uvu alone would exit 0 when a file
// forgets `test.run()` or a `before` hook throws, so every declared test is accounted for here.
import { register } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

export interface Tally {
  passed: number;
  failed: number;
  skipped: string[];
}

/** What uvu queues for each `run()`. It resolves to the text of its failures (or `true`) and a count. */
type QueuedSuite = () => Promise<[failures: string | true, passed: number]>;

const queue: QueuedSuite[] = [];
Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: [queue] });
const { declared } = await import('./counting-uvu.js');
register('./counting-uvu-hooks.js', import.meta.url);

const tally: Tally = { passed: 0, failed: 0, skipped: declared.skipped };

function fail(reason: string, count = 1): void {
  console.log(`  FAIL  ${reason}`);
  tally.failed += count;
}

async function runFile(path: string): Promise<void> {
  await import(pathToFileURL(path).href);
  for (const runSuite of queue) {
    const [failures, passed] = await runSuite();
    tally.passed += passed;
    if (failures !== true) console.log(failures);
  }
  const unpassed = declared.count - tally.passed;
  if (unpassed > 0) {
    fail(
      `${unpassed} of ${declared.count} tests failed or never ran ` +
        '(a missing `test.run()`, a `test.only`, or a hook that threw).',
      unpassed,
    );
  } else if (declared.count + declared.skipped.length === 0) {
    fail('The file declares no test.');
  }
}

process.on('unhandledRejection', (error) => fail(`Unhandled rejection: ${inspect(error)}`));
process.on('uncaughtException', (error) => fail(`Uncaught exception: ${inspect(error)}`));
await runFile(process.argv[2]!).catch((error) => fail(`The file failed to run: ${inspect(error)}`));
await setImmediate();

// What the tests left running may still fail, so the tally waits for it, but not for ever.
const GRACE_MILLISECONDS = 2000;
const finish = () => process.send!(tally, () => process.exit());
process.once('beforeExit', finish);
setTimeout(finish, GRACE_MILLISECONDS).unref();
