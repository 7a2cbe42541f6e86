/** Schema documents to the model: read their structure, declare names, build components, check the rules. */
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import type { SchemaDocument } from '../load/documents.js';
import type { NotationDeclaration, SchemaModel } from '../model/components.js';
import { clarkName, type QName } from '../model/names.js';
import { buildAttributeGroup } from './components/attribute-set.js';
import { buildAttribute } from './components/attribute.js';
import { buildType } from './components/complex-type.js';
import { completeElement } from './components/element.js';
import { buildIdentityConstraints } from './components/identity-constraint.js';
import { buildGlobalElement, buildGroup } from './components/particle.js';
import { checkSchemaDefaults } from './components/schema-defaults.js';
import { BuildContext, LimitExceeded, type BuildOptions } from './context.js';
import { declareDefinitions } from './declare.js';
import { annotationOf, type SchemaNode } from './node.js';
import { applyOverrides } from './override.js';
import { checkRules } from './rules/index.js';
import { fillSoapArrays } from './soap-arrays.js';
import { readDocuments } from './structure/documents.js';
import { symbolSpaceOf, type SymbolSpace } from './symbols.js';

export type { BuildOptions } from './context.js';

const BUILDERS = {
  type: buildType,
  element: buildGlobalElement,
  attribute: buildAttribute,
  group: buildGroup,
  attributeGroup: buildAttributeGroup,
  notation: buildNotation,
};

const EMPTY_MODEL: SchemaModel = {
  xsdVersion: '1.0',
  elements: new Map(),
  attributes: new Map(),
  types: new Map(),
  groups: new Map(),
  attributeGroups: new Map(),
  notations: new Map(),
  identityConstraints: new Map(),
};

export interface BuildResult {
  /** It is fit for use only if no diagnostic is an error. */
  model: SchemaModel;
  /** In the order of the documents. */
  diagnostics: DiagnosticDraft[];
  hasToleratedFault: boolean;
}

export function buildModel(documents: readonly SchemaDocument[], options: BuildOptions): BuildResult {
  const context = new BuildContext(options);
  try {
    const model = build(context, documents);
    return {
      model,
      diagnostics: inDocumentOrder(context.diagnostics, documents),
      hasToleratedFault: context.hasToleratedFault,
    };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return {
      model: EMPTY_MODEL,
      diagnostics: [...inDocumentOrder(context.diagnostics, documents), error.draft],
      hasToleratedFault: context.hasToleratedFault,
    };
  }
}

function build(context: BuildContext, documents: readonly SchemaDocument[]): SchemaModel {
  const schemas = applyOverrides(context, readDocuments(context, documents));
  declareDefinitions(context, schemas);
  for (const schema of schemas) checkSchemaDefaults(context, schema);
  for (const node of context.symbols.definitions) BUILDERS[symbolSpaceOf(node)](context, node);
  // Anonymous types add their elements while this runs.
  for (const [element, node] of context.elements) completeElement(context, element, node);
  const identityConstraints = buildIdentityConstraints(context);
  checkRules(context);

  const components = <Component>(
    space: SymbolSpace,
    builder: (context: BuildContext, node: SchemaNode) => Component | undefined,
  ) => byClarkName(context.symbols.spaces[space], (node) => builder(context, node));
  const types = components('type', buildType);
  fillSoapArrays(context.complexTypes.keys(), types);
  return {
    xsdVersion: context.version,
    elements: components('element', buildGlobalElement),
    attributes: components('attribute', buildAttribute),
    types,
    groups: components('group', buildGroup),
    attributeGroups: components('attributeGroup', buildAttributeGroup),
    notations: components('notation', buildNotation),
    identityConstraints: byClarkName(identityConstraints, (constraint) => constraint),
    entryNamespaces: entryNamespacesOf(documents),
    prefixes: documents.map(({ root, targetNamespace }) => ({ targetNamespace, declared: root.namespaces })),
  };
}

/** A document comes after one that links to it. The schemas of one WSDL file count together. */
function entryNamespacesOf(documents: readonly SchemaDocument[]): Set<string> {
  const linked = new Set<SchemaDocument | undefined>();
  const files = new Set<string>();
  for (const document of documents) {
    if (!linked.has(document)) files.add(document.file);
    for (const { target } of document.links) linked.add(target);
  }
  return new Set(documents.filter(({ file }) => files.has(file)).map((it) => it.targetNamespace));
}

function buildNotation(context: BuildContext, node: SchemaNode): NotationDeclaration {
  const { public: publicId, system: systemId } = node.attributes;
  return { kind: 'notation', name: context.globalName(node), publicId, systemId, ...annotationOf(node) };
}

function byClarkName<Source, Component>(
  sources: ReadonlyMap<QName, Source>,
  componentOf: (source: Source) => Component | undefined,
): Map<string, Component> {
  const components = new Map<string, Component>();
  sources.forEach((source, name) => {
    const component = componentOf(source);
    if (component) components.set(clarkName(name), component);
  });
  return components;
}

function inDocumentOrder(
  diagnostics: DiagnosticDraft[],
  documents: readonly SchemaDocument[],
): DiagnosticDraft[] {
  const ranks = new Map<string | undefined, number>(documents.map(({ file }, index) => [file, index]));
  const rank = ({ position }: DiagnosticDraft) => ranks.get(position.file) ?? 0;
  return diagnostics.sort((a, b) => rank(a) - rank(b) || a.position.offset - b.position.offset);
}
