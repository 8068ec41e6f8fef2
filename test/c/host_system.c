// The launch, the user's preferences, the glance and animations.
#include "host.h"

struct Animation {
  const AnimationImplementation *steps;
  AnimationProgress progress;
};

static Animation *s_animation;

AppLaunchReason launch_reason(void) {
  const int reason = g_setup.launch_reason;
  return reason < APP_LAUNCH_QUICK_LAUNCH ? reason : APP_LAUNCH_QUICK_LAUNCH;
}

Animation *animation_create(void) {
  HOST_REQUIRE(!s_animation);
  return s_animation = host_malloc(sizeof(Animation));
}

bool animation_set_implementation(Animation *animation, const AnimationImplementation *steps) {
  *animation = (Animation){steps, 0};
  return true;
}

bool animation_set_curve(Animation *animation, AnimationCurve curve) {
  return true;
}

bool animation_set_delay(Animation *animation, uint32_t ms) {
  return true;
}

bool animation_set_duration(Animation *animation, uint32_t ms) {
  return true;
}

bool animation_schedule(Animation *animation) {
  return true;
}

bool animation_unschedule(Animation *animation) {
  s_animation = NULL;
  animation->steps->teardown(animation);
  host_free(animation);
  return true;
}

void host_animate(void) {
  if (!s_animation) return;
  s_animation->progress += ANIMATION_NORMALIZED_MAX / 5;
  s_animation->steps->update(s_animation, s_animation->progress);
  if (s_animation->progress == ANIMATION_NORMALIZED_MAX) animation_unschedule(s_animation);
}

void layer_set_frame(Layer *layer, GRect frame) {
  HOST_REQUIRE(layer);
}

void tick_timer_service_subscribe(TimeUnits units, TickHandler handler) {
}

void clock_copy_time_string(char *buffer, uint8_t size) {
  snprintf(buffer, size, "12:34");
}

#ifndef PBL_PLATFORM_APLITE
uint32_t preferred_result_display_duration(void) {
  return 1000;
}

PreferredContentSize preferred_content_size(void) {
  return g_setup.launch_reason % (PreferredContentSizeExtraLarge + 1);
}

void app_glance_reload(AppGlanceReloadCallback callback, void *context) {
  callback(NULL, 1, context);
}

int app_glance_add_slice(AppGlanceReloadSession *session, AppGlanceSlice slice) {
  HOST_REQUIRE(strlen(slice.layout.subtitle_template_string) <= 150);
  return 0;
}
#endif

#ifndef launch_button
ButtonId launch_button(void) {
  return BUTTON_ID_UP;
}

AppQuickLaunchAction launch_get_quick_launch_action(void) {
  return g_setup.launch_reason == APP_LAUNCH_QUICK_LAUNCH;
}

size_t persist_get_max_size(void) {
  return 1024 * 1024;
}
#endif
