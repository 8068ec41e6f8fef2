import type { Cancel } from '../../time/clock';
import type { Process } from '../hardware';
import type { Calls } from '../program';

const FRAME_MS = 33;
const WHOLE = 65535;
const EASE_OUT = 2;
const ANIMATION_SIZE = 76;

interface Animation {
  /** The address of its AnimationImplementation. */
  steps: number;
  curve: number;
  delay: number;
  duration: number;
  cancel?: Cancel;
}

export function animationCalls(process: Process): Calls {
  const { hardware, heap, memory } = process;
  const animations = new Map<number, Animation>();
  const of = (handle: number): Animation => {
    const animation = animations.get(handle);
    if (!animation) throw new Error('not an animation');
    return animation;
  };

  function end(handle: number): void {
    const { steps, cancel } = of(handle);
    cancel?.();
    animations.delete(handle);
    process.invoke(memory.uint32(steps + 8), handle);
    heap.free(handle);
  }

  function step(handle: number, elapsed: number): void {
    const animation = of(handle);
    const share = hardware.hasMotion ? Math.min(1, elapsed / animation.duration) : 1;
    const eased = animation.curve === EASE_OUT ? 1 - (1 - share) ** 2 : share;
    process.invoke(memory.uint32(animation.steps + 4), handle, Math.round(eased * WHOLE));
    if (share === 1) end(handle);
    else animation.cancel = process.after(FRAME_MS, () => step(handle, elapsed + FRAME_MS));
  }

  return {
    animation_create() {
      const handle = heap.allocate(ANIMATION_SIZE);
      if (handle) animations.set(handle, { steps: 0, curve: 0, delay: 0, duration: 0 });
      return handle;
    },
    animation_set_implementation: (handle, steps) => (of(handle).steps = steps),
    animation_set_curve: (handle, curve) => (of(handle).curve = curve),
    animation_set_delay: (handle, ms) => (of(handle).delay = ms),
    animation_set_duration: (handle, ms) => (of(handle).duration = ms),
    animation_schedule(handle) {
      const animation = of(handle);
      const wait = hardware.hasMotion ? animation.delay + FRAME_MS : 0;
      animation.cancel = process.after(wait, () => step(handle, FRAME_MS));
    },
    animation_unschedule: end,
  };
}
