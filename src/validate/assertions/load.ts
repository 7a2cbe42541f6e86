import type { SchemaNotes } from '../../model/notes.js';

type XPathModule = typeof import('./index.js');

/** The only way to the XPath engine from validation, so that it stays in a file of its own when built. */
export function loadXPath(): Promise<XPathModule> {
  return import('./index.js');
}

/** What an `Engine` needs for this schema, if anything. */
export async function xpathFor({
  usesXPath,
}: Pick<SchemaNotes, 'usesXPath'>): Promise<XPathModule | undefined> {
  return usesXPath ? loadXPath() : undefined;
}
