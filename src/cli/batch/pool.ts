/** Worker threads. They start up while files are found and the schema loads, and are then handed it compiled. */
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { RuleSet } from '../../schematron/model.js';
import type { Engine } from '../../validate/engine.js';
import type { Limits } from '../../xml/limits.js';
import { pack, type PackedSchema } from '../cache/packed.js';
import type { FoundFile } from '../find-files.js';
import type { Outcome } from '../outcome.js';
import type { FileOptions } from './file-validator.js';
import type { Queue } from './queue.js';

export interface Job {
  module: WebAssembly.Module;
  schema: PackedSchema;
  limits: Limits;
  /** Without a schema they are checked alone. */
  rules?: { models: readonly RuleSet[]; hasSchema: boolean };
  /** As JSON, which crosses threads much faster than thousands of objects do. */
  files: string;
  options: FileOptions;
  memory: SharedArrayBuffer;
  thread: number;
  port: MessagePort;
}

/** The indexes of files that a thread has validated. An index alone means "valid"; any other comes with its outcome. */
export type Delivery = (number | [number, Outcome])[];

export class Pool {
  private readonly workers: Worker[] = [];
  private readonly ports: MessagePort[] = [];
  private readonly delivered: Delivery[] = [];
  private failure: Error | undefined;
  private wake: (() => void) | undefined;

  get size(): number {
    return this.workers.length;
  }

  growTo(size: number): void {
    while (this.size < size) {
      // By default Node pipes a worker's output into `process.stdout`, which is slow to set up.
      const worker = new Worker(new URL('./worker.cjs', import.meta.url), { stdout: true, stderr: true });
      worker.on('error', (error) => {
        this.failure = error;
        this.wake?.();
      });
      this.workers.push(worker);
    }
  }

  start(
    { module, compiled, limits }: Engine,
    files: readonly FoundFile[],
    options: FileOptions,
    { memory }: Queue,
    rules?: Job['rules'],
  ): void {
    const shared = {
      module,
      schema: pack(compiled),
      limits,
      rules,
      files: JSON.stringify(files),
      options,
      memory,
    };
    this.workers.forEach((worker, index) => {
      const { port1, port2: port } = new MessageChannel();
      port1.on('message', (delivery: Delivery) => {
        this.delivered.push(delivery);
        this.wake?.();
      });
      this.ports.push(port1);
      worker.postMessage({ ...shared, thread: index + 1, port } satisfies Job, [port]);
    });
  }

  /** What has arrived, without waiting for a turn of the event loop. */
  take(): Delivery {
    for (const port of this.ports) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        this.delivered.push(next.message as Delivery);
      }
    }
    return this.delivered.splice(0).flat();
  }

  /** Until something arrives, or the time is up. */
  async wait(milliseconds: number): Promise<void> {
    if (this.failure) throw this.failure;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, milliseconds).unref();
    });
  }

  close(): void {
    for (const port of this.ports) port.close();
    for (const worker of this.workers) void worker.terminate();
  }
}
