import { after } from '../platform/timers';
import { hasUnsent, whenAllSent } from '../sources/commands/unsent';
import type { Reply } from '../values/answer';

/** Less than it takes to press Back twice, and more than most commands wait. */
const NOTICE_MS = 250;

/** Tells the watch while a press waits on the phone, so that it can warn before the app closes. */
export function withUnsentNotice(reply: Reply): Reply {
  let isAnswered = false;
  const stopTimer = after(NOTICE_MS, () => {
    if (!hasUnsent()) return;
    reply({ outcome: 'pending', unsent: true });
    whenAllSent(() => isAnswered || reply({ outcome: 'pending' }));
  });
  return (answer) => {
    isAnswered = true;
    stopTimer();
    reply(answer);
  };
}
