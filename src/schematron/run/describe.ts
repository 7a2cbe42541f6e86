/** Makes diagnostics of what a run found. */
import type { Diagnostic, SchematronFinding } from '../../diagnostics/diagnostic.js';
import type { Translator } from '../../diagnostics/translator.js';
import type { Position } from '../../model/position.js';
import { findPositions } from '../../validate/tree/positions.js';
import { DynamicContext, lexicalName, NodeKind, type XPathError } from '../../xpath/index.js';
import { normalizeSpace } from '../../xpath/values/text.js';
import type { Assertion } from '../model.js';
import { toMessage, type Content } from '../xslt/content.js';
import type { Documents, OpenDocument } from './documents.js';
import { isWarning, type Failure, type Finding } from './firing.js';
import { Locator } from './locations.js';

export class Describer {
  private readonly locator: Locator;
  private readonly positions = new Map<number, Position>();
  /** Messages are made even when the run has used up its steps. */
  private readonly context: DynamicContext;

  /** `nodes` are all that will be described, since their positions are found in one pass. */
  constructor(
    private readonly documents: Documents,
    private readonly translator: Translator,
    nodes: readonly number[],
  ) {
    this.locator = new Locator(documents.tree);
    this.context = new DynamicContext(documents.tree, { maxSteps: Infinity });
    const byDocument = new Map<OpenDocument, number[]>();
    for (const node of Int32Array.from(new Set(nodes)).sort()) {
      const document = documents.documentOf(node);
      if (!document) continue;
      if (!byDocument.has(document)) byDocument.set(document, []);
      byDocument.get(document)!.push(node);
    }
    for (const [{ root, recording, file }, members] of byDocument) {
      const found = findPositions(
        recording,
        members.map((node) => node - root),
      );
      for (const [index, node] of members.entries()) {
        this.positions.set(node, file === undefined ? found[index]! : { file, ...found[index]! });
      }
    }
  }

  finding({ assertion, node, subject, message, diagnostics, properties }: Finding): Diagnostic {
    const { model } = assertion;
    // A node that the rules made themselves stands nowhere.
    const { location, ...place } = this.placeOf(this.positions.has(subject) ? subject : node);
    const key = `schematron-${model.kind}` as const;
    const schematron = identify(model, location);
    const diagnostic: Diagnostic = {
      severity: isWarning(model) ? 'warning' : 'error',
      code: model.id ?? key,
      message:
        this.textOf(message) ||
        this.translator.message({ key, params: { test: normalizeSpace(model.test.text) } }),
      ...place,
    };
    if (model.see !== undefined) diagnostic.specRef = model.see;
    if (diagnostics.length > 0) {
      schematron.diagnostics = assertion.diagnostics.map(({ model: { id, language } }, index) =>
        withoutAbsent({ id, text: this.textOf(diagnostics[index]!), language }),
      );
      diagnostic.hints = schematron.diagnostics.map(({ text }) => text);
    }
    if (properties.length > 0) {
      schematron.properties = assertion.properties.map(({ model: { id, role, scheme } }, index) =>
        withoutAbsent({ id, text: this.textOf(properties[index]!), role, scheme }),
      );
    }
    diagnostic.schematron = schematron;
    return diagnostic;
  }

  failure({ assertion, rule, node, expression, error }: Failure): Diagnostic {
    const { location, ...place } = this.placeOf(node);
    const name = (assertion ?? rule)?.model.id ?? normalizeSpace(expression.text);
    const diagnostic = this.translator.diagnostic({
      key: 'schematron-error',
      params: { rule: name, reason: error.draft, code: error.code },
      ...place,
      related: [{ key: 'related/schematron-expression', position: { ...expression.position } }],
    });
    if (assertion) diagnostic.schematron = identify(assertion.model, location);
    return diagnostic;
  }

  limit({ draft }: XPathError, node: number): Diagnostic {
    const { position, path } = this.placeOf(node);
    return this.translator.diagnostic({ ...draft, position, path });
  }

  private textOf(content: Content): string {
    return normalizeSpace(toMessage(content, this.context));
  }

  private placeOf(node: number) {
    const { tree } = this.documents;
    const { exact, path } = this.locator.locate(node);
    const element = path.slice(path.lastIndexOf('/') + 1);
    return {
      location: exact,
      position: { ...this.positions.get(node)! },
      path: path || '/',
      ...(element !== '' && { element }),
      ...(tree.kind(node) === NodeKind.Attribute && { attribute: lexicalName(tree.name(node)!) }),
    };
  }
}

function identify({ kind, id, test, flag, role }: Assertion, location: string): SchematronFinding {
  return withoutAbsent({ kind, id, test: test.text, flag, role, location });
}

function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  const present: Partial<Fields> = {};
  for (const name in fields) if (fields[name] !== undefined) present[name] = fields[name];
  return present as Fields;
}
