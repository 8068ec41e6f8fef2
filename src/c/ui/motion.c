#include "motion.h"

#ifdef HAS_MOTION

static const uint16_t DURATIONS_MS[] = {
    [MotionStep] = 100, [MotionGlide] = 500, [MotionSlide] = 130, [MotionResult] = 200};

// A title waits until its start has been read, and then moves at the pace of reading.
#define TITLE_DELAY_MS 700
#define TITLE_MS_PER_PIXEL 12

static struct {
  void (*redraw)(void);
  Animation *animation;
  uint8_t motion;
  int16_t distance;
  int16_t left;
} s_motion;

void motion_init(void (*redraw)(void)) {
  s_motion.redraw = redraw;
}

static void prv_update(Animation *animation, const AnimationProgress progress) {
  const int left = s_motion.distance - s_motion.distance * progress / ANIMATION_NORMALIZED_MAX;
  if (left != s_motion.left) s_motion.redraw();
  s_motion.left = left;
}

// The firmware destroys an animation when it ends.
static void prv_teardown(Animation *animation) {
  if (animation != s_motion.animation) return;
  s_motion.animation = NULL;
  s_motion.motion = MotionNone;
  s_motion.redraw();
}

void motion_stop(void) {
  Animation *animation = s_motion.animation;
  s_motion.animation = NULL;
  s_motion.motion = MotionNone;
  if (animation) animation_unschedule(animation);
}

void motion_start(Motion motion, int distance) {
  static const AnimationImplementation STEPS = {.update = prv_update, .teardown = prv_teardown};
  motion_stop();
  if (!distance || !(s_motion.animation = animation_create())) return;
  s_motion.motion = motion;
  s_motion.left = s_motion.distance = distance;
  const bool is_title = motion == MotionTitle;
  // A press must show in the very next frame.
  if (motion == MotionStep || motion == MotionSlide) s_motion.left = s_motion.distance /= 2;
  animation_set_implementation(s_motion.animation, &STEPS);
  animation_set_curve(s_motion.animation, is_title ? AnimationCurveLinear : AnimationCurveEaseOut);
  animation_set_delay(s_motion.animation, is_title ? TITLE_DELAY_MS : 0);
  animation_set_duration(s_motion.animation,
                         is_title ? distance * TITLE_MS_PER_PIXEL : DURATIONS_MS[motion]);
  animation_schedule(s_motion.animation);
}

Motion motion_current(void) {
  return s_motion.motion;
}

int motion_left(Motion motion) {
  return motion == s_motion.motion ? s_motion.left : 0;
}

#endif
