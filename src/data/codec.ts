import { memoize } from '../diagnostics/memoize.js';
import { warnOfUnknownOptions } from '../diagnostics/unknown-options.js';
import type { Engine } from '../validate/engine.js';
import type { XmlInput, XmlSource } from '../validate/input.js';
import type { ValidateOptions } from '../validate/options.js';
import type { Part } from '../validate/parts/part.js';
import { Validator } from '../validate/validator.js';
import { LinkedMapping } from './linked-mapping.js';
import { Decoding } from './decode/decoding.js';
import { RuleRunner } from './decode/rule-runner.js';
import { Encoding } from './encode/index.js';
import {
  CODEC_OPTIONS,
  type DecodeOptions,
  type DecodeStreamOptions,
  type EncodeOptions,
} from './options.js';
import type { DataMapping } from './mapping.js';
import { resolveRule, RuleSet, type Rule, type RuleTarget } from './rules.js';

/** Decoded data. Its schema decides its shape; `xsdkit generate` writes the exact types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Data = any;

/** A validator that also turns XML into data and back. It needs no model, so a bundle can be one. */
export class Codec extends Validator {
  readonly #engine: Engine;
  readonly #mapping: () => DataMapping;
  #linked: LinkedMapping | undefined;
  #rules: RuleSet['entries'] = [];

  /** @internal The mapping is asked for when it is first needed, and again if the tables have changed. */
  constructor(engine: Engine, mapping: () => DataMapping) {
    super(engine, CODEC_OPTIONS);
    this.#engine = engine;
    this.#mapping = mapping;
  }

  get #linkedMapping(): LinkedMapping {
    const { components } = this.#engine.compiled.notes;
    if (this.#linked?.notes !== components) this.#linked = new LinkedMapping(this.#mapping(), components);
    return this.#linked;
  }

  /** Comes before the mapping is used, since `soap` adds to that. */
  #resolvePart(options: ValidateOptions): Part | undefined {
    if (options.only === undefined) return this.#engine.resolvePart(options);
    throw new RangeError(
      "The option only is for validating. To decode some elements, give decodeStream their 'path'.",
    );
  }

  /** Validates a document and returns its data. Throws a `ValidationError`. */
  decode<Document = Data>(document: XmlInput, options: DecodeOptions = {}): Document {
    warnOfUnknownOptions('decode', options, CODEC_OPTIONS);
    const part = this.#resolvePart(options);
    return new Decoding(this.#engine, this.#linkedMapping, options, part).whole(document) as Document;
  }

  /** Yields the elements at a path, and reads no faster than they are taken. */
  decodeStream<Element = Data>(
    source: XmlSource,
    options: DecodeStreamOptions,
  ): AsyncGenerator<Element, void> {
    warnOfUnknownOptions('decodeStream', options, CODEC_OPTIONS);
    const part = this.#resolvePart(options ?? {});
    const decoding = new Decoding(this.#engine, this.#linkedMapping, options ?? {}, part);
    return decoding.stream(source, options?.path) as AsyncGenerator<Element, void>;
  }

  /** Writes data as a valid document. Throws a `ValidationError` whose paths are in the data. */
  encode(data: object, options?: EncodeOptions): string;
  /** With `asElement`, the data is that of the element, which may be a bare value. */
  encode(data: unknown, options: EncodeOptions & { asElement: string }): string;
  encode(data: unknown, options: EncodeOptions = {}): string {
    warnOfUnknownOptions('encode', options, CODEC_OPTIONS);
    const part = this.#resolvePart(options);
    return new Encoding(this.#engine, this.#linkedMapping, options, part).write(data);
  }

  /** Adds a check of your own to all later validation. Returns a function that takes it away again. */
  addRule<Value = Data>(target: RuleTarget, rule: Rule<Value>): () => void {
    const entry = resolveRule(this.#linkedMapping, target, rule);
    this.#useRules([...this.#rules, entry]);
    return () => this.#useRules(this.#rules.filter((other) => other !== entry));
  }

  #useRules(entries: RuleSet['entries']): void {
    this.#rules = entries;
    const rulesFor = memoize((mapping: LinkedMapping) => new RuleSet(mapping, entries));
    const runnerFor = (file: string | undefined) => new RuleRunner(rulesFor(this.#linkedMapping), file);
    this.#engine.customRules = entries.length ? runnerFor : undefined;
  }
}
