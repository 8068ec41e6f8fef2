import type { Run } from '../../../scene/kit/rich-text';
import type { Box } from '../../../scene/model';
import type { Element, ElementOf, Kind } from '../../model/elements';
import type { HaspObject } from '../tree/objects';
import type { Painter } from './painter';

/** An object on its way to becoming an element. */
export interface StyledObject extends Painter {
  object: HaspObject;
  box: Box;
  number(property: string): number;
  text(property: string): string;
  /** With variables filled in. None if the text's colour is transparent. */
  runs(text: string): Run[];
  /** The visible children of this object or of one of its tabs, given the room that they have. */
  elementsIn(parent: HaspObject, room: Box): Element[];
}

/** What is particular to a kind of element. It may also replace what all kinds have. */
export type KindFields = {
  [K in Kind]: Omit<ElementOf<K>, 'key' | 'box' | 'look'> & Partial<ElementOf<K>>;
}[Kind];

export type Presenter = (styled: StyledObject) => KindFields;
