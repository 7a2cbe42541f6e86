/** SARIF 2.1.0. The results come before the rules that they use, so that they need not be held. */
import type { Position } from '../../model/position.js';
import type { Diagnostic } from '../diagnostic.js';
import { renderMessage } from '../render.js';
import { diagnosticsOf, errorCountOf, type FormatStyle, type Formatter } from './formatter.js';
import { printableJson } from './terminal.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const OPENING = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":[`;

export function sarifFormatter({ locale, version }: FormatStyle): Formatter {
  const rules = new Map<string, { id: string; helpUri?: string }>();
  const notifications: object[] = [];
  let executionSuccessful = true;
  let count = 0;

  function notify(level: string, text: string, file: string): void {
    const locations = [{ physicalLocation: { artifactLocation: { uri: uriOf(file) } } }];
    notifications.push({ level, message: messageOf(text), locations });
  }

  return {
    add(result) {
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
        const { code, specRef } = diagnostic;
        if (!rules.has(code)) rules.set(code, { id: code, helpUri: specRef });
        return `${count++ ? ',' : OPENING}\n${printableJson(resultOf(diagnostic, file))}`;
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

function resultOf(diagnostic: Diagnostic, file: string): object {
  const { code, severity, message, hints = [], position, path, expected, actual, related } = diagnostic;
  const logicalLocations = path ? [{ fullyQualifiedName: path, kind: 'element' }] : undefined;
  return {
    ruleId: code,
    level: severity,
    message: messageOf([message, ...hints].join(' ')),
    locations: [{ physicalLocation: physicalLocation(position, file), logicalLocations }],
    relatedLocations: related?.map((place, id) => ({
      id,
      message: messageOf(place.message),
      physicalLocation: physicalLocation(place.position, file),
    })),
    properties: expected || actual !== undefined ? { expected, actual } : undefined,
  };
}

/** In SARIF `[text](target)` is a link, and a document's text must not become one. */
function messageOf(text: string): { text: string } {
  return { text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text };
}

function physicalLocation({ file, line, column }: Position, defaultFile: string): object {
  return {
    artifactLocation: { uri: uriOf(file ?? defaultFile) },
    region: { startLine: line, startColumn: column },
  };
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
