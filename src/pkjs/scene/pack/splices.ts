// The edits that bring the watch's copy of a scene nearer to the phone's, a frame at a time.
import { joinBytes, u16 } from '../../text/bytes';
import { totalLength } from '.';

const SPLICE_HEADER_SIZE = 6;

/** A node's bytes as the characters of a string, so that nodes compare with `===`. */
export type NodeText = string;

export function nodeText(node: number[]): NodeText {
  return String.fromCharCode(...node);
}

/** Nodes `held` stand where `wanted` should. Without a difference they are one and the same. */
interface Stretch {
  held: NodeText[];
  wanted: NodeText[];
}

/** At a mismatch, passes over the side whose node comes back later, or never. */
function compare(held: NodeText[], wanted: NodeText[]): Stretch[] {
  const stretches: Stretch[] = [];
  let differing: Stretch | undefined;
  for (let h = 0, w = 0; h < held.length || w < wanted.length;) {
    if (held[h] === wanted[w]) {
      const same = [held[h]];
      stretches.push({ held: same, wanted: same });
      differing = undefined;
      h++;
      w++;
      continue;
    }
    if (!differing) stretches.push((differing = { held: [], wanted: [] }));
    const distance = (nodes: NodeText[], node: NodeText, from: number): number => {
      const place = nodes.indexOf(node, from);
      return place < 0 ? Infinity : place - from;
    };
    const toHeld = distance(wanted, held[h], w);
    const toWanted = distance(held, wanted[w], h);
    if (h < held.length && toHeld >= toWanted) differing.held.push(held[h++]);
    if (w < wanted.length && (toHeld < toWanted || toWanted === Infinity))
      differing.wanted.push(wanted[w++]);
  }
  return stretches;
}

/** Leaves out the bytes that the two have in common at either end. */
function splice(at: number, before: string, after: string): number[] {
  const most = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  const inserted = after
    .slice(head, after.length - tail)
    .split('')
    .map((each) => each.charCodeAt(0));
  return joinBytes([
    u16(at + head),
    u16(before.length - head - tail),
    u16(inserted.length),
    inserted,
  ]);
}

/** As many of the wanted nodes, from the first, as fit. */
function leading(nodes: NodeText[], room: number): NodeText[] {
  let count = 0;
  while (count < nodes.length && (room -= nodes[count].length) >= 0) count++;
  return nodes.slice(0, count);
}

/**
 * At most `room` bytes of splices, and the nodes that the watch holds after them. It always holds
 * whole nodes, and never more bytes than the larger of the two scenes: what shrinks goes first.
 */
export function nextSplices(
  held: NodeText[],
  wanted: NodeText[],
  room: number,
): { splices: number[]; held: NodeText[] } {
  const stretches = compare(held, wanted);
  let splices: number[] = [];
  let isFull = false;
  for (const growing of [false, true]) {
    let at = 0;
    for (const stretch of stretches) {
      const grows = totalLength(stretch.wanted) > totalLength(stretch.held);
      if (!isFull && stretch.held !== stretch.wanted && grows === growing) {
        const left = room - splices.length;
        const before = stretch.held.join('');
        isFull = splice(at, before, stretch.wanted.join('')).length > left;
        const next = isFull ? leading(stretch.wanted, left - SPLICE_HEADER_SIZE) : stretch.wanted;
        if (!isFull || next.length) {
          splices = splices.concat(splice(at, before, next.join('')));
          stretch.held = next;
        }
      }
      at += totalLength(stretch.held);
    }
  }
  return { splices, held: ([] as NodeText[]).concat(...stretches.map((stretch) => stretch.held)) };
}
