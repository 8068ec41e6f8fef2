// An icon and a state in words, with a command on any of the three buttons.
import type { IconName } from '../../icons/table';
import { stack } from '../../scene/kit/box';
import { framed, type Frame, type Status } from '../../scene/kit/frame';
import { icon } from '../../scene/kit/shapes';
import { label } from '../../scene/kit/text-fit';
import { userFont } from '../../scene/kit/text-size';
import type { Page, Session } from '../parts/session';
import { UNKNOWN } from '../value/binding';

export function statePage(
  { theme }: Session,
  commands: Frame,
  describe: () => { icon: IconName; state: Status },
): Page {
  return () => {
    const { icon: name, state } = describe();
    return framed(theme, { ...commands, status: state.isTrouble ? state : undefined }, (body) => {
      const iconSize = body.h < 100 ? 36 : 52;
      const [top, bottom] = stack(body, iconSize, Math.min(body.h - iconSize, theme.size(50, 64)));
      return [
        icon(top, theme.ink, name),
        label(
          bottom,
          theme.ink,
          state.isTrouble ? UNKNOWN : state.text,
          userFont(theme, 'titleBold'),
        ),
      ];
    });
  };
}
