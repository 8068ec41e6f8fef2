#include "menu_row.h"

#include "../link/view.h"
#include "../store/status.h"
#include "icon.h"
#include "text.h"

void menu_row_draw(int index, int y, bool is_selected) {
  const Tile *tile = tiles_get(index);
  GColor paper = GColorWhite;
  GColor chip = PBL_IF_COLOR_ELSE(tile ? tile->color : GColorLightGray, GColorWhite);
  if (is_selected) {
    paper = PBL_IF_COLOR_ELSE(chip.argb == GColorWhiteARGB8 ? GColorLightGray : chip, GColorBlack);
    chip = PBL_IF_COLOR_ELSE(tile ? tile->highlight : chip, GColorWhite);
    draw_fill(draw_rect(0, y, PBL_DISPLAY_WIDTH, MENU_ROW_HEIGHT), paper);
  }

  // Rows follow the curve of a round screen. Near its top and bottom only the icon has room.
  const int middle = y + MENU_ROW_HEIGHT / 2;
  const int reach = middle < PBL_DISPLAY_HEIGHT / 2 ? -CHIP_SIZE / 2 : CHIP_SIZE / 2;
  const int side = theme_hidden_at(middle + reach) + THEME_GAP;
  const bool has_text = PBL_IF_ROUND_ELSE(side <= PBL_DISPLAY_WIDTH / 4, true);

  const GColor ink = theme_ink_on(paper);
  const GPoint centre = GPoint(has_text ? side + CHIP_SIZE / 2 : PBL_DISPLAY_WIDTH / 2, middle);
  const GRect chip_box = draw_square(centre, CHIP_SIZE);
  draw_box(chip_box, chip, CHIP_RADIUS, 0);
  if (chip.argb == paper.argb) draw_box(chip_box, ink, CHIP_RADIUS, 1);
  if (!tile) return;

  const Status *missed = status_result(index, SLOT_ANY);
  const Status *status = missed ? missed : status_live(index, SLOT_TITLE);
  if (missed || (status && (status->outcome == OUTCOME_STALE || view_is_stale()))) {
    icon_draw_mark(missed ? missed->outcome : OUTCOME_STALE, centre, THEME_ICON_SIZE,
                   theme_ink_on(chip));
  } else {
    icon_draw_for(tile, index, SLOT_TITLE, centre, theme_ink_on(chip));
  }
  if (!has_text) return;
  const int left = side + CHIP_SIZE + THEME_GAP + 1;
  text_draw_row(
      tiles_text(tile, SLOT_TITLE), status ? status->text : "",
      draw_rect(left, y, PBL_DISPLAY_WIDTH - left - side + THEME_GAP / 2, MENU_ROW_HEIGHT),
      GTextAlignmentLeft, ink, ink);
}
