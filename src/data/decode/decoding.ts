import { Mode } from '../../../assembly/layout/session.js';
import { ValidationError } from '../../diagnostics/errors.js';
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import type { Engine } from '../../validate/engine.js';
import type { XmlInput, XmlSource } from '../../validate/input.js';
import type { Part } from '../../validate/parts/part.js';
import { parsePath } from '../../validate/parts/path.js';
import type { Reading, TapeReader } from '../../validate/session.js';
import type { LinkedMapping } from '../linked-mapping.js';
import { Converter } from '../conversions.js';
import { resolveValidation, type DecodeOptions } from '../options.js';
import { translatorFor } from '../translate.js';
import { Decoder, type DecoderOptions } from './decoder.js';
import { dataOfDocument } from './parts.js';
import { checkPath } from './path.js';
import { Selection } from './selection.js';
import { Tape } from '../../validate/tape.js';

/** One call to decode: it runs the core, and deals with faults as the `validation` option says. */
export class Decoding {
  private readonly validation: ReturnType<typeof resolveValidation>;
  private readonly decoderOptions: DecoderOptions;
  private reported = 0;
  /** Those that the decoder has found in this window. */
  private readonly faults: DiagnosticDraft[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly mapping: LinkedMapping,
    private readonly options: DecodeOptions,
    private readonly part: Part | undefined,
  ) {
    const { json, useDefaults, keepPrefixes, convert } = options;
    this.validation = resolveValidation(options);
    this.decoderOptions = {
      json,
      useDefaults,
      keepPrefixes,
      part,
      converter: convert && new Converter(mapping, convert),
      onFault: this.validation === 'skip' ? undefined : (fault) => this.reject(fault),
    };
  }

  whole(document: XmlInput): unknown {
    const decoder = new Decoder(this.mapping, this.decoderOptions);
    const isStrict = this.validation === 'strict';
    let hasFailed = false;
    const reader = this.reader(Mode.Tape, (tape, faults) => {
      hasFailed ||= isStrict && faults.length > 0;
      if (!hasFailed) decoder.read(tape);
    });
    this.finish(this.engine.run(document, this.runOptions(), 0, reader));
    return dataOfDocument(decoder.document, this.part);
  }

  async *stream(source: XmlSource, path: string): AsyncGenerator<unknown, void> {
    const steps = parsePath(path);
    checkPath(steps, this.mapping, this.part);
    const isStrict = this.validation === 'strict';
    const selection = new Selection(this.mapping, this.decoderOptions, steps, isStrict);
    const mode = Mode.Tape | (isStrict ? Mode.TapePositions : 0);
    const reader = this.reader(mode, (tape, faults) => selection.read(tape, faults));
    let session: Reading | undefined;
    for await (session of this.engine.stream(source, this.runOptions(), 0, reader)) {
      if (!isStrict) this.report(session);
      for (const entry of selection.entries.splice(0)) yield entry;
    }
    this.finish(session!);
  }

  private reject({ position, ...fault }: DiagnosticDraft): void {
    const { name } = this.options;
    this.faults.push({ ...fault, position: { ...(name !== undefined && { file: name }), ...position } });
  }

  /** Only a strict decoding may stop for having too many errors. */
  private runOptions(): DecodeOptions {
    return this.validation === 'strict' ? this.options : { ...this.options, maxErrors: Infinity };
  }

  /** Custom rules read each window first, so that their failures count as faults. */
  private reader(mode: number, read: (tape: Tape, faults: readonly DiagnosticDraft[]) => void): TapeReader {
    const isSkipped = this.validation === 'skip';
    const rules = isSkipped ? undefined : this.engine.customRules?.(this.options.name);
    if (this.mapping.plain.checksArrayItems) mode |= Mode.TapePositions;
    return {
      mode: mode | (rules?.mode ?? 0) | (isSkipped ? Mode.Unreported : 0),
      read: (words, text, faults) => {
        const failures = rules?.read(words, text, faults) ?? [];
        read(new Tape(words, text), failures.length ? [...faults, ...failures] : faults);
        return this.faults.length ? [...failures, ...this.faults.splice(0)] : failures;
      },
    };
  }

  /** Passes the faults so far to `onError`. One that stopped the core stays, for `finish` to throw. */
  private report({ diagnostics, stopped }: Reading): void {
    if (diagnostics.length === 0) return;
    const { onError, maxErrors = Infinity } = this.options;
    const translator = translatorFor(this.engine, this.options);
    for (const draft of diagnostics.splice(0, diagnostics.length - Number(stopped))) {
      if (this.reported++ < maxErrors) onError?.(translator.diagnostic(draft));
    }
  }

  private finish(session: Reading): void {
    if (this.validation !== 'strict') this.report(session);
    if (session.diagnostics.length === 0) return;
    const translator = translatorFor(this.engine, this.options);
    throw new ValidationError(session.diagnostics.map((draft) => translator.diagnostic(draft)));
  }
}
