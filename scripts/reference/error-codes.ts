import { generatorMessages } from '../../src/diagnostics/messages/en/generator.js';
import { english } from '../../src/diagnostics/messages/en/index.js';
import { schematronLoadMessages } from '../../src/diagnostics/messages/en/schematron-load.js';
import { schematronMessages } from '../../src/diagnostics/messages/en/schematron.js';
import { specRefOf } from '../../src/diagnostics/spec-refs.js';

/** Keys that start with these are parts of diagnostics or of a report, and no codes. */
const PARTS = new Set(['format', 'hint', 'phrase', 'related']);

const CATALOGUES = {
  'Documents and schemas': english,
  Schematron: { ...schematronMessages, ...schematronLoadMessages },
  'The generator': generatorMessages,
};

const asText = (message: string) => message.replace(/[^\w\s.,']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function tableOf(catalogue: Readonly<Record<string, string>>): string {
  const byCode = new Map<string, string[]>();
  for (const [key, message] of Object.entries(catalogue)) {
    const code = key.split('/')[0]!;
    if (!PARTS.has(code)) byCode.set(code, [...(byCode.get(code) ?? []), asText(message)]);
  }
  const rows = [...byCode]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([code, messages]) => {
      const rule = specRefOf(code);
      return `| ${rule ? `[\`${code}\`](${rule})` : `\`${code}\``} | ${messages.join('<br>')} |`;
    });
  return ['| code | messages |', '| --- | --- |', ...rows].join('\n');
}

/** Markdown, with each code beside its messages. */
export function errorCodesPage(): string {
  const sections = Object.entries(CATALOGUES).map(
    ([title, messages]) => `## ${title}\n\n${tableOf(messages)}`,
  );
  const lead =
    'Codes are stable, but the wording of messages may change. A code links to its rule, if it has one.';
  return `${[lead, ...sections].join('\n\n')}\n`;
}
