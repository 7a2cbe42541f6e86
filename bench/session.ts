import { CONTENDERS, type Contender, type Harness, type Measurement } from './contenders.js';
import { run, withCatalog } from './processes.js';
import { median } from './statistics.js';
import type { Workload } from './workloads/index.js';

export interface Settings {
  /** The programs to measure: contenders, and `xmllint`. */
  programs: string[];
  workloads: Workload[];
  /** Those that the filter chose. */
  chosen: Workload[];
  /** For the samples of one measurement. */
  seconds: number;
}

/** Takes the measurements of one run, one at a time, and remembers what went wrong or was left out. */
export class Session {
  readonly versions: Record<string, string> = {};
  readonly skipped: string[] = [];
  readonly failures: string[] = [];
  private readonly harnesses = new Map<Contender, Harness | undefined>();
  private readonly measurements = new Map<string, Measurement | undefined>();
  private readonly shortestTimes = new Map<string, number>();

  constructor(readonly settings: Settings) {}

  startRound(): void {
    this.measurements.clear();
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

  /** Sections share this, since loading one schema can take a peer 20 seconds. */
  measure(contender: Contender, workload: Workload): Measurement | undefined {
    const key = `${contender} ${workload.document}`;
    if (!this.measurements.has(key)) this.measurements.set(key, this.runHarness(contender, workload));
    return this.measurements.get(key);
  }

  megabytesPerSecond(contender: Contender, workload: Workload): number {
    const seconds = median(this.measure(contender, workload)?.samples ?? []);
    return workload.bytes / 1e6 / this.best(`${contender} validates ${workload.document}`, seconds);
  }

  runHarness(
    contender: Contender,
    workload: Workload,
    seconds = this.settings.seconds,
  ): Measurement | undefined {
    const harness = this.harness(contender);
    if (!harness) return undefined;
    const { name, schema, catalog, document } = workload;
    return this.attempt(`${name}: ${contender}`, () => {
      const printed = run(
        [...harness.command, schema, catalog ?? '', document, `${seconds}`],
        withCatalog(catalog),
      );
      return JSON.parse(printed) as Measurement;
    });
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
