export const TITLE = 'Tessera';
export const TAGLINE = 'Your home, on your wrist';
export const CATEGORY = 'Remotes';

/** Rebble takes 1,600 characters. */
export const DESCRIPTION = `A remote control for anything with an HTTP or MQTT interface.

Press a button and the light switches: once, at once, and the watch shows what the device says. If something goes wrong, it tells you what.

- Up to 2,000 tiles of six buttons each, in folders, with live states and values
- Presets for Home Assistant, openHAB, Shelly, Tasmota, Hue, ESPHome, WLED, Domoticz, Zigbee2MQTT, ntfy and IFTTT
- Sliders, thermostats, lights, media players, charts and camera pictures
- openHASP pages and µPanel panels
- Opens Stateful's JSON unchanged
- Works with Quick Launch, and can close itself after a press
- Laid out for every Pebble, with touch where there is touch

Set it up in the app's settings on your phone: pick a preset, paste a cURL command, or edit the JSON. Addresses and passwords stay on your phone. MQTT needs a broker with a WebSocket listener. Nothing runs while the app is closed.

Free software under the MIT licence.`;

export const RELEASE_NOTES = 'The first release.';
