#include "theme.h"

#ifndef PBL_PLATFORM_APLITE
int theme_size(void) {
  static uint8_t s_size_plus_one;
  if (!s_size_plus_one) s_size_plus_one = preferred_content_size() + 1;
  return LESSER(s_size_plus_one - 1, PreferredContentSizeExtraLarge);
}
#endif

GColor theme_ink_on(GColor background) {
  return 3 * background.r + 6 * background.g + background.b >= 15 ? GColorBlack : GColorWhite;
}

GColor theme_paper(GColor color) {
  return PBL_IF_COLOR_ELSE(color, theme_ink_on(theme_ink_on(color)));
}

int theme_hidden_at(int y) {
  int hidden = 0;
#ifdef PBL_ROUND
  const int radius = PBL_DISPLAY_WIDTH / 2;
  const int rise = y - radius;
  while (hidden < radius && (radius - hidden) * (radius - hidden) + rise * rise > radius * radius) {
    hidden++;
  }
#endif
  return hidden;
}
