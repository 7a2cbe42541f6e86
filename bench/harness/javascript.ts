// Takes LIBRARY CONTENDER, then the arguments that ../contenders.ts describes.
import { readFileSync } from 'node:fs';
import type { Measurement } from '../contenders.js';
import { VALIDATORS } from './validators.js';

const MIN_SAMPLES = 3;
/** Long enough for V8 to optimise the hot functions, in JavaScript and in WebAssembly. */
const WARM_UP_SECONDS = 0.5;

async function sample(isValid: () => boolean, seconds: number): Promise<number[]> {
  const validate = () => {
    if (!isValid()) throw new Error('A valid document was rejected.');
  };
  const warmUpEnd = performance.now() + 1000 * Math.min(seconds, WARM_UP_SECONDS);
  while (performance.now() < warmUpEnd) validate();

  const { default: Benchmark } = await import('benchmark');
  const benchmark = new Benchmark(validate, { minSamples: MIN_SAMPLES, maxTime: seconds }).run();
  if (benchmark.error) throw benchmark.error;
  return benchmark.stats.sample;
}

const [library = '', contender = '', schema = '', catalog, seconds, invalid = '', ...paths] =
  process.argv.slice(2);
const start = performance.now();
const prepare = await VALIDATORS[contender]!({ library, schema, catalog: catalog || undefined });
const measurement: Measurement = { load: (performance.now() - start) / 1000, samples: [] };

if (Number(seconds) > 0) {
  const verdicts = paths.map((path) => prepare(readFileSync(path)));
  measurement.samples = await sample(() => verdicts.every((isValid) => isValid()), Number(seconds));
  if (contender !== 'sax-wasm' && prepare(readFileSync(invalid))())
    throw new Error('An invalid document was accepted.');
}
console.log(JSON.stringify(measurement));
