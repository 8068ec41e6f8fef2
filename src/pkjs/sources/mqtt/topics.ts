/** Three bytes a character at worst, in a field of 65,535. */
const LONGEST_TOPIC = 21845;

/** A broker answers an invalid topic by hanging up, which would hit every other tile too. */
function isWellFormed(topic: string): boolean {
  return topic.length <= LONGEST_TOPIC && /^[ -~\xa0-\ufdcf\ufdf0-\ufffd]+$/.test(topic);
}

export function isTopic(topic: string): boolean {
  return isWellFormed(topic) && !/[+#]/.test(topic);
}

/** `+` stands for one whole level, `#` for all the last ones. */
export function isFilter(filter: string): boolean {
  return isWellFormed(filter) && !/[^/][+#]|\+[^/]|#[^]/.test(filter);
}

export function matches(filter: string, topic: string): boolean {
  if (filter === topic) return true;
  if (topic.charAt(0) === '$' && filter.charAt(0) !== '$') return false;
  const wanted = filter.split('/');
  const levels = topic.split('/');
  const isOpenEnded = wanted[wanted.length - 1] === '#';
  if (isOpenEnded) wanted.pop();
  if (isOpenEnded ? levels.length < wanted.length : levels.length !== wanted.length) return false;
  return wanted.every((level, place) => level === '+' || level === levels[place]);
}
