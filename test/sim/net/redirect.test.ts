import { expect, test } from 'vitest';
import { replyFrom } from '../../../src/sim/net/answer';
import { redirected } from '../../../src/sim/net/redirect';
import { describeInBrowser } from '../../support/browser';
import { startServer, type RecordedRequest } from '../../support/http';
import { startPhone } from '../../support/phone';

const ASK = `function ask({ method, url }, done) {
  const xhr = new XMLHttpRequest();
  xhr.open(method, url);
  xhr.setRequestHeader('Authorization', 'Bearer t');
  xhr.setRequestHeader('X-Api-Key', 'k');
  xhr.setRequestHeader('Content-Type', 'text/csv');
  xhr.onreadystatechange = () => xhr.readyState === 4 && done([xhr.status, xhr.responseURL]);
  xhr.send('body');
}`;

describeInBrowser('redirects on Android', (newPage) => {
  test('go as they do in Chromium', async () => {
    const arrived: unknown[] = [];
    function serve({ method, path, headers, body }: RecordedRequest) {
      // The phone app turns CORS off, which comes to the same.
      const open = {
        'access-control-allow-origin': '*',
        'access-control-allow-methods': '*',
        'access-control-allow-headers': '*, authorization',
      };
      const [, status, location] = /^\/(\d+)\?(.*)/.exec(path) ?? [];
      if (method === 'OPTIONS') return { headers: open };
      if (status) return { status: Number(status), headers: { ...open, location } };
      const sent = ['authorization', 'x-api-key', 'content-type'].map((name) => headers[name]);
      if (path === '/end') arrived.push([method, body, ...sent]);
      return { headers: open };
    }
    const [home, away] = [await startServer(serve), await startServer(serve)];
    const page = await newPage();
    await page.goto(home.url);
    const phone = await startPhone<{ ask(how: object, done: unknown): void }>(`export ${ASK}`);
    for (const method of ['GET', 'POST', 'PUT'])
      for (const status of [301, 302, 303, 307, 308])
        for (const { url: origin } of [home, away]) {
          const how = { method, url: `${home.url}/${status}?${origin}/end` };
          const real = await page.evaluate(
            `new Promise((done) => (${ASK})(${JSON.stringify(how)}, done))`,
          );
          expect(real).toEqual([200, `${origin}/end`]);
          expect(await phone.result((done) => phone.exports.ask(how, done))).toEqual(real);
          const [fromBrowser, fromSimulator] = arrived.splice(0);
          expect(fromSimulator, JSON.stringify(how)).toEqual(fromBrowser);
        }
  });
});

test.each([
  ['ios', 'POST', 303, 'http://a/', '/b', undefined],
  ['ios', 'GET', 302, 'https://a/', 'http://a/', undefined],
  ['ios', 'GET', 301, 'http://a/', 'https://a/', 'GET Authorization,Cookie,Key body'],
  ['ios', 'GET', 302, 'http://a/', 'http://b/', 'GET Cookie,Key body'],
  ['emulator', 'PUT', 302, 'http://a/', '/b', 'GET Authorization,Key '],
  ['emulator', 'PUT', 301, 'http://a/', 'https://a/', 'PUT Authorization,Key '],
  ['emulator', 'POST', 307, 'http://a/', 'http://a:81/', 'POST Key body'],
] as const)('%s: %s, %i from %s to %s', (runtime, method, status, url, location, expected) => {
  const headers = { Authorization: 'a', Cookie: 'c', Key: 'k' };
  const request = { method, url, headers, body: Buffer.from('body') };
  const next = redirected(runtime, request, replyFrom({ status, headers: { location } }));
  expect(next && `${next.method} ${Object.keys(next.headers)} ${next.body}`).toBe(expected);
});
