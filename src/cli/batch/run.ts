/** Validates files on this thread and those of a pool. Each takes the next file when it is free. */
import type { FoundFile } from '../find-files.js';
import { inputName } from '../input.js';
import type { Outcome } from '../outcome.js';
import type { Report } from '../report.js';
import { Examiner, type DocumentValidator, type ExamineOptions, type WholeExaminer } from './examine.js';
import type { Pool } from './pool.js';
import { REDRAW_MILLISECONDS, type Progress } from './progress.js';
import type { Queue } from './queue.js';

export interface Batch {
  files: readonly FoundFile[];
  schema: DocumentValidator | WholeExaminer;
  options: ExamineOptions;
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

  function catchUp(): void {
    for (const item of pool?.take() ?? []) {
      if (typeof item !== 'number') waiting.set(...item);
      else waiting.set(item, { file: inputName(files[item]!.path), valid: true, errors: [] });
    }
    for (let next = waiting.get(reported); next && !next.postponed; next = waiting.get(reported)) {
      report.add(next);
      waiting.delete(reported++);
    }
    report.flushIfDue();
    progress?.update(reported + waiting.size, queue.bytes);
  }

  const examiner = new Examiner(schema, options, (bytes) => queue.addBytes(bytes), catchUp);
  const print = (part: Outcome) => {
    report.add(part);
    report.flush();
  };
  report.beforeWrite = () => progress?.clear();
  try {
    for (catchUp(); reported < files.length; catchUp()) {
      const index = waiting.get(reported)?.postponed ? reported : queue.claim();
      const file = files[index];
      if (!file) {
        await pool!.wait(REDRAW_MILLISECONDS);
        continue;
      }
      // A pipe may keep us waiting.
      if (file.size === undefined) report.flush();
      waiting.set(index, await examiner.examine(file, index === reported ? print : undefined));
    }
  } finally {
    progress?.clear();
    report.flush();
  }
}
