/** Which of the loaded documents make up the schema. Until the version is chosen, loading follows the links of both. */
import type { SchemaDocument } from '../../load/documents.js';
import { isMeantFor } from '../../load/versioning.js';
import type { BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { readDocument } from './read.js';

export function readDocuments(context: BuildContext, documents: readonly SchemaDocument[]): SchemaNode[] {
  // A document comes after one that links to it, so the others are those that were asked for.
  const linked = new Set<SchemaDocument | undefined>();
  const included = new Set<SchemaDocument>();
  for (const document of documents) {
    if (!linked.has(document)) included.add(document);
    for (const { target } of document.links) linked.add(target);
  }
  for (const { root, links } of included) {
    if (context.isXsd11 && !isMeantFor('1.1', root)) continue;
    for (const { element, target } of links)
      if (target && isMeantFor(context.version, element)) included.add(target);
  }
  return documents.flatMap((document) => (included.has(document) && readDocument(context, document)) || []);
}
