import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCurl } from '../../../src/settings/sources/curl';

const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const JSON_TYPE = { 'Content-Type': 'application/json' };
const url = 'http://a.local/x';

test.each<[string, object]>([
  ['curl a.local/x', { method: 'GET', url }],
  ['$ curl -sSLXPUT http://a.local/x | jq .', { method: 'PUT', url }],
  [
    '```sh\ncurl --request=delete --url http://a.local/x -o out -m 3\n```',
    { method: 'DELETE', url, timeout: 3 },
  ],
  ['curl -I http://a.local/x 2>/dev/null', { method: 'HEAD', url }],
  [
    `curl -d a=1 --data-urlencode 'b=x y&' ${url}`,
    { method: 'POST', url, headers: FORM, data: 'a=1&b=x+y%26' },
  ],
  [`curl -G -d a=1 '${url}?b=2'`, { method: 'GET', url: `${url}?b=2&a=1` }],
  [
    `curl ${url} \\\r\n -H "content-type: application/json" \\\n -d "{\\"a\\": \\"$&\\"}"`,
    { method: 'POST', url, headers: { 'content-type': 'application/json' }, data: { a: '$&' } },
  ],
  [
    `curl ${url} --json '[1,2]'`,
    { method: 'POST', url, headers: { ...JSON_TYPE, Accept: 'application/json' }, data: '[1,2]' },
  ],
  [
    `curl ${url} -H 'Content-Type: application/json' -d '{"id":12345678901234567890}'`,
    { method: 'POST', url, headers: JSON_TYPE, data: '{"id":12345678901234567890}' },
  ],
  [
    `curl ${url} --data-raw $'it\\'s\\n\\u00e9' -H 'Content-Length: 9'`,
    { method: 'POST', url, headers: FORM, data: "it's\né" },
  ],
  [
    `curl ^"${url}^" ^\n  -H ^"X-A: ^\\^"b^\\^"^"`,
    { method: 'GET', url, headers: { 'X-A': '"b"' } },
  ],
  [`curl —request POST –H “X-A: b c” ‘${url}’`, { method: 'POST', url, headers: { 'X-A': 'b c' } }],
  [
    `curl ${url} \\ -A me \\ -b a=1`,
    { method: 'GET', url, headers: { 'User-Agent': 'me', Cookie: 'a=1' } },
  ],
  [
    `curl --digest -u admin:a:b ${url}`,
    { method: 'GET', url, auth: { type: 'digest', username: 'admin', password: 'a:b' } },
  ],
  [
    'curl http://me:p%40ss@a.local/x',
    { method: 'GET', url, auth: { type: 'basic', username: 'me', password: 'p@ss' } },
  ],
  [`curl --oauth2-bearer t ${url}`, { method: 'GET', url, auth: { type: 'bearer', token: 't' } }],
  [
    `curl --anyauth -u a:b ${url}`,
    { method: 'GET', url, auth: { type: 'digest', username: 'a', password: 'b' } },
  ],
  [
    `curl '${url}?a\\[0\\]=\\{\\}' -H 'If-None-Match: W/"1"'`,
    { method: 'GET', url: `${url}?a[0]={}` },
  ],
  [
    `curl ${url} --data-raw $'it\\'s on\\041'`,
    { method: 'POST', url, headers: FORM, data: "it's on!" },
  ],
  [
    `curl "${url}" ^\n  -H "Content-Type: application/json" ^\n  --data-raw ^"^{^\\^"a^\\^":^\n\n1^}^"`,
    { method: 'POST', url, headers: JSON_TYPE, data: { a: 1 } },
  ],
  [`curl ${url} -d 'a ^" b'`, { method: 'POST', url, headers: FORM, data: 'a ^" b' }],
  [
    `curl ${url} -H ‘Content-Type: application/json’ -d ‘{“on”: true}’`,
    { method: 'POST', url, headers: JSON_TYPE, data: { on: true } },
  ],
  [`# curl turns it on\nexport A=1\npi@hub:~$ sudo curl ${url}`, { method: 'GET', url }],
  [`\`curl ${url}\``, { method: 'GET', url }],
  ...[
    `curl -d "{""on"":true}" ${url}`,
    `curl.exe -d '{\\"on\\":true}' ${url}`,
    `PS C:\\> curl.exe -d "{\\\`"on\\\`":true}" \` ${url}`,
    `C:\\Windows\\System32\\curl.exe -d "{\\"on\\":true}" ^ ${url}`,
  ].map((command): [string, object] => [
    command,
    { method: 'POST', url, headers: FORM, data: '{"on":true}' },
  ]),
  [`curl -X PUT \\ -d on \\ ${url}`, { method: 'PUT', url, headers: FORM, data: 'on' }],
  [
    `$ curl ${url} # first\n$ sleep 2\n# curl other.local\n$ curl ${url}`,
    { method: 'GET', url, then: [{ method: 'GET', url, headers: {}, delay: 2 }] },
  ],
])('reads %j', (command, request) => {
  expect(readCurl(command)).toEqual({
    request: { headers: {}, ...request },
    warnings: expect.any(Array),
  });
});

test.each([
  [`curl ${url} -d 'price=$5&$filter=a'`, []],
  ['curl http://${SHELLY}/rpc', ['${SHELLY} is sent as it stands: put its value in its place.']],
  [
    `curl ${url} -H "X-Key: $API_KEY"`,
    ['$API_KEY is sent as it stands: put its value in its place.'],
  ],
  [`curl -k ${url}`, ['The phone always checks certificates, whatever -k says.']],
  [`curl -X GET -d a ${url}`, ['The phone sends no body with a GET.']],
  [`curl -b a=1 ${url}`, ['Android does not send Cookie.']],
  [
    `curl ${url} -H 'Referer: r' -H 'Origin: o' -H 'Host: b.local'`,
    ['Android does not send Referer, Origin, Host.'],
  ],
  [`curl ${url} -H 'Host: a.local' -sSL --compressed | jq .`, []],
  ...['%KEY%', '%DEVICE%', '$token', '$env:KEY', '$(cat key)', '`cat key`'].map(
    (name): [string, string[]] => [
      `curl -H "X-Key: ${name}" ${url}`,
      [`${name} is sent as it stands: put its value in its place.`],
    ],
  ),
  [`curl ${url}/%C3%A4nde%20r`, []],
  [`curl -d "{""on"":true}" ${url}`, ['Each "" is read as one quote, as Windows does.']],
  [`curl -d '{\\"a\\":1}' ${url}`, [expect.stringContaining('write curl.exe')]],
  [`curl ${url}?a=1&b=2`, ['A shell would stop at the unquoted &. All of it is sent.']],
  [`curl '${url}?c=#ff0000'`, [expect.stringContaining('nothing after the #')]],
  [`curl '${url}/{a,b}'`, ['{a,b} is sent as it stands, where cURL would expand it.']],
  [`curl --ntlm -x p:1 ${url}`, ['--ntlm is left out.', '--proxy is left out.']],
  [`curl -u me ${url}`, [expect.stringContaining('ask for the password')]],
  [`curl -d '<<time>>' ${url}`, ['<<time>> is a placeholder here, and is filled in.']],
  [`curl ${url} && reboot`, ['"reboot" is no cURL command, and is left out.']],
  [`curl ${url}; curl ${url}`, ['A request that fails stops those after it.']],
])('says how the button differs from %j', (command, warnings) => {
  expect(readCurl(command)).toMatchObject({ warnings });
});

test.each([
  ['wget http://a.local', 'must start with curl'],
  ['curl -X POST', 'no URL'],
  ['curl a.local b.local', 'Which is the URL'],
  ["curl 'a.local", 'never closed'],
  ['curl a.local -H', '--header needs a value'],
  ['curl -d @body.json a.local', 'from a file'],
  ['curl -F a=@photo.jpg a.local', 'from a file'],
  ['curl -H @headers a.local', 'from a file'],
  ['curl -T photo.jpg a.local', 'cannot upload'],
  ['curl a.local || curl b.local', 'after ||'],
  ['curl a.local | xargs curl', 'after |'],
  ['curl a.local --next b.local', 'its own command'],
  ['curl ftp://a.local', 'Only http and https'],
])('refuses %j', (command, cause) => {
  expect(readCurl(command)).toEqual({ error: expect.stringContaining(cause) });
});

test('any text in single quotes is the body', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const body = text.replace(/\r/g, '');
      const command = `curl --data-raw '${body.replaceAll("'", "'\\''")}' ${url}`;
      expect(readCurl(command)).toMatchObject({ request: { data: body } });
    }),
    { seed: 1 },
  );
});
