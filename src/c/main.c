#include "link/link.h"
#include "store/custom_icons.h"
#include "store/glance.h"
#include "store/status.h"
#include "store/tiles.h"
#include "ui/draw.h"
#include "ui/feedback.h"
#include "ui/menu/menu.h"
#include "ui/screen.h"

int main(void) {
  link_init(screen_sync, feedback_show);
  if (draw_init() && screen_init()) {
    menu_push();
    app_event_loop();
  }
  screen_deinit();
  draw_deinit();
  custom_icons_clear();
  status_clear_live();
  tiles_release();
  glance_publish();
  return 0;
}
