// Usage: workerd.ts FOLDER DOCUMENT SECONDS
// Serves the bundle in FOLDER/bundle on workerd, and prints a `WorkerdFigures`.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { withWorkerd } from '../../test/runtimes/support/workerd.js';
import { median } from '../statistics.js';

export interface WorkerdFigures {
  /** Milliseconds in a new process, from the start of the import. */
  ready: number;
  firstVerdict: number;
  /** Requests a second. */
  validating: number;
  reading: number;
}

const STARTS = 9;
const CONNECTIONS = 8;

const WORKER = `
let schema;
const ROUTES = {
  // workerd compiles a module's JavaScript when it is first imported, so this is a cold start.
  async '/start'(request) {
    const document = await request.arrayBuffer();
    const start = await now();
    ({ schema } = await import('./bundle/index.js'));
    const ready = (await now()) - start;
    const { valid } = schema.validate(document);
    return Response.json({ valid, ready, firstVerdict: (await now()) - start });
  },
  async '/validate'(request) {
    const { valid } = await schema.validateStream(request.body);
    return new Response(null, { status: valid ? 204 : 422 });
  },
  async '/read'(request) {
    for await (const chunk of request.body);
    return new Response(null, { status: 204 });
  },
};
// The clock of a Worker may stand still until it waits for something.
const now = () => scheduler.wait(0).then(() => performance.now());
export default { fetch: (request) => ROUTES[new URL(request.url).pathname](request) };
`;

const [folder, path, seconds] = process.argv.slice(2) as [string, string, string];
const document = readFileSync(path);

async function start(url: string): Promise<Pick<WorkerdFigures, 'ready' | 'firstVerdict'>> {
  const response = await fetch(`${url}start`, { method: 'POST', body: document });
  const times = (await response.json()) as WorkerdFigures & { valid: boolean };
  if (!times.valid) throw new Error('The bundle refused a valid document.');
  return times;
}

/** On bare sockets, since Node's HTTP client would be slower than the server. An answer has no body. */
async function requestsPerSecond(url: URL, duration: number): Promise<number> {
  const head = `POST ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\nContent-Length: ${document.length}\r\n\r\n`;
  const request = Buffer.concat([Buffer.from(head), document]);
  const began = performance.now();
  let answered = 0;
  async function keepAsking(): Promise<void> {
    const socket = connect({ port: Number(url.port), host: url.hostname, noDelay: true });
    for (; performance.now() - began < duration * 1000; answered++) {
      socket.write(request);
      let answer = '';
      while (!answer.includes('\r\n\r\n')) answer += await once(socket, 'data');
      if (!answer.startsWith('HTTP/1.1 204')) throw new Error(`The Worker answered ${answer}`);
    }
    socket.destroy();
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
  return (answered * 1000) / (performance.now() - began);
}

async function warmRate(url: URL): Promise<number> {
  await requestsPerSecond(url, Number(seconds));
  return requestsPerSecond(url, 2 * Number(seconds));
}

writeFileSync(join(folder, 'index.js'), WORKER);
const starts = [];
while (starts.length < STARTS) starts.push(await withWorkerd(folder, 'index.js', ({ url }) => start(url)));
const rates = await withWorkerd(folder, 'index.js', async ({ url }) => {
  await start(url);
  return {
    validating: await warmRate(new URL('validate', url)),
    reading: await warmRate(new URL('read', url)),
  };
});
const figures: WorkerdFigures = {
  ready: median(starts.map(({ ready }) => ready)),
  firstVerdict: median(starts.map(({ firstVerdict }) => firstVerdict)),
  ...rates,
};
console.log(JSON.stringify(figures));
