import type { App } from '../../app/app';
import type { Component } from '../../app/component';
import type { Route, RouteTo, ScreenName } from '../../app/route';
import { showProblems } from '../../form/problems';
import { type Child, fill, h } from '../../ui/dom';
import { button, notice } from '../../ui/parts';

export interface View {
  title: string;
  content: Child;
}

/** What a redraw should not disturb. */
interface ScreenState {
  scroll: number;
  folds: Map<string | undefined, boolean>;
  focus: number;
}

const FOCUSABLE = 'button, input, select, textarea, summary';
const TEXT_SCREENS: ScreenName[] = ['json', 'log'];

function stateOf(element: HTMLElement): ScreenState {
  const folds = [...element.querySelectorAll('details')];
  return {
    scroll: element.scrollTop,
    folds: new Map(folds.map((fold) => [fold.dataset.fold, fold.open])),
    focus: [...element.querySelectorAll(FOCUSABLE)].findIndex(
      (each) => each === document.activeElement,
    ),
  };
}

function resume(element: HTMLElement, { scroll, folds, focus }: ScreenState): void {
  for (const fold of element.querySelectorAll('details'))
    fold.open = folds.get(fold.dataset.fold) ?? fold.open;
  element.scrollTop = scroll;
  element.querySelectorAll<HTMLElement>(FOCUSABLE)[focus]?.focus({ preventScroll: true });
}

function unreadable(app: App): View {
  const [{ line, column, cause }] = app.draft.problems.errors;
  const fix = button('Fix the JSON', () => app.go([{ screen: 'json' }]));
  return {
    title: 'Tessera',
    content: notice(
      'error',
      h('p', {}, `The JSON cannot be read at line ${line}, column ${column}: ${cause}.`),
      fix,
    ),
  };
}

/** A component that fills the page while its route is the one in view. */
export function screen<Name extends ScreenName>(
  name: Name,
  draw: (app: App, route: RouteTo<Name>) => View,
): Component {
  return {
    name,
    template: '<div class="screen" role="main" hidden></div>',
    mount(app, element) {
      const states = new WeakMap<Route, ScreenState>();
      let shown: Route | undefined;
      app.onRedraw(() => {
        if (shown) states.set(shown, stateOf(element));
        shown = app.route.screen === name ? app.route : undefined;
        element.hidden = !shown;
        if (!shown) return fill(element);
        const needsJson = !TEXT_SCREENS.includes(name) && !app.draft.readable;
        const view = needsJson ? unreadable(app) : draw(app, shown as RouteTo<Name>);
        app.title = view.title;
        fill(element, view.content);
        resume(element, states.get(shown) ?? { scroll: 0, folds: new Map(), focus: -1 });
        app.whileShown(() => showProblems(element, app.draft));
      });
    },
  };
}
