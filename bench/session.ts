import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENDERS, type Contender, type Harness, type Measurement } from './contenders.js';
import { WORK_FOLDER } from './paths.js';
import { run, withCatalog } from './processes.js';
import { median } from './statistics.js';
import type { Workload } from './workloads/index.js';
import { makeInvalidCopy } from './workloads/invalid-copy.js';

/** A peer's measurement that takes longer is not repeated in later rounds: a slow spell changes it little. */
const SLOW_PEER_SECONDS = 8;

export interface Settings {
  /** The programs to measure: contenders, and `xmllint`. */
  programs: string[];
  workloads: Workload[];
  /** Those that the filter chose. */
  chosen: Workload[];
  /** The filters that name no section. */
  filters?: string[];
  /** For the samples of one measurement. */
  seconds: number;
}

/** Takes the measurements of one run, one at a time, and remembers what went wrong or was left out. */
export class Session {
  readonly versions: Record<string, string> = {};
  readonly skipped: string[] = [];
  readonly failures: string[] = [];
  private readonly harnesses = new Map<Contender, Harness | undefined>();
  private readonly measurements = new Map<string, { result: unknown; servesAllRounds: boolean }>();
  private readonly shortestTimes = new Map<string, number>();

  constructor(readonly settings: Settings) {
    mkdirSync(WORK_FOLDER, { recursive: true });
  }

  startRound(): void {
    for (const [work, { servesAllRounds }] of this.measurements) {
      if (!servesAllRounds) this.measurements.delete(work);
    }
  }

  /** The shortest that this work has taken in any round, for whatever else the machine does can only add time. */
  best(work: string, seconds: number): number {
    const shortest = Math.min(seconds, this.shortestTimes.get(work) ?? Infinity);
    this.shortestTimes.set(work, shortest);
    return shortest;
  }

  includes(program: string): boolean {
    return this.settings.programs.includes(program);
  }

  /** Whether to measure one of a section's own inputs. */
  chooses(input: string): boolean {
    const { filters = [] } = this.settings;
    return filters.length === 0 || filters.some((filter) => input.includes(filter));
  }

  skip(reason: string): void {
    if (!this.skipped.includes(reason)) this.skipped.push(reason);
  }

  firstOfKind(kind: Workload['kind']): Workload {
    return this.settings.workloads.find((workload) => workload.kind === kind)!;
  }

  /** A failure, such as a wrong verdict, costs its figure and the exit code, but not the rest of the run. */
  attempt<Figure>(label: string, measure: () => Figure): Figure | undefined {
    console.error(label);
    try {
      return measure();
    } catch (error) {
      this.failures.push(`${label}: ${(error as Error).message}`);
      return undefined;
    }
  }

  /** Sections share results through this, since loading one schema can take a peer 20 seconds. */
  oncePerRound<Result>(program: string, work: string, measure: () => Result): Result {
    if (!this.measurements.has(work)) {
      const start = performance.now();
      const result = measure();
      const isSlow = performance.now() - start > 1000 * SLOW_PEER_SECONDS;
      this.measurements.set(work, { result, servesAllRounds: isSlow && !program.startsWith('xsdkit') });
    }
    return this.measurements.get(work)!.result as Result;
  }

  measure(contender: Contender, workload: Workload, seconds?: number): Measurement | undefined {
    const work = `${contender} ${workload.name}`;
    return this.oncePerRound(contender, work, () => this.runHarness(contender, workload, seconds));
  }

  megabytesPerSecond(contender: Contender, workload: Workload, seconds?: number): number {
    const time = median(this.measure(contender, workload, seconds)?.samples ?? []);
    return workload.bytes / 1e6 / this.best(`${contender} validates ${workload.name}`, time);
  }

  runHarness(
    contender: Contender,
    workload: Omit<Workload, 'kind' | 'bytes'>,
    seconds = this.settings.seconds,
  ): Measurement | undefined {
    const harness = this.harness(contender);
    if (!harness) return undefined;
    const { name, schema, catalog, document, moreDocuments = [] } = workload;
    const invalid = join(WORK_FOLDER, `invalid-${process.pid}.xml`);
    const operands = [schema, catalog ?? '', `${seconds}`, invalid, document, ...moreDocuments];
    const measurement = this.attempt(`${name}: ${contender}`, () => {
      if (seconds > 0) writeFileSync(invalid, makeInvalidCopy(readFileSync(document)));
      return JSON.parse(run([...harness.command, ...operands], withCatalog(catalog))) as Measurement;
    });
    rmSync(invalid, { force: true });
    return measurement;
  }

  private harness(contender: Contender): Harness | undefined {
    if (this.includes(contender) && !this.harnesses.has(contender)) {
      let harness = this.attempt(`preparing ${contender}`, CONTENDERS[contender]);
      if (harness && 'needs' in harness) {
        this.skip(`${contender} needs ${harness.needs}`);
        harness = undefined;
      }
      if (harness) this.versions[contender] = harness.version;
      this.harnesses.set(contender, harness);
    }
    return this.harnesses.get(contender);
  }
}
