// A sensor's last day, and from then on each new value.
import type { Json } from '../../../document/model';
import { after, now, type Cancel } from '../../../platform/timers';
import { listOf } from '../../../text/json';
import { success, type Done } from '../../../values/result';
import { rounded } from '../../words';
import { objectAt } from '../states';
import type { Subject } from './subject';

const DAY_MS = 86400000;
/** With fewer means than this, the sensor is new and its whole history is short. */
const FEWEST_MEANS = 12;
const MOST_LIVE_POINTS = 500;

export function followHistory(it: Subject, listener: Done<Json>): Cancel {
  const { id, precision } = it;
  const { connection, states } = it.server;
  const start_time = new Date(now() - DAY_MS).toISOString();
  let past: number[][] = [];
  let live: number[][] = [];

  function tell(): void {
    const known = states.get(id);
    const value = known?.ok ? parseFloat(known.value.state) : NaN;
    if (isNaN(value)) return;
    live = live.concat([[now(), Number(rounded(value, precision))]]).slice(-MOST_LIVE_POINTS);
    listener(success(past.filter(([time]) => time < live[0][0]).concat(live)));
  }

  function pointsIn(reply: Json, timeKey: string, scale: number, valueKey: string): number[][] {
    return listOf(objectAt(reply)[id])
      .map((item) => objectAt(item))
      .map((item) => [Number(item[timeKey]) * scale, parseFloat(String(item[valueKey]))])
      .filter(([time, value]) => isFinite(time + value));
  }

  function askForStates(): Cancel {
    const lean = { minimal_response: true, no_attributes: true };
    const message = {
      type: 'history/history_during_period',
      start_time,
      entity_ids: [id],
      ...lean,
    };
    return connection.ask(message, (reply) => {
      if (reply.ok) past = pointsIn(reply.value, 'lu', 1000, 's');
      tell();
    });
  }

  // A busy sensor has megabytes of states a day, but only 288 means.
  function askForMeans(): Cancel {
    const span = { start_time, period: '5minute', types: ['mean', 'state'] };
    const message = { type: 'recorder/statistics_during_period', statistic_ids: [id], ...span };
    return connection.ask(message, (reply) => {
      const key = /^total/.test(it.text('state_class')) ? 'state' : 'mean';
      past = reply.ok ? pointsIn(reply.value, 'start', 1, key) : [];
      if (past.length < FEWEST_MEANS) stops.push(askForStates());
      else tell();
    });
  }

  const stops = [after(0, tell), states.follow(id, tell)];
  stops.push(it.text('state_class') ? askForMeans() : askForStates());
  return () => stops.forEach((stop) => stop());
}
