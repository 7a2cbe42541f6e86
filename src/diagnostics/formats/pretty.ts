/**
 * Diagnostics in the manner of rustc:
 *
 *     error[cvc-enumeration-valid]: The value 'eur' of 'currency' is not one of the allowed values.
 *      --> order.xml:4:10
 *       |
 *     4 |   <price currency="eur">9.50</price>
 *       |          ^^^^^^^^^^^^^^
 *       = expected: 'EUR', 'USD'
 *       = hint: Did you mean 'EUR'?
 */
import type { Position } from '../../model/position.js';
import type { Diagnostic } from '../diagnostic.js';
import type { MessageDraft } from '../draft.js';
import { renderMessage } from '../render.js';
import { layOut, type ExcerptFinder } from './excerpt.js';
import {
  diagnosticsOf,
  errorCountOf,
  isAboutWholeFile,
  type FileResult,
  type FormatStyle,
  type Formatter,
} from './formatter.js';
import { placeOf } from './short.js';
import { painter, printable, type Color } from './terminal.js';

const MAX_PATH_LENGTH = 160;

export function prettyFormatter(style: FormatStyle): Formatter {
  const paint = painter(style.color);
  const say = (message: MessageDraft) => renderMessage(message, style.locale);
  const validVerdict = paint('valid', say({ key: 'format/valid' }));
  const tally = { total: 0, valid: 0, invalid: 0, unchecked: 0 };
  return {
    add(result, findExcerpt) {
      const kind = result.valid ? 'valid' : result.unchecked ? 'unchecked' : 'invalid';
      if (!result.partial) {
        tally.total++;
        tally[kind]++;
      }
      if (kind === 'unchecked') return '';
      const blocks = diagnosticsOf(result).map((diagnostic) =>
        prettyDiagnostic(diagnostic, style, findExcerpt),
      );
      if (result.partial || (result.valid && style.quiet)) return blocks.join('');
      const verdict = result.valid ? validVerdict : paint('error', say(invalidVerdict(result)));
      return `${blocks.join('')}${printable(result.file)}: ${verdict}\n`;
    },
    end() {
      if (tally.total < 2 || style.quiet) return '';
      const key = tally.unchecked ? 'format/summary-unchecked' : 'format/summary';
      return `\n${paint('strong', say({ key, params: tally }))}\n`;
    },
  };
}

function invalidVerdict(result: FileResult): MessageDraft {
  const count = errorCountOf(result);
  if (result.truncated) return { key: 'format/invalid-truncated', params: { count } };
  return { key: count === 1 ? 'format/invalid-once' : 'format/invalid', params: { count } };
}

export function prettyDiagnostic(
  diagnostic: Diagnostic,
  style: FormatStyle,
  findExcerpt: ExcerptFinder,
): string {
  const { severity, code, message, position, related = [] } = diagnostic;
  const paint = painter(style.color);
  const say = (message: MessageDraft) => printable(renderMessage(message, style.locale));
  const margin = ' '.repeat(
    Math.max(...[diagnostic, ...related].map((place) => `${place.position.line}`.length)),
  );
  const bar = paint('margin', `${margin} |`);

  function snippet(place: Position, color: Color, mark: string): string[] {
    const heading = `${paint('margin', `${margin}-->`)} ${placeOf(place)}`;
    const excerpt = findExcerpt(place);
    if (!excerpt) return [heading];
    const { line, start, length } = layOut(excerpt, diagnostic);
    return [
      heading,
      bar,
      `${paint('margin', `${`${place.line}`.padStart(margin.length)} |`)} ${line}`.trimEnd(),
      `${bar} ${' '.repeat(start)}${paint(color, mark.repeat(length))}`,
    ];
  }

  const title = paint(severity, `${say({ key: `format/${severity}` })}[${printable(code)}]`);
  const lines = [
    `${title}${paint('strong', `: ${printable(message)}`)}`,
    ...(isAboutWholeFile(diagnostic) ? [] : snippet(position, severity, '^')),
    ...notesOf(diagnostic, say).map((note) => `${paint('margin', `${margin} =`)} ${note}`),
    ...related.flatMap((place) => [
      `${paint('note', say({ key: 'format/note' }))}: ${printable(place.message)}`,
      ...snippet(place.position, 'note', '-'),
    ]),
  ];
  return `${lines.join('\n')}\n\n`;
}

function notesOf(diagnostic: Diagnostic, say: (message: MessageDraft) => string): string[] {
  const { path, expected, actual, hints = [], specRef } = diagnostic;
  const notes: string[] = [];
  // Not as a parameter, which would be cut short.
  const addLabelled = (key: MessageDraft['key'], text: string) => notes.push(say({ key }) + printable(text));
  if (path)
    addLabelled('format/path', path.length > MAX_PATH_LENGTH ? `…${path.slice(-MAX_PATH_LENGTH)}` : path);
  if (expected?.length) notes.push(say({ key: 'format/expected', params: { expected } }));
  if (actual !== undefined) notes.push(say({ key: 'format/found', params: { actual: [actual] } }));
  for (const hint of hints) addLabelled('format/hint', hint);
  if (specRef) addLabelled('format/rule', specRef);
  return notes;
}
