#include "quick_launch.h"

#include "../../link/link.h"
#include "../../store/scene_buffer.h"
#include "../../store/tiles.h"
#include "../screen.h"
#include "../tile/tile.h"

static uint8_t s_press = JOB_ANY;

bool quick_launch_go(void) {
  const int button = base_quick_launch_button();
  const Job *job = button < 0 || link_age() > LIMIT_PRESS_MS ? NULL : tiles_job(button);
  if (!job) return false;
  s_press = job->press;
  memcpy(g_path, job->path, sizeof(job->path));
  tiles_accept(job->run, job->length);
  return true;
}

void quick_launch_press(void) {
  const int press = s_press;
  s_press = JOB_ANY;
  if (press == JOB_ANY || !screen_tile() || screen_was_used()) return;
  if (scene_buffer_capacity()) {
    presses_add(screen_tile(), EVENT_EARLY, 0, press, NULL);
  } else {
    tile_press(press);
  }
}
