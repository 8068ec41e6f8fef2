import type { Point } from '../../graphics/shapes';
import { BUTTONS, type Button, type Process } from '../hardware';
import type { Calls } from '../program';

const TOUCHES = ['down', 'up', 'move'] as const;
export type Touch = (typeof TOUCHES)[number];

const WINDOW_SIZE = 100;
/** What the firmware's window stack takes for a push. */
const PUSH_SIZE = 112;

interface Subscription {
  click?: number;
  down?: number;
  up?: number;
  context?: number;
}

/** The app's one window, with its buttons and touches. */
export class AppWindow {
  isShown = false;
  isDirty = false;
  /** Under a notification the app runs on, but is not drawn and gets no input. */
  isCovered = false;
  /** Of the window on the screen, while it slides. */
  left = 0;
  private focusHandler = 0;
  private address = 0;
  private updateProc = 0;
  private clickProvider = 0;
  private readonly subscriptions: Subscription[] = BUTTONS.map(() => ({}));
  private touchHandler?: { pointer: number; context: number };
  private readonly touchEvent: number;

  readonly calls: Calls = {
    window_create: () => {
      if (this.address) throw new Error('the simulator has only one window');
      return (this.address = this.process.heap.allocate(WINDOW_SIZE));
    },
    window_destroy: (window) => this.process.heap.free(window),
    window_get_root_layer: (window) => this.check(window),
    window_set_click_config_provider: (window, provider) => {
      this.check(window);
      this.clickProvider = provider;
      if (this.isShown) this.configureClicks();
    },
    window_stack_push: (window) => {
      this.check(window);
      this.process.heap.allocate(PUSH_SIZE, 'firmware');
      this.isShown = this.isDirty = true;
      this.configureClicks();
    },
    window_stack_pop_all: () => (this.isShown = false),
    layer_set_update_proc: (_layer, proc) => (this.updateProc = proc),
    layer_set_frame: (_layer, frame) => (this.left = this.process.memory.rect(frame).x),
    layer_mark_dirty: (layer) => (this.isDirty = Boolean(this.check(layer))),
    window_raw_click_subscribe: (button, down, up, context) => {
      if (BUTTONS[button] === 'back') throw new Error('Back takes no raw click handler');
      Object.assign(this.subscriptions[button], { down, up, context });
    },
    window_single_click_subscribe: (button, click) => (this.subscriptions[button].click = click),
    click_recognizer_get_button_id: (recognizer) => recognizer - 1,
    app_focus_service_subscribe: (handler) => void (this.focusHandler = handler),
    touch_service_subscribe: (pointer, context) => void (this.touchHandler = { pointer, context }),
    touch_service_unsubscribe: () => (this.touchHandler = undefined),
  };

  constructor(private readonly process: Process) {
    this.touchEvent = process.reserve(8);
  }

  update(graphicsContext: number): void {
    this.isDirty = false;
    this.process.invoke(this.updateProc, this.address, graphicsContext);
  }

  setCovered(isCovered: boolean): void {
    if (isCovered === this.isCovered) return;
    this.isCovered = isCovered;
    this.isDirty = true;
    this.process.invoke(this.focusHandler, Number(!isCovered));
  }

  setButton(button: Button, isDown: boolean): void {
    if (this.isCovered) return;
    const id = BUTTONS.indexOf(button);
    const { click = 0, down = 0, up = 0, context } = this.subscriptions[id];
    this.process.invoke(isDown ? down : up, id + 1, context || this.address);
    if (isDown && button === 'back' && !click) this.isShown = false;
    if (isDown) this.process.invoke(click, id + 1, this.address);
  }

  touch(touch: Touch, { x, y }: Point): void {
    if (this.isCovered || !this.touchHandler || !this.process.hardware.display.touch) return;
    this.process.memory.writeInt16s(this.touchEvent, TOUCHES.indexOf(touch), x, y);
    this.process.invoke(this.touchHandler.pointer, this.touchEvent, this.touchHandler.context);
  }

  private configureClicks(): void {
    this.subscriptions.forEach((_, id) => (this.subscriptions[id] = {}));
    this.process.invoke(this.clickProvider, this.address);
  }

  private check(window: number): number {
    if (!window || window !== this.address) throw new Error('not a window');
    return window;
  }
}
