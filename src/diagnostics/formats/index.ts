import type { FormatName, FormatStyle, Formatter } from './formatter.js';
import { jsonFormatter } from './json.js';
import { prettyFormatter } from './pretty.js';
import { sarifFormatter } from './sarif.js';
import { shortFormatter } from './short.js';

const FORMATTERS = {
  pretty: prettyFormatter,
  short: shortFormatter,
  json: jsonFormatter,
  sarif: sarifFormatter,
};

export function createFormatter(format: FormatName, style: FormatStyle): Formatter {
  return FORMATTERS[format](style);
}
