/** The WSDL files of one load. Users cannot edit them, so their usual flaws are made up for, each with a warning. */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { XSD_NAMESPACE } from '../../model/names.js';
import { ENCODING_NAMESPACES } from '../../model/soap.js';
import { builtInSchema, DIFFGRAM, DIFFGRAM_NAMESPACE, SCHEMA_ELEMENT } from '../built-in.js';
import type { DocumentSet, PendingDocument } from '../document-set.js';
import type { XmlElement } from '../documents.js';
import type { Source } from '../sources.js';
import { warningAt } from '../wsdl.js';
import { dataSetsIn } from './data-sets.js';
import { missingImportsOf } from './missing-imports.js';
import { OperationReader, type Service } from './operations.js';
import { findRepeats } from './repeated-definitions.js';

export class Descriptions {
  readonly roots = new Set<XmlElement>();
  readonly inlineSchemas: PendingDocument[] = [];
  /** A description that one of them imports was not found. */
  lacksImport = false;

  constructor(
    private readonly documents: DocumentSet,
    private readonly diagnostics: DiagnosticDraft[],
    private readonly addBuiltIn: (source: Source) => Promise<void>,
  ) {}

  /** Comes when all links have been followed. Returns the operations, if there is any description. */
  async finish(lax: boolean): Promise<Service | undefined> {
    if (this.roots.size === 0) return undefined;
    for (const schema of this.inlineSchemas) await this.addMissingImports(schema);
    await this.declareDataSets(lax);

    const { omitted, warnings } = findRepeats(this.documents.all, this.inlineSchemas);
    for (const schema of this.inlineSchemas) schema.repeatedDefinitions = omitted.get(schema);
    const reader = new OperationReader([...this.roots]);
    const service = reader.read();
    if (this.lacksImport) service.isComplete = false;
    // Two bindings of one port type find the same faults in it.
    const distinct = new Map(reader.warnings.map((warning) => [JSON.stringify(warning), warning]));
    for (const warning of [...warnings, ...distinct.values()]) this.diagnostics.push(warning);
    return service;
  }

  /** A namespace that nothing supplies is left for the builder to report. */
  private async addMissingImports(schema: PendingDocument): Promise<void> {
    for (const [namespace, element] of missingImportsOf(schema)) {
      const isBuiltIn = namespace === ENCODING_NAMESPACES['1.1'] && !this.documents.firstIn(namespace);
      if (isBuiltIn) await this.addBuiltIn(builtInSchema(namespace)!);
      const target = this.documents.firstIn(namespace);
      if (!target) continue;
      schema.links.push({ kind: 'import', element, namespace, target });
      const key = namespace ? 'load-wsdl-import' : 'load-wsdl-import/no-namespace';
      this.diagnostics.push(warningAt(element, key, { namespace }));
    }
  }

  private async declareDataSets(lax: boolean): Promise<void> {
    const { documents } = this;
    const dataSets = documents.all.flatMap(({ root }) => dataSetsIn(root));
    if (dataSets.length > 0 && !documents.firstIn(XSD_NAMESPACE)) await this.addBuiltIn(SCHEMA_ELEMENT);
    const wildcard = dataSets.find(({ strictWildcard }) => strictWildcard)?.strictWildcard;
    if (!lax || !wildcard || documents.firstIn(DIFFGRAM_NAMESPACE)) return;
    await this.addBuiltIn(DIFFGRAM);
    this.diagnostics.push(warningAt(wildcard, 'load-wsdl-data-set'));
  }
}
