// The same line through bash and real curl, and through the importer and a press on the watch.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { readCurl } from '../../../src/settings/sources/curl';
import { startServer, type RecordedRequest } from '../../support/http';
import { describeWithProgram } from '../../support/programs';
import { startSim } from '../../support/sim';
import { tile } from '../visit';

/** What each client says of itself unless the command overrides it. */
const OF_THE_CLIENT =
  /^(host|connection|content-length|accept-(encoding|language)|user-agent|sec-.*)$/;

function essenceOf({ method, path, headers, body }: RecordedRequest) {
  const [, boundary] = /boundary=(.*)/.exec(headers['content-type'] ?? '') ?? [];
  const unbounded = (text: string) => (boundary ? text.replaceAll(boundary, 'BOUNDARY') : text);
  const lines = Object.entries(headers)
    .filter(([name, value]) => !OF_THE_CLIENT.test(name) && value !== '*/*')
    .map(([name, value]) => `${name}: ${unbounded(value)}`);
  const target = path.replace(/%[\da-f]{2}/g, (escape) => escape.toUpperCase());
  return { method, target, headers: lines.sort(), body: unbounded(body) };
}

const LINES = [
  'curl URL/a',
  'curl -X POST URL/a && curl -X POST URL/b',
  'curl -d 1 URL/a&&sleep 0.1 && curl -X PUT -d 2 URL/b >/dev/null 2>&1',
  'curl -X PUT \\\n -d on \\\n URL/lamp',
  "CURL --noproxy '*' -sS URL/a -o /dev/null",
  'curl >/dev/null -XDELETE URL/a # -d no',
  'curl -I URL/a',
  "curl -d '' URL/a",
  "curl -F title=Hello -F 'note=a b' --form-string 'raw=@x;y' URL/a",
  `curl -F 'a="x;y"' -F 'b={"c":1};type=application/json' URL/a`,
  'curl http://admin:50%off@HOST/',
  'curl http://a%3Ab:p%40ss%C3%A4@HOST/',
  "curl -u 'me:pä:ss' URL/a",
  'curl --oauth2-bearer t0k URL/a',
  `curl -d a=1 -d 'b=2 3' --data-urlencode "c=x y&z!*'()~ä" --data-urlencode =d/e URL/a`,
  "curl -G -d a=1 --data-urlencode 'b=x y' 'URL/a?c=2'",
  "curl --url-query 'a=b c' URL/a",
  `curl --json '{"a":' --json '[1,2]}' URL/a`,
  `curl --json '[1,2]' URL/a`,
  `curl -H 'Content-Type: application/json' -d '{"t":21.0,"b":1,"2":"\\u00e9","b":2}' URL/a`,
  `curl -H 'content-type: application/json' -d '{"on":true,}' URL/a`,
  `curl -d '{"on": true}' URL/a`,
  "curl -H 'X-A: 1' -H 'X-A: 2' -H 'Title: Tür' -H 'Accept: text/plain' URL/a",
  "curl --data-binary $'a\\nb\\tc' -H 'Content-Type: text/plain' URL/a",
  'curl --data-raw @home -d "\\$5 \\"x\\" \\n" URL/a',
  "curl -g 'URL/a/../b?c=%2B&d=a;b'",
];

describeWithProgram('the cURL importer', 'curl', (curl) => {
  test.each(LINES)('sends what curl sends for %j', async (template) => {
    const { url, port, requests } = await startServer();
    const line = template
      .replace('CURL', curl)
      .replaceAll('URL', url)
      .replace('HOST', `127.0.0.1:${port}`);
    // Without the user's .curlrc and proxies.
    await promisify(execFile)('bash', ['-c', line], {
      env: { PATH: process.env.PATH, CURL_HOME: '/nonexistent', HOME: '/nonexistent' },
    });
    const sent = requests.splice(0).map(essenceOf);
    expect(sent).not.toEqual([]);

    const read = readCurl(line);
    if ('error' in read) throw new Error(read.error);
    expect(read.warnings).toEqual([]);
    const config = { open_default: true, tiles: [tile('cURL', read.request)] };
    const sim = await startSim({ config });
    await sim.steps('up settle wait:500 settle');
    expect(requests.map(essenceOf)).toEqual(sent);
  });
});
