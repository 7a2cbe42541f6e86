import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Case, Group, Outcome, Result } from './cases.js';
import type { Answer, Question } from './worker.js';

const THREADS = 2;
const HEAP_MEGABYTES = 1024;

export interface Settings {
  /** The URL of the module under test. */
  library: string;
  /** For each test, in milliseconds. */
  timeout: number;
}

/** The results, in the order of the groups. */
export async function execute(groups: Group[], settings: Settings): Promise<Result[]> {
  const results: Result[][] = [];
  const waiting = groups.entries();
  const work = async () => {
    const judge = new Judge(settings);
    for (const [index, group] of waiting) results[index] = await runGroup(group, judge);
    await judge.stop();
  };
  await Promise.all(Array.from({ length: THREADS }, work));
  return results.flat();
}

async function runGroup({ schema, documents, ...labels }: Group, judge: Judge): Promise<Result[]> {
  const results: Result[] = [];
  const record = (test: Case, answer: Answer, outcome = outcomeOf(test, answer)) =>
    results.push({ ...labels, ...test, outcome, detail: answer.detail });

  const load = () =>
    judge.ask({ kind: 'schema', paths: schema!.paths, xsdVersion: labels.suite === 'xsd11' ? '1.1' : '1.0' });
  let loading = schema && (await load());
  if (schema) record(schema, loading!);
  for (const document of documents) {
    const shown = { ...document, paths: [...document.paths, ...(schema?.paths ?? [])] };
    if (loading?.verdict === 'valid' && judge.isStopped) loading = await load();
    if (loading && loading.verdict !== 'valid') record(shown, loading, 'no-schema');
    else record(shown, await judge.ask({ kind: schema ? 'instance' : 'xml', paths: document.paths }));
  }
  return results;
}

function outcomeOf({ valid }: Case, { verdict }: Answer): Outcome {
  if (verdict === 'crash' || verdict === 'timeout') return verdict;
  return valid === (verdict === 'valid') ? 'pass' : 'wrong-verdict';
}

/** A worker thread that is replaced when it hangs or dies. */
class Judge {
  private worker?: Worker;
  private settle?: (answer: Answer, isFatal?: boolean) => void;

  constructor(private readonly settings: Settings) {}

  get isStopped(): boolean {
    return !this.worker;
  }

  async ask(question: Question): Promise<Answer> {
    const worker = (this.worker ??= await this.start());
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.settle!({ verdict: 'timeout' }, true), this.settings.timeout);
      this.settle = (answer, isFatal) => {
        clearTimeout(timer);
        if (isFatal) void this.stop();
        resolve(answer);
      };
      worker.postMessage(question);
    });
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  /** Rejects when the library does not load: no test is to blame for that. */
  private async start(): Promise<Worker> {
    const worker = new Worker(new URL('./worker-entry.js', import.meta.url), {
      workerData: this.settings.library,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    await once(worker, 'message');
    const hear = (answer: Answer, isFatal?: boolean) =>
      worker === this.worker && this.settle!(answer, isFatal);
    return worker
      .on('message', hear)
      .on('error', (error) => hear({ verdict: 'crash', detail: error.stack }, true))
      .on('exit', (code) => hear({ verdict: 'crash', detail: `The thread exited with code ${code}.` }, true));
  }
}
