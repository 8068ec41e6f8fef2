#include "path.h"

NOINLINE Path *g_path_at(void) {
  static Path s_path;
  return &s_path;
}

void path_enter(int total) {
  if (g_path[LIMIT_LEVELS - 1].tile) return;
  memmove(g_path + 1, g_path, LIMIT_LEVELS * sizeof(Level));
  *g_path = (Level){.total = total};
}

void path_leave(void) {
  memmove(g_path, g_path + 1, LIMIT_LEVELS * sizeof(Level));
}
