import { Mode } from '../../../assembly/layout/session.js';
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import type { QName } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import type { TapeReader } from '../../validate/session.js';
import type { Rule, RuleContext, RuleFailure, RuleResult, RuleSet } from '../rules.js';
import { Decoder, type Observer } from './decoder.js';
import type { Frame } from './frame.js';
import { Tape } from '../../validate/tape.js';
import { ElementValidity } from './element-validity.js';

/** What a value belongs to. */
interface Subject {
  frame: Frame;
  attribute?: string;
  position: Position;
}

/**
 * Applies custom rules to one document. It has a decoder of its own, so a rule sees the same values whatever
 * options the caller decodes with. A rule is called only for what the schema has accepted.
 */
export class RuleRunner implements Observer, TapeReader {
  readonly mode = Mode.Tape | Mode.TapePositions;
  private readonly decoder: Decoder;
  private readonly validity = new ElementValidity();
  private readonly state = new Map<unknown, unknown>();
  /** By depth, the names of the open elements and of those that have just ended. */
  private readonly names: string[] = [];
  private subject!: Subject;
  private attributeRules: readonly Rule[] = [];
  private failures: DiagnosticDraft[] = [];

  constructor(
    private readonly rules: RuleSet,
    private readonly file: string | undefined,
  ) {
    this.decoder = new Decoder(rules.mapping, {
      observer: this,
      onValue: (type, value) => this.apply(rules.forType(type), value, this.subject),
    });
  }

  read(words: Int32Array, text: string, faults: readonly DiagnosticDraft[]): DiagnosticDraft[] {
    this.failures = [];
    this.validity.beginWindow(faults);
    this.decoder.read(new Tape(words, text));
    this.validity.endWindow();
    return this.failures;
  }

  start(frame: Frame): void {
    this.validity.start(frame);
    this.names[frame.depth - 1] = this.qualifiedName(frame.name, this.decoder.scope.get('')!);
    this.subject = { frame, position: frame.position! };
    frame.kept ||= this.rulesOf(frame).length > 0;
  }

  beforeAttribute(name: QName, position: Position | undefined): void {
    this.subject = {
      frame: this.subject.frame,
      attribute: this.qualifiedName(name, ''),
      position: position!,
    };
    this.attributeRules = this.rules.forName('attribute', name);
  }

  afterAttribute(value: unknown, invalid: boolean): void {
    if (!invalid) this.apply(this.attributeRules, value, this.subject);
    const { frame } = this.subject;
    this.subject = { frame, position: frame.position! };
  }

  end(frame: Frame, data: unknown): void {
    const rules = this.rulesOf(frame);
    this.subject = { frame: frame.parent!, position: frame.parent!.position! };
    if (rules.length === 0 || frame.nil) return;
    this.validity.whenKnown(frame, (valid) => {
      if (valid) this.apply(rules, data, { frame, position: frame.position! });
    });
  }

  /** Those that need the whole element. Rules on simple types are applied as each value is read. */
  private rulesOf({ element, type }: Frame): readonly Rule[] {
    const { rules } = this;
    const own = element ? rules.forName('element', element.name) : [];
    const isObject = !element?.bare && type.value?.type !== type.note;
    return isObject ? own.concat(rules.forType(type.note)) : own;
  }

  private qualifiedName({ namespace, localName }: QName, defaultNamespace: string): string {
    const prefix = namespace === defaultNamespace ? undefined : this.decoder.scope.prefixOf(namespace);
    return prefix ? `${prefix}:${localName}` : localName;
  }

  private apply(rules: readonly Rule[], value: unknown, { frame, attribute, position }: Subject): void {
    if (rules.length === 0) return;
    const { file, state } = this;
    const element = this.names[frame.depth - 1]!;
    const path = `/${this.names.slice(0, frame.depth).join('/')}`;
    const context: RuleContext = {
      path,
      position: { ...(file !== undefined && { file }), ...position },
      state,
    };
    const place = { position: context.position, path, element, ...(attribute && { attribute }) };
    for (const rule of rules) {
      const result = rule(value, context);
      if (result === false) {
        this.failures.push({
          ...place,
          key: 'custom-rule/unexplained',
          params: { name: attribute ?? element },
        });
      }
      for (const { message, code, hints } of failuresOf(result)) {
        this.failures.push({
          ...place,
          ...(code && { code }),
          key: 'custom-rule',
          params: { message },
          hints: hints?.map((hint) => ({ key: 'custom-rule', params: { message: hint } })),
        });
      }
    }
  }
}

function failuresOf(result: RuleResult): RuleFailure[] {
  if (!result || result === true) return [];
  return [result].flat().map((failure) => {
    if (typeof failure === 'string') return { message: failure };
    if (typeof failure?.message === 'string') return failure;
    throw new TypeError(
      'A rule must return nothing, a boolean, a message, { message } or an array of messages. It cannot be async.',
    );
  });
}
