/** The documents that generated tests and benchmarks are made from. */
import { SampleError } from '../sample/index.js';
import { likeliestRoot } from '../sample/root.js';
import type { GenerationContext, Sample, SchemaSource } from './language.js';
import { plcSampleTexts } from './plan/plc-types.js';
import type { Plan } from './plan/types.js';

const MAX_SAMPLES = 5;
const MAX_OPTIONAL_PARTS = 100;

export function samplesOf(
  schema: SchemaSource,
  plan: Plan,
  mapsPlcTypes: boolean,
  warn: GenerationContext['warn'],
): Sample[] {
  const likeliest = likeliestRoot(schema.model);
  const roots = plan.roots.toSorted(
    (a, b) => Number(b.source === likeliest) - Number(a.source === likeliest),
  );
  const options = {
    maxOptional: MAX_OPTIONAL_PARTS,
    preferred: mapsPlcTypes ? plcSampleTexts(plan) : undefined,
  };
  return roots.slice(0, MAX_SAMPLES).flatMap((root) => {
    const { namespace, localName } = root.xmlName;
    try {
      return [{ root, xml: schema.sample({ ...options, root: `{${namespace}}${localName}` }) }];
    } catch (error) {
      if (!(error instanceof SampleError)) throw error;
      warn({
        key: 'generate-sample',
        params: { element: localName, reason: error.message },
        position: root.source.position,
      });
      return [];
    }
  });
}
