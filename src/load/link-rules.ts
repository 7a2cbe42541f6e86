/** What XSD demands of includes, imports, redefines and overrides (Structures, 4.2), and what to say of a missing one. */
import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import { XSD_NAMESPACE } from '../model/names.js';
import type { SchemaLink, XmlElement } from './documents.js';
import { attributeOf } from './xml/nodes.js';

export const declaredNamespace = (schema: XmlElement): string => attributeOf(schema, 'targetNamespace') ?? '';

export function isSchema(root: XmlElement): boolean {
  return root.namespace === XSD_NAMESPACE && root.localName === 'schema';
}

/** The links of an `xs:schema` whose components go into `targetNamespace`. */
export function linksOf(schema: XmlElement, targetNamespace: string): SchemaLink[] {
  const links: SchemaLink[] = [];
  for (const element of schema.children) {
    const kind = element.localName;
    if (kind !== 'include' && kind !== 'import' && kind !== 'redefine' && kind !== 'override') continue;
    if (element.namespace !== XSD_NAMESPACE) continue;
    const namespace = kind === 'import' ? (attributeOf(element, 'namespace') ?? '') : targetNamespace;
    links.push({ kind, element, namespace, location: attributeOf(element, 'schemaLocation') });
  }
  return links;
}

/** src-import.1: an import is for another namespace. */
export function checkSrcImport1(
  { kind, namespace }: SchemaLink,
  schema: XmlElement,
): MessageDraft | undefined {
  if (kind !== 'import' || namespace !== declaredNamespace(schema)) return undefined;
  return namespace === '' ? { key: 'src-import.1.2' } : { key: 'src-import.1.1', params: { namespace } };
}

/** src-include.2, src-redefine.3 and src-import.3: the target has the namespace that the link needs. */
export function checkTargetNamespace(
  link: SchemaLink,
  target: XmlElement,
  file: string,
): MessageDraft | undefined {
  const { kind, namespace: expected } = link;
  const actual = declaredNamespace(target);
  if (actual === expected || (actual === '' && kind !== 'import')) return undefined;
  const params = { file, expected: describe(expected), actual: describe(actual) };
  if (kind === 'import') return { key: expected === '' ? 'src-import.3.2' : 'src-import.3.1', params };
  return { key: OTHER_NAMESPACE[kind], params };
}

const OTHER_NAMESPACE = {
  include: 'src-include.2.1',
  redefine: 'src-redefine.3.1',
  override: 'src-override.2',
} as const;

/** src-include.1, src-redefine.2 and src-import.2: the target is a schema document. */
export const NOT_A_SCHEMA = {
  include: 'src-include.1',
  import: 'src-import.2',
  redefine: 'src-redefine.2',
  override: 'src-override.1',
} as const;

/** A link that leads nowhere is a warning, unless it redefines something (src-redefine.1). */
export function missingTarget(
  link: SchemaLink,
  tried?: { location: string; reason: MessageDraft; hints?: readonly MessageDraft[] },
): DiagnosticDraft {
  const { kind, element, namespace } = link;
  const { position } = element;
  const supply: MessageDraft = { key: 'hint/load-supply' };
  if (!tried) {
    const params = { namespace: describe(namespace) };
    return { key: 'load-unresolved/namespace', params, position, hints: [supply], severity: 'warning' };
  }
  const { location, reason } = tried;
  const params = { location, reason };
  const hints = [...(tried.hints ?? [...vendorHint(reason), supply])];
  if (kind === 'redefine' && element.children.some(({ localName }) => localName !== 'annotation')) {
    return { key: 'src-redefine.1', params, position, hints };
  }
  return { key: 'load-unresolved', params, position, hints, severity: 'warning' };
}

export function vendorHint(reason: MessageDraft): MessageDraft[] {
  return reason.key === 'phrase/load-remote-off' ? [{ key: 'hint/load-vendor' }] : [];
}

function describe(namespace: string): MessageDraft {
  return namespace === ''
    ? { key: 'phrase/load-no-namespace' }
    : { key: 'phrase/load-namespace', params: { namespace } };
}
