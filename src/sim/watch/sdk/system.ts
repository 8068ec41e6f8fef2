// What the app learns from the system and leaves with it: its launch, preferences and its glance.
import { BUTTONS, type Process } from '../hardware';
import type { Calls } from '../program';

const REASONS = { launcher: 1, phone: 2, quick: 5 };
const ACTIONS = { none: 0, hold: 1, combination: 3 };
const RESULT_MS = 1000;
const MOST_SLICES = 8;
const LONGEST_TEMPLATE = 150;
const UNIT_SECONDS: Record<string, number> = { d: 86400, H: 3600, M: 60 };
const UNIT_WORDS: Record<string, string> = { d: 'day', H: 'hr', M: 'min' };

/** A glance's template as the launcher shows it at `now`. It knows only the forms that Tessera uses. */
export function glanceText(template: string, now: number): string {
  function age(since: string, formats: string): string {
    const seconds = Math.floor(now / 1000) - Number(since);
    for (const [, unit, text] of formats.matchAll(/(?:>=1(\w):)?'([^']*)'/g)) {
      const count = Math.floor(seconds / UNIT_SECONDS[unit]);
      if (!unit) return text;
      const plural = unit === 'd' && count > 1 ? 's' : '';
      if (count >= 1) return text.replace(`%a${unit}`, `${count} ${UNIT_WORDS[unit]}${plural}`);
    }
    return '';
  }
  return template.replace(
    /\\(.)|\{time_since\((\d+)\)\|format\((.*?)\)\}|\{/g,
    (all, escaped?: string, since?: string, formats?: string) => {
      if (all === '{') throw new Error(`the launcher would refuse the glance ${template}`);
      return escaped ?? age(since ?? '', formats ?? '');
    },
  );
}

export function systemCalls(process: Process): Calls {
  const { hardware, launch, memory } = process;
  const button = launch.by === 'quick' ? launch.button : undefined;
  return {
    launch_reason: () => REASONS[launch.by],
    launch_button: () => BUTTONS.indexOf(button ?? 'back'),
    launch_get_quick_launch_action: () =>
      launch.by !== 'quick' ? ACTIONS.none : button ? ACTIONS.hold : ACTIONS.combination,
    preferred_content_size: () => hardware.contentSize,
    preferred_result_display_duration: () => RESULT_MS,
    quiet_time_is_active: () => hardware.quietTime,
    app_glance_reload(callback, context) {
      hardware.launcher.glance = undefined;
      process.invoke(callback, 1, MOST_SLICES, context);
    },
    app_glance_add_slice(_session, slice) {
      const template = memory.cString(memory.uint32(slice + 4));
      if (template.length > LONGEST_TEMPLATE) hardware.warn('the glance is too long');
      else hardware.launcher.glance = template.toString();
    },
  };
}
