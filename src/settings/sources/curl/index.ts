import type { HttpRequest } from '../../../pkjs/document/model';
import { curlOptions } from './options';
import { requestOf } from './request';
import { LEAD, shellCommands, type Command, type Warn } from './shell';

type Step = HttpRequest & { delay?: number };
type CurlResult = { request: HttpRequest; warnings: string[] } | { error: string };

const COMMAND_START = new RegExp(`^${LEAD}(?=curl(?:\\.exe)?(?:\\s|$))`, 'gim');
const CURL = /(^|[/\\])curl(\.exe)?$/i;

/** Each cURL command, with the `sleep` before it as its delay. */
function stepsOf(commands: Command[], warn: Warn): Step[] {
  const steps: Step[] = [];
  let delay = 0;
  for (const { joint, words } of commands) {
    const [name, ...rest] = words[0] === 'sudo' ? words.slice(1) : words;
    if (joint[0] === '|' && words.some((word) => CURL.test(word)))
      throw new Error(`A button cannot send a request after ${joint}. Join them with &&.`);
    if (CURL.test(name)) {
      if (steps.length && joint !== '&&') warn('A request that fails stops those after it.');
      steps.push({ ...requestOf(curlOptions(rest), warn), ...(delay ? { delay } : {}) });
      delay = 0;
    } else if (name === 'sleep' && /^[\d.]+s?$/.test(rest.join())) {
      delay += parseFloat(rest[0]);
    } else if (joint !== '|') {
      warn(`"${name}" is no cURL command, and is left out.`);
    }
  }
  return steps;
}

/** What the cURL commands in a text would send: the first, and the others as its `then`. */
export function readCurl(text: string): CurlResult {
  const starts = [...text.matchAll(COMMAND_START)];
  // A root prompt looks like a comment.
  const start = starts.find(([lead]) => !/^\s*#/.test(lead)) ?? starts[0];
  if (!start) return { error: 'The command must start with curl.' };
  const line = text
    .slice(start.index + start[0].length)
    .replace(/\n```[^]*|`+\s*$/, (end) => (/curl/.test(end) ? end.replace(/```.*/g, '') : ''));
  const warnings = new Set<string>();
  const warn: Warn = (warning) => warnings.add(warning);
  try {
    const [first, ...then] = stepsOf(shellCommands(line, warn), warn);
    return { request: then.length ? { ...first, then } : first, warnings: [...warnings] };
  } catch (error) {
    return { error: (error as Error).message };
  }
}
