export const TITLE = 'Tessera';
export const TAGLINE = 'Your home, on your wrist';
export const CATEGORY = 'Remotes';

/** Rebble takes 1,600 characters. */
export const DESCRIPTION = `Sign in once, and your whole Home Assistant or Zigbee2MQTT is on your wrist: rooms, lights, heating, doors and sensors, all live. Tessera also works anything else with an HTTP or MQTT interface.

Press a button and the light switches: once, at once, and the watch shows what the device says. If something goes wrong, it tells you what.

- One button, one job: Quick Launch presses it, shows the result and closes
- Presets for openHAB, Shelly, Tasmota, Hue, ESPHome, WLED, Domoticz, Homebridge, Kodi, Roku, Sonos, Pi-hole, OctoPrint, ntfy and IFTTT
- Buttons in folders, with live values from JSON, XML or text, and several steps to a press
- Sliders, thermostats, lights, media players, charts and camera pictures
- openHASP pages and µPanel panels
- Opens Stateful's JSON unchanged
- Laid out for every Pebble, with touch where there is touch

Set it up in the app's settings on your phone. Addresses and passwords stay on your phone. MQTT needs a broker with a WebSocket listener. Nothing runs while the app is closed.

Free software under the MIT licence.`;

export const RELEASE_NOTES = `- Home Assistant and Zigbee2MQTT, from one address
- Folders, Quick Launch jobs and a glance in the launcher
- Sequences, scaling, filters and XML
- A command that is sent but not yet confirmed now looks like it
- Faster on the watch`;
