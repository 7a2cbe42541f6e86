/** SARIF 2.1.0. The results come before the rules that they use, so that they need not be held. */
import type { Position } from '../../model/position.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Locale } from '../locale.js';
import { renderMessage } from '../render.js';
import { faultLength, type ExcerptFinder } from './excerpt.js';
import { diagnosticsOf, errorCountOf, type FormatStyle, type Formatter } from './formatter.js';
import { describeRule } from './sarif-rules.js';
import { printableJson } from './terminal.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const OPENING = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":[`;

export function sarifFormatter({ locale, version }: FormatStyle): Formatter {
  const rules = new Map<string, object>();
  const notifications: object[] = [];
  let executionSuccessful = true;
  let count = 0;

  function notify(level: string, text: string, file: string): void {
    const locations = [{ physicalLocation: { artifactLocation: { uri: uriOf(file) } } }];
    notifications.push({ level, message: messageOf(text), locations });
  }

  return {
    add(result, findExcerpt) {
      const { file, errors, truncated } = result;
      if (result.unchecked) {
        executionSuccessful = false;
        for (const { message } of errors) notify('error', message, file);
        return '';
      }
      if (truncated) {
        const params = { count: errorCountOf(result) };
        notify('note', renderMessage({ key: 'format/invalid-truncated', params }, locale), file);
      }
      const lines = diagnosticsOf(result).map((diagnostic) => {
        if (!rules.has(diagnostic.code)) rules.set(diagnostic.code, ruleOf(diagnostic, locale));
        return `${count++ ? ',' : OPENING}\n${printableJson(resultOf(diagnostic, file, findExcerpt))}`;
      });
      return lines.join('');
    },
    end() {
      const tool = printableJson({ driver: { name: 'xsdkit', version, rules: [...rules.values()] } });
      const invocation = printableJson({ executionSuccessful, toolExecutionNotifications: notifications });
      return `${count ? '' : OPENING}\n],\n"tool":${tool},\n"invocations":[${invocation}]}]}\n`;
    },
  };
}

function ruleOf(diagnostic: Diagnostic, locale: Locale | undefined): object {
  const { title, description, help } = describeRule(diagnostic, locale);
  return {
    id: diagnostic.code,
    shortDescription: messageOf(title),
    fullDescription: messageOf(description),
    help: messageOf(help),
    helpUri: diagnostic.specRef,
  };
}

function resultOf(diagnostic: Diagnostic, file: string, findExcerpt: ExcerptFinder): object {
  const { code, severity, message, hints = [], position, path, expected, actual, related } = diagnostic;
  const logicalLocations = path ? [{ fullyQualifiedName: path, kind: 'element' }] : undefined;
  const physicalLocation = (place: Position) => ({
    artifactLocation: { uri: uriOf(place.file ?? file) },
    region: regionOf(place, diagnostic, findExcerpt),
  });
  return {
    ruleId: code,
    level: severity,
    message: messageOf([message, ...hints].join(' ')),
    locations: [{ physicalLocation: physicalLocation(position), logicalLocations }],
    relatedLocations: related?.map((place, id) => ({
      id,
      message: messageOf(place.message),
      physicalLocation: physicalLocation(place.position),
    })),
    properties: expected || actual !== undefined ? { expected, actual } : undefined,
  };
}

/** In SARIF `{0}` is a placeholder and `[text](target)` a link. A document's text must become neither. */
function messageOf(text: string): { text: string } {
  const withoutLinks = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: withoutLinks.replace(/[{}]/g, '$&$&') };
}

/** What the pretty format underlines, or one character if the line is not at hand. */
function regionOf(place: Position, diagnostic: Diagnostic, findExcerpt: ExcerptFinder): object {
  const { line, column } = place;
  const excerpt = findExcerpt(place);
  const codePoints = excerpt ? [...excerpt.after.slice(0, faultLength(excerpt, diagnostic))].length : 1;
  return { startLine: line, startColumn: column, endLine: line, endColumn: column + codePoints };
}

/** A relative path stays relative, which is how code-scanning services match it to a repository. */
function uriOf(file: string): string {
  if (/^[a-z][a-z0-9+.-]+:\/\//i.test(file)) return file;
  const segments = file.replace(/\p{Cs}/gu, '\ufffd').split(/[\\/]/);
  const path = segments.map(encodeURIComponent).join('/');
  if (/^[a-z]:[\\/]/i.test(file)) return `file:///${path.replace('%3A', ':')}`;
  return path.startsWith('/')
    ? `file:${path.startsWith('//') ? '' : '//'}${path}`
    : path.replace(/^\.\//, '');
}
