import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { archivePath } from '../../test/schematron/archive.js';
import { WORK_FOLDER } from '../paths.js';

const LINES = /<cac:InvoiceLine>[^]*<\/cac:InvoiceLine>/;

/** The 1,000-line invoice with its lines repeated, and its totals worked out again. */
export function prepareLongInvoice(copies: number): string {
  const original = readFileSync(archivePath('speed/invoice-1000-lines.xml'), 'utf8');
  const [head, tail] = original.split(LINES) as [string, string];
  const first = (name: string) => Number(new RegExp(`<cbc:${name}\\b[^>]*>([^<]*)`).exec(head)![1]);
  const lines = first('LineExtensionAmount') * copies;
  const net = lines + first('ChargeTotalAmount');
  const tax = (net * first('Percent')) / 100;
  const totals: Record<string, number | undefined> = {
    LineExtensionAmount: lines,
    TaxableAmount: net,
    TaxExclusiveAmount: net,
    TaxAmount: tax,
    TaxInclusiveAmount: net + tax,
    PayableAmount: net + tax,
  };
  const newHead = head.replace(/(<cbc:(\w+) [^>]*>)[^<]*/g, (whole, tag: string, name: string) =>
    totals[name] === undefined ? whole : tag + totals[name].toFixed(2),
  );
  const path = join(WORK_FOLDER, `invoice-${copies}000-lines.xml`);
  writeFileSync(path, newHead + LINES.exec(original)![0].repeat(copies) + tail);
  return path;
}
