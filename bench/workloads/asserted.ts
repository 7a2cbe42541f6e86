// Real documents of XSD 1.1, grown by repeating their records with new keys.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder, unpackXsd11 } from '../../test/support/shared.js';
import { WORK_FOLDER } from '../paths.js';
import { versionOf, type Workload } from './index.js';

interface Format {
  schema: string;
  document: string;
  /** It fails an assertion. */
  mutant: string;
  record: string;
  /** Makes a copy of a record that no constraint takes for the original. */
  renumber(record: string, serial: number): string;
}

export const FORMATS = {
  'SAF-T': {
    schema: 'saft-pt/SAFTPT_1_04_01.xsd',
    document: 'saft-pt/docs/saft_idemo599999999.xml',
    mutant: 'saft-pt/docs/mutant.zero-tax-without-reason.xml',
    record: 'Invoice',
    renumber: (record, serial) => record.replace(/(?<=<InvoiceNo>[^<]*\/)\d+/, `${serial}`),
  },
  ONIX: {
    schema: 'onix-strict/ONIX_BookProduct_3.0_reference_strict.xsd',
    document: 'onix-strict/docs/own.base.xml',
    mutant: 'onix-strict/docs/own.bad-check-digit.xml',
    record: 'Product',
    renumber: (record, serial) =>
      record
        .replace(/(?<=<RecordReference>)[^<]*/, `example.${serial}`)
        .replace(/(?<=<IDValue>)\d+/, isbn(serial)),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

function isbn(serial: number): string {
  const digits = `978${String(serial).padStart(9, '0')}`;
  const sum = [...digits].reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 3 : 1), 0);
  return `${digits}${(10 - (sum % 10)) % 10}`;
}

/** As Latin-1, so that the bytes stay as they are in any encoding. */
function grow(source: string, format: Format, bytes: number): string {
  const pattern = new RegExp(`\\s*<${format.record}>[^]*?</${format.record}>`, 'g');
  const records = [...source.matchAll(pattern)];
  const last = records.at(-1)!;
  const parts = [source.slice(0, records[0]!.index)];
  for (let size = 0; size < bytes; size += parts.at(-1)!.length) {
    parts.push(format.renumber(records[parts.length % records.length]![0], parts.length));
  }
  return parts.join('') + source.slice(last.index + last[0].length);
}

export function prepareAsserted(name: FormatName, megabytes: number): Workload & { mutant: string } {
  const format = FORMATS[name];
  const root = unpackXsd11();
  const version = versionOf(new URL(import.meta.url));
  const folder = cachedFolder(join(WORK_FOLDER, `asserted-${name}-${megabytes}MB-${version}`), (draft) => {
    const source = readFileSync(join(root, format.document), 'latin1');
    writeFileSync(join(draft, 'document.xml'), grow(source, format, megabytes * 1e6), 'latin1');
  });
  const document = join(folder, 'document.xml');
  return {
    name: `${name}, ${megabytes} MB`,
    kind: 'large',
    schema: join(root, format.schema),
    catalog: null,
    document,
    bytes: statSync(document).size,
    mutant: join(root, format.mutant),
  };
}
