import { execFileSync } from 'node:child_process';
import { createServer } from 'node:https';
import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { listenOnLoopback, stopServer } from '../../../../src/sim/net/serve';
import { describeWithProgram } from '../../../support/programs';
import { PHONES } from '../../../support/remote';
import { afterThisTest, startSim } from '../../../support/sim';
import { mqttRemote } from '../mqtt/fixtures';

const HINT = 'Unreachable or bad certificate';
const SELF_SIGNED =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout -';

describeWithProgram('a WebSocket with a self-signed certificate', 'openssl', (openssl) => {
  async function startUntrusted() {
    const pem = execFileSync(openssl, SELF_SIGNED.split(' '), { stdio: 'pipe' });
    const server = createServer({ key: pem, cert: pem });
    new WebSocketServer({ server });
    afterThisTest(() => stopServer(server));
    return `wss://127.0.0.1:${await listenOnLoopback(server)}`;
  }

  test.each(PHONES)('a broker on %s', async (phone) => {
    const config = mqttRemote({ url: await startUntrusted() }, { topic: 'lamp' });
    const sim = await startSim({ config, phone });
    await sim.steps('up settle');
    expect(sim.texts()).toContain(HINT);
  });

  test.each(PHONES)('a panel on %s', async (phone) => {
    const panel = { dialect: 'upanel', url: await startUntrusted() };
    const sim = await startSim({ config: { open_default: true, tiles: [{ panel }] }, phone });
    await sim.wait(7000);
    expect(sim.texts().join(' ')).toContain(HINT);
  });
});
