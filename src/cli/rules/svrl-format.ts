import type { Formatter } from '../../diagnostics/formats/formatter.js';
import { writeAttributes } from '../../schematron/markup.js';
import { XML_DECLARATION } from '../../schematron/svrl.js';
import type { Outcome } from '../outcome.js';

/** SVRL reports on one document. So that the output is still XML, those on several stand in `reports`. */
export function svrlFormatter(fileCount: number): Formatter {
  if (fileCount === 1)
    return { add: ({ svrl }: Outcome) => (svrl ? XML_DECLARATION + svrl : ''), end: () => '' };
  let opening = `${XML_DECLARATION}<reports>\n`;
  const opened = (text: string) => {
    const written = opening + text;
    opening = '';
    return written;
  };
  return {
    add({ file, valid, svrl = '' }: Outcome) {
      const attributes = writeAttributes(Object.entries({ file, valid: String(valid) }));
      return opened(`<report${attributes}>\n${svrl}</report>\n`);
    },
    end: () => opened('</reports>\n'),
  };
}
