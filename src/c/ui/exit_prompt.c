#include "exit_prompt.h"

#include "../link/presses.h"
#include "notice.h"
#include "screen.h"

static void prv_draw(int height) {
  notice_draw(ICON_ALERT, "Not sent yet", "Back to leave anyway", GColorBlack, height);
}

static void prv_button(ButtonId button, InputPhase phase) {
  if (button == BUTTON_ID_BACK) {
    window_stack_pop_all(true);
  } else {
    screen_pop();
  }
}

#ifdef PBL_TOUCH
static void prv_touch(const Touch *touch) {
  if (touch->phase == InputTap) screen_pop();
}
#endif

static void prv_sync(void) {
  if (!presses_has_unsent()) screen_pop();
}

static const Screen SCREEN = {
    .draw = prv_draw, .button = prv_button, .sync = prv_sync, SCREEN_TOUCH(prv_touch)};

void exit_prompt_exit_or_ask(void) {
  if (presses_has_unsent()) {
    screen_push(&SCREEN, NO_TILE);
  } else {
    window_stack_pop_all(true);
  }
}

bool exit_prompt_is_shown(void) {
  return screen_current() == &SCREEN;
}
