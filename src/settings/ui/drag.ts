const EDGE = 56;
const SCROLL_STEP = 12;
/** Of a row's height: so near to the middle of a row that takes drops, the item goes into it. */
const REACH = 0.3;

/** Where an item was dropped: at a place among its siblings, into the one there, or out of the list. */
export type Drop = { place: number; isInto?: boolean } | 'out';

/**
 * Lets `handle` drag `item` among its siblings. Those of the class `takes-drops` take it in, and
 * such an element just before the list takes it out.
 */
export function dragToReorder(
  handle: HTMLElement,
  item: HTMLElement,
  dropped: (drop: Drop) => void,
): void {
  handle.onpointerdown = (down) => {
    const list = item.parentElement as HTMLElement;
    const items = [...list.children] as HTMLElement[];
    const takesDrops = (element: Element | null): boolean => !!element?.matches('.takes-drops');
    const exit = takesDrops(list.previousElementSibling) ? list.previousElementSibling : null;
    const scroller = item.closest('.screen') as HTMLElement;
    const from = items.indexOf(item);
    const middles = items.map((each) => each.offsetTop + each.offsetHeight / 2);
    const start = down.clientY + scroller.scrollTop;
    let y = down.clientY;
    let drop: Drop = { place: from };

    const follow = (): void => {
      const shift = y + scroller.scrollTop - start;
      const distances = middles.map((middle) => Math.abs(middle - middles[from] - shift));
      const nearest = distances.indexOf(Math.min(...distances));
      const isFolder = nearest !== from && takesDrops(items[nearest]);
      const isInto = isFolder && distances[nearest] < REACH * item.offsetHeight;
      const isPast = Math.abs(shift) > Math.abs(middles[nearest] - middles[from]);
      // A folder makes way only once the item has passed it.
      const to = isFolder && (isInto || !isPast) ? nearest - Math.sign(shift) : nearest;
      const isOut = !!exit && y < list.getBoundingClientRect().top;
      drop = isOut ? 'out' : { place: isInto ? nearest : to, isInto };
      exit?.classList.toggle('aimed', isOut);
      items.forEach((each, place) => {
        const aside = place > from && place <= to ? -1 : place < from && place >= to ? 1 : 0;
        const offset = each === item ? shift : aside * item.offsetHeight;
        each.style.transform = offset ? `translateY(${offset}px)` : '';
        each.classList.toggle('aimed', isInto && place === nearest);
      });
    };
    const scrolling = setInterval(() => {
      const { top, bottom } = scroller.getBoundingClientRect();
      if (y === down.clientY) return;
      scroller.scrollTop += y < top + EDGE ? -SCROLL_STEP : y > bottom - EDGE ? SCROLL_STEP : 0;
      follow();
    }, 16);

    handle.setPointerCapture(down.pointerId);
    item.classList.add('dragged');
    handle.onpointermove = (move) => {
      y = move.clientY;
      follow();
    };
    handle.onpointerup = handle.onpointercancel = (end) => {
      clearInterval(scrolling);
      dropped(end.type === 'pointerup' ? drop : { place: from });
    };
  };
}
