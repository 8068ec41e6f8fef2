// A value is shared by the menu and its tile, so a write goes on when the user leaves the tile.
import type { Channel, Document, WidgetTile } from '../../document/model';
import { foldersAround } from '../../document/model/tree';
import { devicesFor } from '../../sources';
import { hashText } from '../../text/hash';
import { merged } from '../../text/json';
import { Binding, type Codec } from './binding';

export type BindingFinder = <Value>(channel: Channel, codec: Codec<Value>) => Binding<Value>;

let current: Document | undefined;
let bindings: Record<string, unknown> = {};

export function bindingsOf(document: Document, tile: WidgetTile): BindingFinder {
  if (document !== current) bindings = {};
  current = document;
  const folders = foldersAround(tile).map((folder) => merged(folder, { payload: 0, tiles: 0 }));
  const owner = [document.base_url, document.mqtt?.url, merged(tile, { payload: 0 }), ...folders];
  return <Value>(channel: Channel, codec: Codec<Value>) => {
    const name = JSON.stringify([owner, channel]);
    bindings[name] ??= new Binding(devicesFor(document, tile), channel, codec, hashText(name));
    return bindings[name] as Binding<Value>;
  };
}
