/** The parts of a WSDL description, 1.1 or 2.0, that lead to schemas. */
import type { DiagnosticDraft, MessageDraft } from '../diagnostics/draft.js';
import { clarkName, XSD_NAMESPACE } from '../model/names.js';
import type { XmlElement } from './documents.js';
import { childrenNamed } from './xml/nodes.js';

export const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';
const WSDL_2_NAMESPACE = 'http://www.w3.org/ns/wsdl';

/** The drafts of XML Schema, which the examples of the WSDL 1.1 note still use. */
const DRAFT_NAMESPACE = /^http:\/\/www\.w3\.org\/(1999|2000\/\d\d)\/XMLSchema$/;

export interface Description {
  readonly schemas: XmlElement[];
  /** Each `wsdl:import` or `wsdl:include`, and each `xs:import` that stands directly in `types`. */
  readonly imports: XmlElement[];
  readonly warnings: DiagnosticDraft[];
}

export function isWsdl({ namespace, localName }: XmlElement): boolean {
  if (namespace === WSDL_2_NAMESPACE) return localName === 'description';
  return namespace === WSDL_NAMESPACE && localName === 'definitions';
}

export function readDescription(root: XmlElement): Description {
  const { namespace } = root;
  const imports = [...childrenNamed(root, namespace, 'import'), ...childrenNamed(root, namespace, 'include')];
  const schemas: XmlElement[] = [];
  const warnings: DiagnosticDraft[] = [];
  if (namespace === WSDL_2_NAMESPACE) warnings.push(warningAt(root, 'load-wsdl-skipped/version-2'));

  for (const child of childrenNamed(root, namespace, 'types').flatMap((types) => types.children)) {
    const name = child.namespace === XSD_NAMESPACE && child.localName;
    if (name === 'schema') {
      schemas.push(child);
    } else if (name === 'import') {
      imports.push(child);
      if (namespace === WSDL_NAMESPACE) warnings.push(warningAt(child, 'load-wsdl-import/in-types'));
    } else if (DRAFT_NAMESPACE.test(child.namespace)) {
      warnings.push(warningAt(child, 'load-wsdl-skipped/draft', { namespace: child.namespace }));
    } else if (child.localName !== 'documentation' && name !== 'annotation') {
      warnings.push(warningAt(child, 'load-wsdl-skipped/not-schema', { name: clarkName(child) }));
    }
  }
  for (const schema of childrenNamed(root, XSD_NAMESPACE, 'schema')) {
    warnings.push(warningAt(schema, 'load-wsdl-skipped/outside-types'));
  }
  return { schemas, imports, warnings };
}

export function warningAt(
  { position }: Pick<XmlElement, 'position'>,
  key: MessageDraft['key'],
  params?: MessageDraft['params'],
): DiagnosticDraft {
  return { key, params, position, severity: 'warning' };
}
