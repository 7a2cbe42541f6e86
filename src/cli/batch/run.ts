/** Validates files on this thread and those of a pool. Each takes the next file when it is free. */
import type { FoundFile } from '../find-files.js';
import { inputName } from '../input.js';
import type { Outcome } from '../outcome.js';
import type { Report } from '../report.js';
import {
  FileValidator,
  type DocumentValidator,
  type FileOptions,
  type ContentValidator,
} from './file-validator.js';
import type { Pool } from './pool.js';
import { REDRAW_MILLISECONDS, type Progress } from './progress.js';
import type { Queue } from './queue.js';

export interface Batch {
  files: readonly FoundFile[];
  schema: DocumentValidator | ContentValidator;
  options: FileOptions;
  queue: Queue;
  /** Already at work on the same queue. */
  pool?: Pool;
  progress?: Progress;
}

/** Outcomes reach the report in the order of the files. */
export async function runBatch(
  { files, schema, options, queue, pool, progress }: Batch,
  report: Report,
): Promise<void> {
  const waiting = new Map<number, Outcome>();
  let reported = 0;

  function reportFinished(): void {
    for (const item of pool?.take() ?? []) {
      if (typeof item !== 'number') waiting.set(...item);
      else waiting.set(item, { file: inputName(files[item]!.path), valid: true, errors: [] });
    }
    for (let next = waiting.get(reported); next && !next.postponed; next = waiting.get(reported)) {
      report.add(next);
      waiting.delete(reported);
      reported++;
    }
    report.flushIfDue();
    progress?.update(reported + waiting.size, queue.bytes);
  }

  const fileValidator = new FileValidator(schema, options, (bytes) => queue.addBytes(bytes), reportFinished);
  const print = (part: Outcome) => {
    report.add(part);
    report.flush();
  };
  report.beforeWrite = () => progress?.clear();
  try {
    reportFinished();
    while (reported < files.length) {
      const index = waiting.get(reported)?.postponed ? reported : queue.claim();
      const file = files[index];
      if (file) {
        // Reading a pipe may block, so what is known is printed first.
        if (file.size === undefined) report.flush();
        waiting.set(index, await fileValidator.validate(file, index === reported ? print : undefined));
      } else {
        await pool!.wait(REDRAW_MILLISECONDS);
      }
      reportFinished();
    }
  } finally {
    progress?.clear();
    report.flush();
  }
}
