// Lists are made on the server, so that what they cost does not grow with the home. Ids and names
// reach a template as its variables, and never as its text.
import type { Json } from '../../document/model';
import type { Cancel } from '../../platform/timers';
import { parseJson } from '../../text/json';
import { refusal, success, type Done } from '../../values/result';
import type { Connection } from './connection';

/** Lists of lists of texts. */
type Tables = string[][][];

/** Each table starts with an empty row, so that every other can bring its own comma. */
const table = (rows: string): string => `[[]${rows}]`;
const each = (loop: string, cells: string): string =>
  `{% for ${loop} %},{{ [${cells}] | map('string') | list | to_json }}{% endfor %}`;

const OUTLINE = [
  each('f in floors()', "f, floor_name(f) or ''"),
  each('a in areas() if area_entities(a)', "a, area_name(a), floors_of.get(a, '')"),
  each('l in labels()', 'l, label_name(l)'),
  each(
    "d in states | rejectattr('entity_id', 'in', placed) | map(attribute='domain') | unique",
    'd',
  ),
];
const OUTLINE_START =
  "{% set placed = set(areas() | map('area_entities') | sum(start=[])) %}" +
  '{% set ns = namespace(pairs=[]) %}{% for f in floors() %}{% for a in floor_areas(f) %}' +
  '{% set ns.pairs = ns.pairs + [(a, f)] %}{% endfor %}{% endfor %}' +
  '{% set floors_of = dict(ns.pairs) %}';

const MEMBER =
  "s.entity_id, s.name, s.attributes.get('device_class', ''), s.attributes.get('icon', '')";
const MEMBERS = [
  `{% for id in ids %}${each('s in [states[id]] if s', MEMBER)}{% endfor %}` +
    each('s in (states if names else []) if s.name | lower in names', MEMBER) +
    `{% for d in domains %}${each('s in states[d] if not area_id(s.entity_id)', MEMBER)}{% endfor %}`,
];

export interface Outline {
  floors: [id: string, name: string][];
  /** Those that are not empty. */
  areas: [id: string, name: string, floor: string][];
  labels: [id: string, name: string][];
  /** Of the entities that have no area. */
  domains: string[];
}

export type Member = [id: string, name: string, deviceClass: string, icon: string];

/** Entities by id, by name in lower case, or by domain among those without an area. */
export type Wanted = Partial<Record<'ids' | 'names' | 'domains', string[]>>;

/** The server tells again whenever a state that the template has read changes its result. */
function follow(
  connection: Connection,
  template: string,
  variables: Json,
  listener: Done<Tables>,
): Cancel {
  return connection.ask(
    { type: 'render_template', template, variables, report_errors: true },
    (reply) => reply.ok || listener(reply),
    ({ result, level }) => {
      if (level === 'WARNING') return;
      const tables = typeof result === 'string' ? parseJson(result) : result;
      const isWhole = Array.isArray(tables) && tables.every(Array.isArray);
      if (isWhole) listener(success((tables as Tables).map((rows) => rows.slice(1))));
      else listener(refusal('The server could not list it'));
    },
  );
}

export function followOutline(connection: Connection, listener: Done<Outline>): Cancel {
  return follow(connection, `${OUTLINE_START}[${OUTLINE.map(table).join()}]`, {}, (result) => {
    if (!result.ok) return listener(result);
    const [floors, areas, labels, domains] = result.value;
    listener(success({ floors, areas, labels, domains: domains.map(([name]) => name) } as Outline));
  });
}

export function followMembers(
  connection: Connection,
  { ids = [], names = [], domains = [] }: Wanted,
  listener: Done<Member[]>,
): Cancel {
  return follow(connection, `[${MEMBERS.map(table).join()}]`, { ids, names, domains }, (result) =>
    listener(result.ok ? success(result.value[0] as Member[]) : result),
  );
}

export function followCount(connection: Connection, listener: Done<string>): Cancel {
  return follow(connection, `[${table(',["{{ states | count }}"]')}]`, {}, (result) =>
    listener(result.ok ? success(`${result.value[0][0][0]} entities`) : result),
  );
}
