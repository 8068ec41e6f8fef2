import { connectAsync } from 'mqtt';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { startProgram } from './programs';
import { afterThisTest } from './sim';

/** Mosquitto with a WebSocket listener that needs no login, and a client of the test's own. */
export async function startMosquitto(path: string, port?: number) {
  const broker = await startProgram(
    path,
    (folder, socketPort) => {
      const settings = join(folder, 'mosquitto.conf');
      const lines = [
        `user ${userInfo().username}`,
        'allow_anonymous true',
        // Mosquitto does not start with only a WebSocket listener.
        `listener 0 ${join(folder, 'socket')}`,
        `listener ${socketPort} 127.0.0.1`,
        'protocol websockets',
        'socket_domain ipv4',
      ];
      writeFileSync(settings, lines.join('\n') + '\n');
      return ['-c', settings];
    },
    port,
  );
  const url = `ws://127.0.0.1:${broker.port}`;
  const client = await connectAsync(url, { reconnectPeriod: 0 });
  afterThisTest(() => client.end(true));
  client.on('error', () => undefined);
  return { ...broker, url, client };
}
