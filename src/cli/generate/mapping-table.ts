/** What `--show-mappings` prints. */
import { printable } from '../../diagnostics/formats/terminal.js';
import { pluginOf } from '../../generate/extend/plugins.js';
import { nativeTypesOf } from '../../generate/native-types.js';
import type { GenerateOptions } from '../../generate/options.js';
import { PLC_TYPES } from '../../generate/plan/plc-types.js';
import { scalarOf } from '../../generate/plan/values.js';
import { findLanguage, languageNames } from '../../generate/registry.js';
import { builtInTypes } from '../../model/builtins.js';

/** With a column for the language, or for each built-in one if none is named. */
export async function mappingTable(options: GenerateOptions): Promise<string> {
  const { language, plugins = [], mappings = {}, plc, locale } = options;
  const added = plugins.flatMap((entry) => pluginOf(entry).languages ?? []);
  const names = language ? [(await findLanguage(language, added, locale)).name] : languageNames();
  const columns = names.map(nativeTypesOf);
  const rows = new Map<string, string[]>();
  for (const type of builtInTypes()) {
    if (type.kind !== 'simpleType' || type.variety !== 'atomic') continue;
    rows.set(`xs:${type.name!.localName}`, ['built in', ...columns.map((typeOf) => typeOf(scalarOf(type)))]);
  }
  for (const [name, scalar] of plc ? PLC_TYPES : []) {
    rows.set(name, ['PLC', ...columns.map((typeOf) => typeOf(scalar))]);
  }
  for (const [name, mapping] of Object.entries(mappings)) {
    const { type, import: module } =
      typeof mapping === 'string' ? { type: mapping, import: undefined } : mapping;
    rows.set(name, ['yours', ...columns.map(() => (module ? `${type} (from ${module})` : type))]);
  }
  return align([['type', 'mapping', ...names], ...[...rows].map((row) => row.flat())]);
}

function align(rows: string[][]): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const lineOf = (row: string[]) => row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ');
  return rows.map((row) => `${printable(lineOf(row).trimEnd())}\n`).join('');
}
