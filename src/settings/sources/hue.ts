// A Hue bridge allows requests from any page, and gives out a key once its link button is pressed.

interface Reply {
  success?: { username: string };
  error?: { type: number };
}

export interface Link {
  key: string;
  lights: [id: string, name: string][];
}

const NOT_PRESSED = 101;
const PATIENCE_MS = 5000;

async function ask<Value>(url: string, body?: string): Promise<Value> {
  const control = new AbortController();
  setTimeout(() => control.abort(), PATIENCE_MS);
  const reply = await fetch(url, { method: body ? 'POST' : 'GET', body, signal: control.signal });
  return (await reply.json()) as Value;
}

/** Undefined until the button has been pressed. Fails where no bridge answers. */
export async function linkBridge(address: string): Promise<Link | undefined> {
  const [{ success, error }] = await ask<Reply[]>(
    `${address}/api`,
    '{"devicetype":"tessera#pebble"}',
  );
  if (error?.type === NOT_PRESSED) return undefined;
  if (!success) throw new Error('Refused');
  const key = success.username;
  const lights = await ask<Record<string, { name: string }>>(`${address}/api/${key}/lights`);
  return { key, lights: Object.entries(lights).map(([id, { name }]) => [id, name]) };
}
