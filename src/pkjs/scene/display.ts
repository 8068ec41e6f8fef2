export interface Display {
  name: string;
  width: number;
  height: number;
  round: boolean;
  color: boolean;
  touch: boolean;
  microphone: boolean;
  /** Gets larger type and icons. */
  large: boolean;
  /** How many sizes larger than usual the user has set the watch's text; below 0, smaller. */
  textStep: number;
}

function display(name: string, width: number, height: number, traits: string): Display {
  const has = (trait: string): boolean => traits.indexOf(trait) >= 0;
  return {
    name,
    width,
    height,
    round: has('round'),
    color: has('color'),
    touch: has('touch'),
    microphone: has('microphone'),
    large: width >= 200,
    textStep: 0,
  };
}

/** In the order of the SDK's PlatformType, by which the watch names its own. */
export const DISPLAYS: Display[] = [
  display('aplite', 144, 168, ''),
  display('basalt', 144, 168, 'color microphone'),
  display('chalk', 180, 180, 'color microphone round'),
  display('diorite', 144, 168, 'microphone'),
  display('emery', 200, 228, 'color microphone touch'),
  display('flint', 144, 168, 'microphone'),
  display('gabbro', 260, 260, 'color microphone touch round'),
];

export function displayNamed(name: string | undefined): Display | undefined {
  return DISPLAYS.filter((each) => each.name === name)[0];
}
