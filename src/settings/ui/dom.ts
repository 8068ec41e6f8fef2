export type Child = Node | string | false | undefined | Child[];

type Attribute = string | number | boolean | undefined;
type Listeners = {
  [Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void;
};
export type Attributes = Listeners | Record<string, Attribute | ((event: never) => void)>;

function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child] : [];
}

export function fill(element: Element, ...children: Child[]): void {
  element.textContent = '';
  element.append(...nodesOf(children));
}

/** Opens the folds around `element`. */
export function unfold(element: Element): void {
  const fold = element.parentElement?.closest('details');
  if (!fold) return;
  fold.open = true;
  unfold(fold);
}

export function reveal(control: HTMLElement): void {
  unfold(control);
  control.focus();
}

function dress<Made extends Element>(element: Made, attributes: Attributes, children: Child): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function')
      element.addEventListener(name.slice(2), value as EventListener);
    else if (
      name.startsWith('aria-') ? value !== undefined : value !== undefined && value !== false
    ) {
      element.setAttribute(name, String(value));
    }
  }
  element.append(...nodesOf(children));
  return element;
}

/** Makes an element. Strings become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return dress(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return dress(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** A decorative icon from its path on a grid of 24. */
export function glyph(path: string): SVGElement {
  return svg(
    'svg',
    { class: 'glyph', viewBox: '0 0 24 24', 'aria-hidden': true },
    svg('path', { d: path }),
  );
}
