/** One line for each diagnostic, in the form that editors jump to: `file:line:column: error[code]: message`. */
import type { Position } from '../../model/position.js';
import type { Diagnostic } from '../diagnostic.js';
import { renderMessage } from '../render.js';
import { diagnosticsOf, errorCountOf, type FormatStyle, type Formatter } from './formatter.js';
import { painter, printable } from './terminal.js';

export function shortFormatter(style: FormatStyle): Formatter {
  return {
    add(result) {
      if (result.unchecked) return '';
      const lines = diagnosticsOf(result).map((diagnostic) => shortDiagnostic(diagnostic, style));
      if (!result.truncated) return lines.join('');
      const params = { count: errorCountOf(result) };
      const verdict = renderMessage({ key: 'format/invalid-truncated', params }, style.locale);
      return `${lines.join('')}${printable(result.file)}: ${verdict}\n`;
    },
    end: () => '',
  };
}

/** The severity stays in English, since tools look for it. */
export function shortDiagnostic(diagnostic: Diagnostic, { color }: FormatStyle): string {
  const { severity, code, message, position, hints = [] } = diagnostic;
  const title = painter(color)(severity, `${severity}[${printable(code)}]`);
  return `${placeOf(position)}: ${title}: ${printable([message, ...hints].join(' '))}\n`;
}

export function placeOf({ file, line, column }: Position): string {
  return `${file === undefined ? '' : `${printable(file)}:`}${line}:${column}`;
}
