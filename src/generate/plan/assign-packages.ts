/**
 * With `packagePerNamespace`, gives each module its package. A name is made from the namespace alone, so that two
 * schemas which import the same namespace agree on it:
 *
 *     http://www.opengis.net/citygml/building/2.0     building_2_0
 *     urn:iso:std:iso:20022:tech:xsd:pain.001.001.09  pain_001_001_09
 */
import { XML_NAMESPACE } from '../../model/names.js';
import { Scope } from './naming.js';
import type { Planner } from './planner.js';

const SAYS_NOTHING = /^(v?\d+|v|xml|xsd|schemas?|ns|namespaces?|urn|https?|www|org|com|net)$/;
const VERSION = /^v?\d+$/;

export function assignPackages({ plan, settings, warnings }: Planner): void {
  const { naming, packagePerNamespace, namespacePackages = {} } = settings;
  if (!packagePerNamespace) return;
  const chosen = new Map(
    Object.entries(namespacePackages).map(([namespace, name]) => [
      namespace === '##local' ? '' : namespace,
      name,
    ]),
  );
  const scope = new Scope(naming, naming.reservedPackages);
  for (const text of chosen.values()) scope.hold({ text });
  for (const module of plan.modules) {
    module.packageName = chosen.get(module.namespace) ?? scope.claim(nameOf(module.namespace)).text;
    chosen.delete(module.namespace);
  }
  for (const namespace of chosen.keys())
    warnings.push({ key: 'generate-unused/package', params: { namespace } });
}

/** Its last word that says something, and the version after that. */
function nameOf(namespace: string): string {
  if (namespace === XML_NAMESPACE) return 'xmlattributes';
  const words = namespace.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const last = words.findLastIndex((word) => /^[a-z]/.test(word) && !SAYS_NOTHING.test(word));
  const stem = words[last] ?? (namespace ? 'ns' : 'local');
  return [stem, ...words.slice(last + 1).filter((word) => VERSION.test(word))].join('_');
}
