import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { replyFrom } from './answer';
import type { Answer, HttpRequest } from './types';

/** Gives the port. 0 asks for any that is free. */
export async function listenOnLoopback(server: Server, port = 0): Promise<number> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

export function stopServer(server: Server): Promise<unknown> {
  const closed = new Promise((resolve) => server.close(resolve));
  server.closeAllConnections();
  return closed;
}

/** Header names are in lower case. */
export async function readRequest(incoming: IncomingMessage): Promise<HttpRequest> {
  const { method = '', url, headers } = incoming;
  return {
    method,
    url: `http://${headers.host}${url}`,
    headers: headers as HttpRequest['headers'],
    body: await buffer(incoming),
  };
}

export function writeAnswer(response: ServerResponse, answer: Answer): void {
  const write = (): void => {
    if (answer.fail === 'reset') response.destroy();
    if (answer.fail) return;
    const { status, headers, body } = replyFrom(answer);
    response.writeHead(status, headers.flat()).end(body);
  };
  if (answer.delay) setTimeout(write, answer.delay).unref();
  else write();
}
