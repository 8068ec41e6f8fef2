#include "link/link.h"
#include "store/custom_icons.h"
#include "store/tiles.h"
#include "ui/draw.h"
#include "ui/feedback.h"
#include "ui/menu.h"
#include "ui/screen.h"

int main(void) {
  tiles_init();
  link_init(screen_refresh, feedback_show);
  if (draw_init() && screen_init()) {
    menu_push();
    app_event_loop();
  }
  screen_deinit();
  draw_deinit();
  custom_icons_clear();
  return 0;
}
