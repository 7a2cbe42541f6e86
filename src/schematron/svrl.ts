/** The Schematron Validation Report Language, annex D of ISO/IEC 19757-3. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CompiledRuleSet } from './compile/index.js';
import { escapeText, writeAttributes, writeContent } from './markup.js';
import type { Pattern, RuleSet } from './model.js';
import type { DescribedEvent, Observer } from './run/checker.js';
import type { Documents } from './run/documents.js';
import type { Finding } from './run/firing.js';
import { NewText } from './xslt/content.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const SVRL_NAMESPACE = 'http://purl.oclc.org/dsdl/svrl';

type Attributes = Record<string, string | undefined>;

function element(name: string, attributes: Attributes, content = ''): string {
  const start = `<svrl:${name}${writeAttributes(Object.entries(attributes))}`;
  return content ? `${start}>${content}</svrl:${name}>` : `${start}/>`;
}

const indented = (lines: string[], depth: number) =>
  `${lines.map((line) => `\n${'  '.repeat(depth)}${line}`).join('')}\n${'  '.repeat(depth - 1)}`;

/** Collects the report on one document, from any number of rule sets. */
export class SvrlReport implements Observer {
  private readonly lines: string[] = [];
  private readonly written = new Set<Diagnostic>();

  constructor(private readonly models: readonly RuleSet[]) {}

  observe({ model }: CompiledRuleSet, events: readonly DescribedEvent[], documents: Documents): void {
    const byPattern = new Map<Pattern, string[]>(
      model.patterns.filter(({ active }) => active).map((pattern) => [pattern, []]),
    );
    for (const { event, diagnostic } of events) {
      const lines = byPattern.get(event.pattern)!;
      if (!diagnostic || !event.rule) {
        const { id, context, role, flag } = event.rule?.model ?? {};
        const document = event.pattern.documents && documents.urlOf(event.node);
        lines.push(element('fired-rule', { id, context: context?.text ?? '/', role, flag, document }));
      }
      if (!diagnostic) continue;
      lines.push('subject' in event ? writeFinding(event, diagnostic, documents) : writeError(diagnostic));
      this.written.add(diagnostic);
    }
    for (const [{ id, title, role }, lines] of byPattern) {
      this.lines.push(element('active-pattern', { id, name: title, role }));
      for (const line of lines) this.lines.push(line);
    }
  }

  /** Errors that no rule made, such as a schema's, become failed asserts of a pattern of their own. */
  finish(errors: readonly Diagnostic[]): string {
    const others = errors.filter((error) => !this.written.has(error)).map(writeError);
    if (others.length > 0)
      others.unshift(element('active-pattern', { id: 'xsdkit' }), element('fired-rule', { context: '/' }));
    const namespaces = new Map(this.models.flatMap(({ namespaces }) => Object.entries(namespaces)));
    const prefixes = [...namespaces].map(([prefix, uri]) =>
      element('ns-prefix-in-attribute-values', { prefix, uri }),
    );
    const { title, phase, schemaVersion } = this.models[0] ?? {};
    const attributes = { 'xmlns:svrl': SVRL_NAMESPACE, title, phase, schemaVersion };
    return `${element('schematron-output', attributes, indented([...prefixes, ...others, ...this.lines], 1))}\n`;
  }
}

function writeFinding(finding: Finding, { message, schematron }: Diagnostic, { tree }: Documents): string {
  const { kind, id, test, location, flag, role, diagnostics = [] } = schematron!;
  const references = diagnostics.map(({ id, text, language }) =>
    element(
      'diagnostic-reference',
      { diagnostic: id },
      element('text', { 'xml:lang': language }, escapeText(text)),
    ),
  );
  for (const [index, { model }] of finding.assertion.properties.entries()) {
    const content = finding.properties[index]!;
    const written = writeContent(content, tree);
    const isText = content.every((part) => part instanceof NewText);
    const attributes = { property: model.id, role: model.role, scheme: model.scheme };
    references.push(
      element('property-reference', attributes, isText ? element('text', {}, written) : written),
    );
  }
  const text = element('text', { see: finding.assertion.model.see }, escapeText(message));
  const name = kind === 'assert' ? 'failed-assert' : 'successful-report';
  return element(name, { id, location, test, flag, role }, indented([...references, text], 2));
}

function writeError({ code, message, path, schematron, position }: Diagnostic): string {
  // A path has the document's own prefixes, which the report does not declare.
  const location = schematron?.location ?? (path?.replace(/[^/]+/g, "*[name()='$&']") || '/');
  const attributes = { id: code, location, test: schematron?.test ?? 'false()', flag: 'fatal' };
  const text = escapeText(`${position.line}:${position.column}: ${message}`);
  return element('failed-assert', attributes, indented([element('text', {}, text)], 2));
}
