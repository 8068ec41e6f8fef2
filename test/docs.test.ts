import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { connectAsync } from 'mqtt';
import { describe, expect, test } from 'vitest';
import { describeProblem, readDocument } from '../src/pkjs/document/read';
import { panelProblems } from '../src/sim/commands/document-file';
import { filesUnder } from '../tools/build/step';
import { workspace } from './sim/commands/cli';
import { startServer } from './support/http';
import { describeWithProgram, startProgram } from './support/programs';
import { afterThisTest, startSim } from './support/sim';
import { COLORS } from './support/tiles';

const read = (file: string) => readFileSync(file, 'utf8');
const filesIn = (folder: string, ending: string) =>
  filesUnder(folder).filter((file) => file.endsWith(ending));

const PAGES = ['README.md', ...filesIn('docs', '.md')];

const blocks = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^ *```(\w*)\n(.*?)^ *```/gms)].map(([, language, text], index) => ({
    name: `${page}, block ${index + 1}`,
    page,
    language,
    text,
  })),
);
const blocksOf = (language: string) => blocks.filter((block) => block.language === language);
const onlyBlock = (language: string) => {
  expect(blocksOf(language)).toHaveLength(1);
  return blocksOf(language)[0].text;
};

/** A block marked `json` is a whole document. */
const shown = blocksOf('json').map(({ name, text }) => [name, text]);
const examples = filesIn('examples', '.json').map((file) => [file, read(file)]);

const ORIGIN = /\b(https?|wss?):\/\/[^/"]+/g;

function problemsIn(text: string) {
  const result = readDocument(text);
  if (!result.ok) return result.errors.map(describeProblem);
  const { errors, warnings } = panelProblems(result);
  return [...errors, ...warnings].map(describeProblem);
}

test('the pages show documents, and a slip in one would be seen', () => {
  expect(shown.length).toBeGreaterThan(10);
  expect(problemsIn(shown[0][1].replace('"method"', '"methdo"'))).toEqual([
    expect.stringContaining('unknown key'),
  ]);
});

test.each([...shown, ...examples])('%s has no error or warning', (_name, text) => {
  JSON.parse(text);
  expect(problemsIn(text)).toEqual([]);
});

test.each(shown)('%s opens on the watch, and takes a press', async (_name, text) => {
  const config = text.replace(ORIGIN, '$1://127.0.0.1:9');
  const sim = await startSim({ config, platform: 'emery', http: () => ({ status: 404 }) });
  // A document that is only an address has no tiles until its server gives some.
  if (sim.texts().includes('No tiles yet'))
    return expect(JSON.parse(text)).toHaveProperty('config_url');
  await sim.steps('select wait:500 select wait:500');
  expect(sim.texts()).toEqual(expect.not.arrayContaining(['Error on the phone', 'Too large']));
  expect(sim.framesTo('watch').length).toBeGreaterThan(1);
});

test('every block is of a kind that a test here runs', () => {
  const run = ['json', 'sh', 'jsonl', 'yaml', 'conf'];
  expect(blocks.filter(({ language }) => !run.includes(language))).toEqual([]);
});

describe('the commands', () => {
  const commands = blocksOf('sh').flatMap(({ text }) =>
    text
      .replaceAll('\\\n', '')
      .replace(/ +#.*/g, '')
      .trim()
      .split(/\n| && /),
  );
  /** What no test can run as it is written. */
  const NOT_RUN = [
    // These need the SDK, and one of them publishes.
    /^pebble /,
    // These replace the packages and the build that the tests are running on.
    /^npm (ci|test|start)$/,
    // One takes a fixed port, and the other adds a release's record to the repository.
    /^npx tsx (tools\/home-assistant|test\/releases\/record)\.ts$/,
  ];
  const runnable = commands.filter((command) => !NOT_RUN.some((each) => each.test(command)));

  test.each(runnable)('%s works, and prints the keys that the page shows', async (command) => {
    const lamp = await startServer(() => ({ body: { on: true } }));
    const example = blocksOf('json').find(({ page }) => page.endsWith('document.md'))!;
    const { tessera } = workspace({ 'home.json': example.text.replace(ORIGIN, lamp.url) });
    const { code, stderr, screens } = await tessera(command.replace(/^tessera /, ''));
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    const sample = JSON.parse(onlyBlock('jsonl'));
    expect(Object.keys(screens()[0])).toEqual(Object.keys(sample));
    expect(screens()[0].background).toBe(sample.background);
    expect(lamp.requests[0]).toMatchObject({ method: 'POST', path: '/api/lamp' });
  });

  test('name only scripts that exist', () => {
    const scripts = commands.flatMap((command) => /^npx tsx (\S+)/.exec(command)?.[1] ?? []);
    expect(scripts).not.toEqual([]);
    expect(scripts.filter((script) => !existsSync(script))).toEqual([]);
  });

  test('turn the YAML pages into JSONL that has no error or warning', async () => {
    const { tessera, write } = workspace({ 'pages.yaml': onlyBlock('yaml') });
    const converted = await tessera('convert pages.yaml');
    expect(converted).toMatchObject({ code: 0, stderr: '' });
    expect(converted.screens().filter(({ obj }) => obj === 'btn')).toHaveLength(2);
    write('pages.jsonl', converted.stdout);
    expect(await tessera('check pages.jsonl')).toMatchObject({ code: 0, stderr: '' });
  });
});

describeWithProgram('the MQTT page', 'mosquitto', (path) => {
  test('has a configuration that lets its document in', async () => {
    const { text } = blocksOf('json').find(({ page }) => page.endsWith('mqtt.md'))!;
    const { username, password } = JSON.parse(text).mqtt;
    const broker = await startProgram(path, (folder, port) => {
      const [settings, passwords] = [join(folder, 'mosquitto.conf'), join(folder, 'passwords')];
      execFileSync('mosquitto_passwd', ['-c', '-b', passwords, username, password]);
      const lines = onlyBlock('conf')
        .replace('1883', `0 ${join(folder, 'socket')}`)
        .replace('9001', `${port} 127.0.0.1\nsocket_domain ipv4`)
        .replace('/etc/mosquitto/passwords', passwords);
      writeFileSync(settings, `user ${userInfo().username}\n${lines}`);
      return ['-c', settings];
    });
    const url = `ws://127.0.0.1:${broker.port}`;
    const config = text.replace(ORIGIN, url);
    const sim = await startSim({ config, clock: 'real' });
    const device = await connectAsync(url, { username, password });
    afterThisTest(() => device.end(true));
    device.on('message', () => device.publish('lamp', 'ON'));
    await device.subscribeAsync('lamp/set');
    await sim.steps('select settle up');
    await sim.waitFor(() => sim.screen().background === COLORS.good);
  });
});

describe('the keys', () => {
  /** Each section with a table of keys, and the schema's definitions that it speaks for. */
  const SECTIONS: Record<string, RegExp> = {
    'document.md#Top level': /^document$/,
    'document.md#Tiles': /^(\w*tiles?\d?|payload\d?)$/,
    'document.md#Buttons': /^(buttons|up|\w*up_[012])$/,
    'folders.md#Quick Launch': /^(quick_launch|held_back)$/,
    'requests.md#Sending': /^(url_|topic_|(login_)?request$)/,
    'requests.md#Sequences': /^(url|topic)_/,
    'requests.md#Authentication': /^auth/,
    'values.md#Values': /^(show|\w+_(status|read))$/,
    'mqtt.md#The broker': /^mqtt$/,
    'mqtt.md#Messages': /^(topic_|request$)/,
    'widgets.md#Keys':
      /^(widget(?!_tile)|light_|(setpoint|temperature|humidity|mode|power|brightness|track_title|previous|next)$)/,
    'widgets.md#Thermostats, lights and players':
      /^(widget_(thermostat|light|media)|light_\w+|setpoint|temperature|humidity|mode|power|brightness|track_title|previous|next)$/,
    'widgets.md#Thermostat': /^parameters$/,
    'widgets.md#Light': /^parameters2$/,
    'widgets.md#Media': /^parameters3$/,
    'panels.md#Panels on a watch': /^panel(?!_tile)/,
    'openhasp.md#openHASP panels': /^panel_openhasp$/,
    'upanel.md#µPanel': /^panel_upanel$/,
    'hubs.md#Hubs': /^hub$/,
    'hubs.md#Narrowing': /^hub$/,
    'home-assistant.md#Home Assistant': /^hub_home-assistant$/,
    'zigbee2mqtt.md#Two ways in': /^hub_zigbee2mqtt$/,
  };

  const { definitions } = JSON.parse(read('docs/tessera.schema.json'));
  const keys = Object.keys(definitions)
    // A disabled button's keys are only what Stateful leaves on it.
    .filter((owner) => owner !== 'up_3')
    .flatMap((owner) =>
      Object.keys(definitions[owner].properties ?? {}).map((name) => ({ owner, name })),
    );

  /** A row defines the keys in its first cell. With `{a, b}` it defines those of their value too. */
  function definedBy(row: string) {
    const names = [...row.split('|')[1].matchAll(/`(.+?)`/g)].map(([, name]) => name);
    const inner = /`\{([\w, ]+)\}`/.exec(row)?.[1].split(', ') ?? [];
    return [
      ...names.map((name) => ({ name, inside: undefined })),
      ...inner.map((name) => ({ name, inside: names[0] })),
    ];
  }

  const rows = filesIn('docs', '.md').flatMap((page) =>
    read(page)
      .split(/^#+ /m)
      .flatMap((text) => {
        const section = `${basename(page)}#${text.split('\n')[0]}`;
        return [...text.matchAll(/^\| (?:Key|Parameter)\b.*\n.*\n((?:\|.*\n)+)/gm)]
          .flatMap(([, body]) => body.trim().split('\n').flatMap(definedBy))
          .map((row) => ({ section, ...row }));
      }),
  );

  const defines = (row: (typeof rows)[0], { owner, name }: (typeof keys)[0]) =>
    row.name === name && (row.inside ? row.inside === owner : SECTIONS[row.section]?.test(owner));

  test('are each defined in one place', () => {
    expect(keys.length).toBeGreaterThan(100);
    const places = keys.map((key) => ({ ...key, in: rows.filter((row) => defines(row, key)) }));
    expect(places.filter((key) => key.in.length !== 1)).toEqual([]);
  });

  test('that a table defines all exist', () => {
    expect(rows.filter((row) => !keys.some((key) => defines(row, key)))).toEqual([]);
  });
});

const linksIn = (page: string) =>
  [...read(page).matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

const anchorsIn = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file and a heading that exist', () => {
  const broken = PAGES.flatMap((page) =>
    linksIn(page)
      .filter(
        ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)),
      )
      .map((link) => ({ page, ...link })),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksIn('README.md').map(({ file }) => file);
  expect(linked).toEqual(expect.arrayContaining(filesIn('docs', '.md')));
});

test('every npm script that a page names exists', () => {
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/npm run ([\w:]+)/g)]);
  const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
  expect(scripts).toEqual(expect.arrayContaining(named.map(([, name]) => name)));
});

test('every source file that a page names exists', () => {
  const files = ['src', 'test', 'tools'].flatMap((folder) => filesUnder(folder));
  const named = PAGES.flatMap((page) => read(page).match(/(?<=`)[\w./-]+\.(ts|c|h)(?=`)/g) ?? []);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((name) => !files.some((file) => `/${file}`.endsWith(`/${name}`)))).toEqual(
    [],
  );
});
