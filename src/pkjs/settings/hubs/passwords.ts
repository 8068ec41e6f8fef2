// A hub's password is for signing in once. It is taken out of a document before that is stored.
import { closingQuote, isQuote } from '../../document/text/quotes';
import { own } from '../../text/json';
import { loginsIn } from './logins';

const SECRET_KEYS = ['password', 'one_time_code'] as const;

/** Empties each password and code, or the variable that holds it if nothing else uses that. */
export function withoutHubPasswords(text: string): string {
  const { logins, variables } = loginsIn(text);
  const starts: number[] = [];
  for (const key of SECRET_KEYS) {
    for (const { typed, spot } of logins.filter((each) => each.typed[key])) {
      const name = /^<<([^<>]+)>>$/.exec(typed[key] ?? '')?.[1];
      const variable = name && own(variables, name);
      const uses = logins.filter((each) => each.typed[key] === typed[key]).length;
      if (!variable) starts.push(spot.members?.[key].value ?? 0);
      else if (text.split(`<<${name}>>`).length - 1 === uses) starts.push(variable.value);
    }
  }
  return starts
    .filter((start, place) => starts.indexOf(start) === place)
    .sort((a, b) => b - a)
    .reduce((rest, start) => {
      const end = isQuote(rest[start])
        ? closingQuote(rest, start, false) + 1
        : start + rest.slice(start).search(/[^\w.+-]/);
      return `${rest.slice(0, start)}""${rest.slice(end)}`;
    }, text);
}
