import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { stepsAfter, type Step } from '../../validate/parts/path.js';
import type { LinkedMapping } from '../linked-mapping.js';
import { Decoder, type DecoderOptions, type Observer } from './decoder.js';
import type { Frame } from './frame.js';
import type { Tape } from '../../validate/tape.js';
import { ElementValidity } from './element-validity.js';

/** Decodes the elements at a path, and nothing around them. Of nested ones, it takes the outermost. */
export class Selection implements Observer {
  /** What is ready to be yielded. */
  readonly entries: unknown[] = [];
  private readonly decoder: Decoder;
  /** For the document and each open element outside the selected ones: the steps that a child could match. */
  private readonly nextSteps: (readonly number[])[] = [[0]];
  private readonly validity: ElementValidity | undefined;
  private firstFault = Infinity;
  private hasDecoderFault = false;

  /** If `strict`, it stops at the first fault, and the tape must have positions. */
  constructor(
    mapping: LinkedMapping,
    options: DecoderOptions,
    private readonly steps: readonly Step[],
    strict: boolean,
  ) {
    const onFault = (fault: DiagnosticDraft) => {
      this.hasDecoderFault = strict;
      options.onFault?.(fault);
    };
    this.decoder = new Decoder(mapping, { ...options, onFault, observer: this });
    this.validity = strict ? new ElementValidity() : undefined;
  }

  read(tape: Tape, faults: readonly DiagnosticDraft[]): void {
    if (this.firstFault < Infinity) return;
    if (this.validity) {
      for (const { position } of faults) this.firstFault = Math.min(this.firstFault, position.offset);
    }
    this.validity?.beginWindow(faults);
    this.decoder.read(tape);
    this.validity?.endWindow();
  }

  start(frame: Frame): void {
    this.validity?.start(frame);
    if (frame.kept) return;
    const next = stepsAfter(frame.name, this.nextSteps[frame.depth - 1]!, this.steps);
    this.nextSteps[frame.depth] = next;
    frame.kept = next.includes(this.steps.length);
  }

  end(frame: Frame, data: unknown): void {
    if (!frame.kept || frame.parent!.kept) return;
    // A tagged element stays as it is in the whole document.
    const entry = frame.field.tags ? frame.object : data;
    if (!this.validity) this.entries.push(entry);
    // `validity` knows only of the core's faults, and not of those that the decoder finds.
    if (this.hasDecoderFault) return;
    this.validity?.whenKnown(frame, (valid) => {
      if (valid && frame.position!.offset < this.firstFault) this.entries.push(entry);
    });
  }
}
