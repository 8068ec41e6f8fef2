#include "buttons.h"

#include "../../link/phone.h"
#include "../../link/presses.h"
#include "../motion.h"
#include "../screen.h"
#include "controls.h"
#include "focus.h"

#define STEPS_BEFORE_FAST 12
#define NO_CONTROL 0

// The topmost control that has taken this key for itself.
static const Control *prv_owner(int key) {
  const Control *owner = NULL;
  for (const Control *each = NULL; (each = scene_buffer_next_control(each));) {
    if (each->keys & key) owner = each;
  }
  return owner;
}

// Follows one press of a control. What a hold could mean is waited for; anything else acts at once.
static void prv_press(const Control *target, const Control *on_hold, InputPhase phase) {
  static bool s_has_acted;
  if (phase == InputDown) {
    g_focus.pressed = target ? target->id : 0;
    s_has_acted = false;
  }
  const Control *control = scene_buffer_control(g_focus.pressed);
  if (INPUT_IS_ENDING(phase)) g_focus.pressed = 0;

  const bool holds = HAS_PANELS && control && (control->flags & CONTROL_FLAG_HOLDS);
  if (holds && phase != InputDown && phase != InputTap) {
    // A press that was lost before it became a hold has nothing to release.
    if (phase != InputLost || s_has_acted) controls_hold(control, phase);
    s_has_acted = true;
  } else if (!s_has_acted && phase != InputLost && (phase != InputDown || !(holds || on_hold))) {
    s_has_acted = true;
    if (phase == InputLong && on_hold) control = on_hold;
    if (control) controls_activate(control);
  }
}

static void prv_back(void) {
  const Control *edited = focus_is_editing() ? focus_control() : NULL;
  const Control *owner = prv_owner(KEY_BACK);
  if (edited) {
    g_focus.is_editing = false;
    controls_send(edited, EVENT_CANCEL);
  } else if (owner && g_phone.state == PhoneReady && !presses_find(screen_tile(), owner->id)) {
    controls_activate(owner);
  } else {
    screen_go_back();
  }
}

static void prv_select(InputPhase phase) {
  const Control *owner = focus_is_editing() ? NULL : prv_owner(KEY_SELECT);
  if (phase == InputDown && !owner && focus_reveal()) {
    // Only a control that the user can see may act.
    input_cancel();
  } else {
    prv_press(owner ? owner : focus_control(), prv_owner(KEY_HOLD_SELECT), phase);
  }
}

static void prv_up_or_down(ButtonId button, InputPhase phase) {
  const Control *focused = focus_control();
  const bool is_stepping =
      focused && (focus_is_editing() || (focused->flags & CONTROL_FLAG_DIRECT));
  const Control *control = is_stepping ? focused : prv_owner(1 << button);
  const int up = button == BUTTON_ID_UP ? 1 : -1;
  if (control && control->kind != CONTROL_RANGE) {
    prv_press(control, NULL, phase);
  } else if (INPUT_IS_ENDING(phase)) {
    // A button may have had this key when it went down.
    g_focus.pressed = 0;
  } else if (control) {
    if (is_stepping) focus_set(control);
    static uint32_t s_steps;
    s_steps = phase == InputDown ? 0 : s_steps + 1;
    controls_step((const Range *)control, up, s_steps > STEPS_BEFORE_FAST);
  } else {
    const int from = focus_scroll();
    focus_move(-up, phase == InputDown);
    motion_start(MotionStep, from - g_focus.scroll);
  }
}

// Presses that the phone is still working out leave the watch's focus and values behind.
static bool prv_is_behind(ButtonId button) {
  const Control *owner = prv_owner(1 << button);
  if (owner && owner->kind != CONTROL_RANGE) return false;
  for (const Control *each = NULL; (each = scene_buffer_next_control(each));) {
    const bool steps = each->kind == CONTROL_BUTTON && (each->keys & (KEY_UP | KEY_DOWN));
    if (owner && steps && presses_find(screen_tile(), each->id)) return true;
  }
  return presses_find(screen_tile(), NO_CONTROL);
}

void buttons_replay(int key) {
  const Control *owner = prv_owner(key);
  // A button that takes no early press must be seen before it acts.
  if (owner && owner->kind != CONTROL_RANGE) return;
  prv_up_or_down(key == KEY_UP ? BUTTON_ID_UP : BUTTON_ID_DOWN, InputDown);
}

void buttons_handle(ButtonId button, InputPhase phase) {
  if (button == BUTTON_ID_BACK) {
    prv_back();
  } else if (!scene_buffer_page() || (!INPUT_IS_ENDING(phase) && prv_is_behind(button))) {
    // Only the phone knows yet what this button does.
    if (phase == InputDown) presses_add(screen_tile(), EVENT_EARLY, NO_CONTROL, 1 << button, NULL);
    if (button == BUTTON_ID_SELECT) input_cancel();
  } else if (button == BUTTON_ID_SELECT) {
    prv_select(phase);
  } else {
    prv_up_or_down(button, phase);
  }
}
