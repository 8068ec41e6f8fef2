# The demo integration's home, and one of each helper that it lacks.
homeassistant:
  name: Test home
  latitude: 52
  longitude: 5
  elevation: 0
  unit_system: metric
  time_zone: UTC
  country: NL
  currency: EUR
api:
auth:
config:
conversation:
demo:
history:
recorder: { commit_interval: 1 }
websocket_api:
scene:
  - {
      id: movie,
      name: Movie night,
      entities: { light.ceiling_lights: 'off', light.bed_light: 'on' },
    }
script:
  good_night:
    alias: Good night
    sequence: [{ action: light.turn_off, target: { entity_id: light.kitchen_lights } }]
automation:
  - id: welcome
    alias: Welcome home
    triggers: [{ trigger: event, event_type: welcome }]
    actions: [{ action: light.turn_on, target: { entity_id: light.ceiling_lights } }]
person:
  - { id: paulus, name: Paulus, device_trackers: [device_tracker.demo_paulus] }
timer:
  tea: { name: Tea, duration: '00:04:00' }
counter:
  cups: { name: Cups }
input_boolean: !include switches.yaml
input_button:
  bell: { name: Bell }
input_datetime:
  wake_up: { name: Wake up, has_date: false, has_time: true, initial: '07:00' }
input_number:
  offset: { name: Offset, min: -5, max: 5, step: 0.5, initial: 0 }
input_select:
  mood: { name: Mood, options: [Calm, Busy], initial: Calm }
input_text:
  note: { name: Note, initial: Hello }
