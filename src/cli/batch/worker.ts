/** A thread that validates files beside the main one. It waits for a job, and works until no file is left. */
import { parentPort } from 'node:worker_threads';
import { Validator } from '../../validate/validator.js';
import { unpackEngine } from '../cache/packed.js';
import type { FoundFile } from '../find-files.js';
import { FileValidator } from './file-validator.js';
import type { Delivery, Job } from './pool.js';
import { Queue } from './queue.js';

/** Outcomes go out in groups, since a message costs more than a small file. */
const DELIVERY_MILLISECONDS = 10;
/** Earlier outcomes are sent before a file this long is started. */
const LONG_FILE_BYTES = 2 ** 20;

async function work(job: Job): Promise<void> {
  const { module, schema, limits, rules, files, options, memory, thread, port } = job;
  const list = JSON.parse(files) as FoundFile[];
  const queue = new Queue(memory, thread);
  const validator = new Validator(await unpackEngine(module, schema, limits));
  const checker = rules ? (await import('../rules/thread.js')).validatorWithRules(job, validator) : validator;
  const fileValidator = new FileValidator(checker, options, (bytes) => queue.addBytes(bytes));
  const delivery: Delivery = [];
  let deliveredAt = Date.now();
  for (let index = queue.claim(); index < list.length; index = queue.claim()) {
    const file = list[index]!;
    const isDue =
      Date.now() - deliveredAt >= DELIVERY_MILLISECONDS || (file.size ?? Infinity) > LONG_FILE_BYTES;
    if (isDue && delivery.length) {
      port.postMessage(delivery.splice(0));
      deliveredAt = Date.now();
    }
    const outcome = await fileValidator.validate(file);
    delivery.push(outcome.valid && !rules ? index : [index, outcome]);
  }
  port.postMessage(delivery);
}

parentPort!.once('message', (job: Job) => void work(job));
