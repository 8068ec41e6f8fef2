// How the cost of reading a reply grows with its size, in processor time.
import { interpret } from '../../src/pkjs/values/interpret';
import { medianMs, table } from './report';

const items = (count: number, item: (place: number) => string, between = '') =>
  Array.from({ length: count }, (_, place) => item(place)).join(between);

const REPLIES = {
  'XML, 10 and 100 KB': (times: number) => ({
    body: `<home>${items(200 * times, (n) => `<room id="${n}"><name>Room</name><t>21</t></room>`)}</home>`,
    variable: 'home.room[?@.@id==199].t',
  }),
  'A list of 1,000 and 10,000 objects': (times: number) => ({
    body: `[${items(1000 * times, (n) => `{"name":"room ${n}","value":21}`, ',')}]`,
    variable: "[?@.name=='room 999'].value",
  }),
  'Text, 100 KB and 1 MB': (times: number) => ({
    body: `${items(10_000 * times, () => 'mode=3,ab,')}pow=21`,
    variable: '',
    match: 'pow=(\\d+)',
  }),
};

let reads = 0;

export async function benchValues() {
  const rows = [];
  for (const [name, replyOf] of Object.entries(REPLIES)) {
    const times = [];
    for (const { body, ...reading } of [replyOf(1), replyOf(10)]) {
      const measure = async () => {
        // The last reply is kept parsed, so each is another. The copy is flat, as a real reply is.
        const reply = Buffer.from(body.replace('21', String(10 + (reads++ % 2)))).toString();
        const start = process.cpuUsage();
        if (!interpret(reading, reply, 0).ok) throw new Error(`no value in ${name}`);
        const { user, system } = process.cpuUsage(start);
        return (user + system) / 1000;
      };
      times.push(await medianMs(31, measure));
    }
    rows.push([name, ...times, (Number(times[1]) / Number(times[0])).toFixed(1)]);
  }
  table('Replies', [['Reply', 'Usual, ms', 'Ten times, ms', 'Ratio'], ...rows]);
}
