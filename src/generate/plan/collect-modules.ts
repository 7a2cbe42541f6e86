import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../../model/names.js';
import { withLabel, type Planner } from './planner.js';
import { SOAP_ENCODING_NAMESPACE } from './soap-arrays.js';

const CUSTOMARY_PREFIXES = new Map([
  ['', ''],
  [XML_NAMESPACE, 'xml'],
  [XSD_NAMESPACE, 'xs'],
  [XSI_NAMESPACE, 'xsi'],
  [SOAP_ENCODING_NAMESPACE, 'soapenc'],
]);

/** Lists the namespaces in use, and calls each after its last word. */
export function collectModules({ plan, elements }: Planner): void {
  const attributes = plan.records.flatMap(({ ownFields }) =>
    ownFields.filter((it) => it.kind === 'attribute'),
  );
  const namespaces = new Set([
    ...[...elements.values(), ...attributes].map(({ xmlName }) => xmlName.namespace),
    ...[...plan.records, ...plan.values, ...plan.choices].map(({ namespace }) => namespace),
  ]);
  const taken = new Set(CUSTOMARY_PREFIXES.values());
  plan.modules = [...namespaces].map((namespace) => {
    const words = namespace.match(/[A-Za-z]{2,}/g) ?? [];
    const word = words.findLast((it) => !/^(xml.*|xsd|schemas?|ns|https?|www|org|com)$/i.test(it)) ?? 'ns';
    let prefix = CUSTOMARY_PREFIXES.get(namespace);
    if (prefix === undefined) {
      const capitals = word.replace(/[a-z]/g, '');
      const stem = (capitals.length > 1 ? capitals : word).toLowerCase().replace(/^xml/, 'ns');
      prefix = stem;
      for (let number = 2; taken.has(prefix); number++) prefix = `${stem}${number}`;
      taken.add(prefix);
    }
    return { ...withLabel(namespace ? word : 'local'), namespace, prefix };
  });
}
