import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { connect, type AddressInfo } from 'node:net';

/** 5 MB, with a fault in the first bytes. */
export const MALFORMED_BODY = `<r><n></x>${'<n>1</n>'.repeat(625_000)}</r>`;

/** Posts to loopback as many clients do: all of the body first, and only then a look at the answer. Gives its status. */
export async function postBeforeReading(
  port: number,
  body: string,
  { path = '/', connection = 'keep-alive', length = Buffer.byteLength(body) } = {},
): Promise<number> {
  const socket = connect(port, '127.0.0.1').pause();
  socket.setTimeout(20_000, () => socket.destroy(new Error('The server neither reads nor answers.')));
  const failed = once(socket, 'error').then(([error]) => Promise.reject(error));
  const headers = `Host: localhost\r\nConnection: ${connection}\r\nContent-Type: application/xml\r\nContent-Length: ${length}`;
  async function exchange(): Promise<number> {
    await new Promise((resolve) =>
      socket.write(`POST ${path} HTTP/1.1\r\n${headers}\r\n\r\n${body}`, resolve),
    );
    const [answer] = await once(socket.resume(), 'data');
    return Number(String(answer).split(' ')[1]);
  }
  try {
    return await Promise.race([exchange(), failed]);
  } finally {
    socket.destroy();
  }
}

/** A server on loopback that notes what it is asked for, and does not keep the process alive. */
export async function serve(listener: RequestListener) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { server, requests, host, origin: `http://${host}` };
}
