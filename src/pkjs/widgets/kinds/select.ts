import type { Asking, Channel, Option } from '../../document/model';
import type { Status } from '../../scene/kit/frame';
import type { Reply } from '../../values/answer';
import { listPage, type Row } from '../parts/list';
import { withExit, type Page, type Session } from '../parts/session';
import { optionCodec } from '../value/codecs';

/** A tick marks the device's option, and the mark for sent the one that is on its way there. */
export function select(
  widget: Channel & Asking & { options: Option[] },
  session: Session,
  title = session.theme.title,
): Page {
  const binding = session.bind(widget, optionCodec(widget));
  const labels = widget.options.map((_, place) => binding.text(place));

  function choose(place: number, reply: Reply): void {
    if (!widget.write) return reply({ outcome: 'failed', text: 'Read only' });
    const send = {
      name: `option ${place}`,
      run(agreed: Reply): void {
        session.home();
        binding.set(place, withExit(widget, agreed));
      },
    };
    (widget.confirm ? session.confirmed(send, `${labels[place]}?`) : send).run(reply);
  }

  function status(): Status | undefined {
    const place = binding.value();
    if (binding.progress()) return binding.progress();
    if (place !== undefined) return { text: (widget.read ? '' : 'Last sent: ') + labels[place] };
    // A value that is none of the options is still the device's value.
    const text = binding.sensor.seen?.text;
    return text ? { text } : binding.status();
  }

  return listPage(session, 'option', () => {
    const [settled, current] = [binding.settled(), binding.value()];
    const rows = labels.map((label, place): Row => ({
      label,
      icon: place === settled ? 'check' : place === current ? 'sent' : undefined,
      run: (reply) => choose(place, reply),
    }));
    return { title, status: status(), current, rows };
  });
}
