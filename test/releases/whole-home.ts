// A home with what 1.0.0 did not store: folders, a Quick Launch, and a hub's sign-in, lists and pin.
import { buttonTile, documentOf, folder, rooms } from '../support/tiles';

/** The stored document names it, so it cannot be any that is free. */
export const HUB_PORT = 28123;

const hub = {
  kind: 'home-assistant',
  url: `http://127.0.0.1:${HUB_PORT}`,
  username: 'guest',
  password: 'guest-pass',
};

export const WHOLE_HOME = documentOf(
  [
    { payload: { title: 'Home' }, hub },
    folder('Outside', [buttonTile('Garage', ['open']), folder('Rooms', rooms(30).tiles)]),
  ],
  { quick_launch: { tile: ['Outside', 'Garage'], button: 'up' } },
);
