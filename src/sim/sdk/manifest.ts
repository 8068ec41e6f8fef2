import { pebble } from '../../../package.json';

interface Resource {
  name: string;
  type: string;
  file: string;
  targetPlatforms?: string[];
}

export const MESSAGE_KEYS: Record<string, number> = pebble.messageKeys;

/** A platform's resources. Their ids count from 1 in this order. */
export function resourcesFor(platform: string): Resource[] {
  const media: Resource[] = pebble.resources.media;
  return media.filter(({ targetPlatforms }) => targetPlatforms?.includes(platform) ?? true);
}
