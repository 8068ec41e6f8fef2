// The stand-in's state, and those who listen to it.
import { EventEmitter } from 'node:events';
import { AREAS, FLOORS, furnish, SERVICES, type Thing, type TodoItem, type Values } from './house';

export interface Wanted {
  ids: string[];
  names: string[];
  domains: string[];
}

const domainOf = (id: string): string => id.split('.')[0];

/** Emits `state` with an id, and `entity_registry_updated`. */
export class Core extends EventEmitter {
  readonly things: Map<string, Thing>;
  readonly items: TodoItem[] = [];
  /** False for a moment after a restart, while it has no entities. */
  isRunning = true;

  constructor(helpers: number) {
    super();
    this.setMaxListeners(0);
    this.things = furnish(helpers);
  }

  get(id: string): Thing | undefined {
    return this.isRunning ? this.things.get(id) : undefined;
  }

  idsOf(isWanted: (thing: Thing, id: string) => unknown): string[] {
    return [...this.things].filter(([id, thing]) => isWanted(thing, id)).map(([id]) => id);
  }

  /** Without a `thing`, removes it. */
  put(id: string, thing?: Thing): void {
    if (thing) this.things.set(id, { ...this.things.get(id), ...thing });
    else this.things.delete(id);
    this.emit('state', id);
  }

  /** False if there is no such service. Like the real one, it does not mind an unknown entity. */
  call(service: string, id: string, data: Values = {}): boolean {
    const thing = this.get(id);
    const act =
      domainOf(id) === 'todo'
        ? () => this.editItems(data)
        : (SERVICES[`${domainOf(id)}.${service}`] ?? SERVICES[service]);
    if (thing && act) {
      const { state = thing.state, ...changed } = act(data, id, thing.state);
      this.put(id, { state, attributes: { ...thing.attributes, ...changed } });
    }
    return !!act;
  }

  /** It has no template engine, and tells Tessera's two templates apart by their variables. */
  render({ ids, names = [], domains = [] }: Partial<Wanted>): string[][][] {
    const tables = ids ? [this.members({ ids, names, domains })] : this.outline();
    return tables.map((rows) => [[], ...rows]);
  }

  private outline(): string[][][] {
    const unplaced = new Set(this.idsOf(({ area }) => !area).map(domainOf));
    const areas = AREAS.filter(([id]) => this.idsOf(({ area }) => area === id).length);
    return [FLOORS, areas, [['watch', 'Watch']], [...unplaced].map((domain) => [domain])];
  }

  private members({ ids, names, domains }: Wanted): string[][] {
    const isWanted = ({ area, attributes }: Thing, id: string): boolean =>
      ids.includes(id) ||
      names.includes(String(attributes.friendly_name).toLowerCase()) ||
      (!area && domains.includes(domainOf(id)));
    return this.idsOf(isWanted).map((id) => {
      const { friendly_name = id, device_class = '', icon = '' } = this.get(id)?.attributes ?? {};
      return [id, friendly_name, device_class, icon].map(String);
    });
  }

  private editItems({ item, status }: Values): { state: string } {
    const { items } = this;
    const known = items.find(({ uid }) => uid === item);
    if (known) known.status = String(status);
    else items.push({ uid: `item-${items.length}`, summary: String(item), status: 'needs_action' });
    return { state: String(items.filter((each) => each.status !== 'completed').length) };
  }
}
