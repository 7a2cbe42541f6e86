/** Lists the namespaces in use, each with a prefix and a package. */
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../../model/names.js';
import { assignPackages } from './assign-packages.js';
import { withLabel, type Planner } from './planner.js';
import { SOAP_ENCODING_NAMESPACE } from './soap-arrays.js';

const CUSTOMARY_PREFIXES = new Map([
  ['', ''],
  [XML_NAMESPACE, 'xml'],
  [XSD_NAMESPACE, 'xs'],
  [XSI_NAMESPACE, 'xsi'],
  [SOAP_ENCODING_NAMESPACE, 'soapenc'],
]);

export function collectModules(planner: Planner): void {
  const { plan, elements } = planner;
  const attributes = plan.records.flatMap(({ ownFields }) =>
    ownFields.filter((it) => it.kind === 'attribute'),
  );
  const namespaces = new Set([
    ...[...elements.values(), ...attributes].map(({ xmlName }) => xmlName.namespace),
    ...[...plan.records, ...plan.values, ...plan.choices].map(({ namespace }) => namespace),
  ]);
  const prefixes = declaredPrefixesOf(planner, namespaces);
  const taken = new Set(prefixes.values());
  plan.modules = [...namespaces].map((namespace) => {
    const words = namespace.match(/[A-Za-z]{2,}/g) ?? [];
    const word = words.findLast((it) => !/^(xml.*|xsd|schemas?|ns|https?|www|org|com)$/i.test(it)) ?? 'ns';
    const prefix = prefixes.get(namespace) ?? inventPrefix(word, taken);
    taken.add(prefix);
    return { ...withLabel(namespace ? word : 'local'), namespace, prefix, packageName: '' };
  });
  assignPackages(planner);
}

/**
 * By namespace. `tns` only says "this document's own", so any other prefix comes before it. A package of its own
 * must be the same whichever schema imports it, so only its own documents count for that.
 */
function declaredPrefixesOf({ model, settings }: Planner, wanted: Set<string>): Map<string, string> {
  const declared = (model.prefixes ?? []).flatMap(({ targetNamespace, declared }) =>
    [...declared].filter(
      ([prefix, namespace]) =>
        !settings.packagePerNamespace || (namespace === targetNamespace && prefix !== 'tns'),
    ),
  );
  declared.sort(([a], [b]) => Number(a === 'tns') - Number(b === 'tns'));
  const byNamespace = new Map(CUSTOMARY_PREFIXES);
  const taken = new Set(byNamespace.values());
  for (const [prefix, namespace] of declared) {
    if (!wanted.has(namespace) || byNamespace.has(namespace) || taken.has(prefix)) continue;
    byNamespace.set(namespace, prefix);
    taken.add(prefix);
  }
  return byNamespace;
}

function inventPrefix(word: string, taken: ReadonlySet<string>): string {
  const capitals = word.replace(/[a-z]/g, '');
  const stem = (capitals.length > 1 ? capitals : word).toLowerCase().replace(/^xml/, 'ns');
  let prefix = stem;
  for (let number = 2; taken.has(prefix); number++) prefix = `${stem}${number}`;
  return prefix;
}
