// The line under a widget's title in the menu.
import { parametersOf } from '../document/compound';
import type { Channel, Document, Widget, WidgetTile } from '../document/model';
import type { Cancel } from '../platform/timers';
import { oneLine } from '../scene/kit/text-fit';
import type { LiveValue } from '../values/answer';
import type { Binding, Codec } from './value/binding';
import { bindingsOf, type BindingFinder } from './value/bindings';
import { numberCodec, optionCodec, PLAYING_WORDS, switchCodec, textCodec } from './value/codecs';
import { colorCodec } from './value/colors';
import { dateTimeCodec } from './value/date-time';
import { chartCodec } from './value/series';

type Part = Binding<unknown> | undefined;

/** A switch that is off comes first, and then says it all. */
function partsOf(widget: Widget, find: BindingFinder): Part[] {
  const part = <Own extends Channel, Value>(
    channel: Own | undefined,
    codec: (channel: Own) => Codec<Value>,
  ): Part => channel && (find(channel, codec(channel)) as Binding<unknown>);
  switch (widget.kind) {
    case 'toggle':
      return [part(widget, switchCodec)];
    case 'select':
      return [part(widget, optionCodec)];
    case 'progress':
    case 'slider':
      return [part(widget, numberCodec)];
    case 'date':
    case 'time':
      return [part(widget, () => dateTimeCodec(widget.kind, widget.pattern))];
    case 'chart':
      return [part(widget, chartCodec)];
    case 'color':
      return [part(widget, () => colorCodec(widget.color_format))];
    case 'button':
    case 'text':
      return [part(widget, textCodec)];
    // Its value is a URL, which the watch never sees.
    case 'image':
      return [];
    case 'thermostat': {
      const { temperature, setpoint } = parametersOf(widget);
      return [part(temperature, numberCodec), part(setpoint, numberCodec)];
    }
    case 'light': {
      const { power, brightness } = parametersOf(widget);
      return [part(power, switchCodec), part(brightness, numberCodec)];
    }
    case 'media': {
      const { playing, title } = parametersOf(widget);
      return [part(playing, (own) => switchCodec(own, PLAYING_WORDS)), part(title, textCodec)];
    }
  }
}

function summaryOf(bindings: Binding<unknown>[]): LiveValue | undefined {
  const known = bindings.filter((binding) => binding.reported() !== undefined);
  const trouble = bindings
    .map((binding) => binding.status())
    .filter((status) => status?.isTrouble)[0];
  if (!known.length)
    return (
      trouble && { text: trouble.text, stale: bindings.some((binding) => !!binding.sensor.failure) }
    );
  const first = known[0].reported();
  const shown = first === false ? known.slice(0, 1) : first === true ? known.slice(-1) : known;
  return {
    text: oneLine(shown.map((binding) => binding.text(binding.reported())).join(' / ')),
    icon: known[0].icon(),
    state: first === true ? 'good' : first === false ? 'bad' : undefined,
  };
}

export function followMenuValue(
  document: Document,
  tile: WidgetTile,
  show: (value: LiveValue) => void,
): Cancel {
  const parts = partsOf(tile.widget, bindingsOf(document, tile));
  const bindings = parts.filter((part): part is Binding<unknown> => !!part);
  const update = (): void => show(summaryOf(bindings) ?? { text: '' });
  const cancels = bindings.map((binding) => binding.watch(update));
  if (summaryOf(bindings)) update();
  return () => cancels.forEach((cancel) => cancel());
}
