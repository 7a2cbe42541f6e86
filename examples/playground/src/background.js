/** Work that has taken this long is given up when newer work comes. */
const PATIENCE_MS = 3000;

/** Runs xsdkit in a worker, so that the page stays responsive however large the files are. */
export class Background {
  #worker;
  /** The questions that have no answer yet, oldest first. The worker answers in order. */
  #waiting = [];

  ask(task, input) {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ task, input });
    return new Promise((resolve, reject) =>
      this.#waiting.push({ resolve, reject, since: performance.now() }),
    );
  }

  /** For a question that makes the earlier ones needless. */
  askLatest(task, input) {
    const [oldest] = this.#waiting;
    if (oldest && performance.now() - oldest.since > PATIENCE_MS) this.#stop('The files have changed.');
    return this.ask(task, input);
  }

  #start() {
    const worker = new Worker(new URL('./worker/index.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => {
      const { resolve, reject } = this.#waiting.shift();
      if ('error' in data) reject(new Error(data.error));
      else resolve(data.answer);
    };
    worker.onerror = ({ message }) => this.#stop(message ?? 'This browser could not start xsdkit.');
    return worker;
  }

  #stop(reason) {
    this.#worker.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(new Error(reason));
  }
}
