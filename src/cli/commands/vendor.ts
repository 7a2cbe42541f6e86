import { join } from 'node:path';
import { printable } from '../../diagnostics/formats/terminal.js';
import { defineCommand, Exit } from '../command.js';
import { LOAD_FLAGS } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { findFiles } from '../find-files.js';
import { required, text, toggle } from '../flag.js';
import { stdout } from '../output.js';
import { CATALOG_NAME, catalogText, readCatalog } from '../vendor/catalog.js';
import { localCopy } from '../vendor/copies.js';
import { fetchRemoteParts } from '../vendor/fetch.js';
import { assignPaths, refuseLinkedFolders } from '../vendor/paths.js';
import { writeFolder } from '../write-files.js';

export const command = defineCommand({
  usage: 'SCHEMA... -o DIR [options]',
  description:
    'Fetches all that the schemas include and import from http and https locations, and writes it to a folder ' +
    "with a catalog. With '--catalog DIR/catalog.xml' the schemas then load offline.",
  examples: ['xsdkit vendor order.xsd -o vendor', 'xsdkit vendor https://example.com/shop?wsdl -o vendor'],
  flags: {
    output: required(text('DIR', 'The folder for the copies and their catalog', { short: 'o' })),
    quiet: toggle('Print nothing but errors', { short: 'q' }),
    ...LOAD_FLAGS,
    allowRemote: toggle('Not needed: this command always fetches', { section: 'Loading' }),
  },

  async run(flags, operands) {
    if (operands.length === 0) throw new UsageError('Name a schema whose remote parts to fetch.');
    const { output } = flags;
    const catalog = join(output, CATALOG_NAME);
    const earlier = readCatalog(catalog);
    const schemas = (await findFiles(operands, ['xsd', 'wsdl'])).map(({ path }) => path);
    const parts = await fetchRemoteParts(schemas, flags);

    const paths = assignPaths(parts, earlier);
    const distinct = [...new Map(parts.map((part) => [paths.get(part.url)!, part]))];
    const copies = distinct.map(([path, part]) => ({ path, content: localCopy(part, paths) }));
    refuseLinkedFolders(output, copies);
    writeFolder(output, [...copies, { path: CATALOG_NAME, content: catalogText(paths) }]);

    if (flags.quiet) return Exit.Done;
    const lines = distinct.map(([path, { url }]) => `${url} -> ${join(output, path)}`);
    const count = `${copies.length} ${copies.length === 1 ? 'file' : 'files'}`;
    lines.push(`Fetched ${count}. To load offline, add: --catalog ${catalog}`);
    for (const line of lines) stdout.write(`${printable(line)}\n`);
    return Exit.Done;
  },
});
