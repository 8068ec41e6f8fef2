#include "row.h"

#include "../../link/view.h"
#include "../../store/status.h"
#include "../feedback.h"
#include "../icon.h"
#include "../text.h"
#include "title.h"

static GColor prv_highlight(const Tile *tile) {
  return PBL_IF_COLOR_ELSE(
      tile && tile->color.argb != GColorWhiteARGB8 ? tile->color : GColorLightGray, GColorBlack);
}

void row_draw_highlight(int index, int y) {
  draw_fill(draw_rect(0, y, PBL_DISPLAY_WIDTH, theme_row_height()),
            prv_highlight(tiles_get(index)));
}

// A row that comes and goes shows on and off by its chip, which is lit or not.
static GColor prv_chip(const Tile *tile, int state, bool is_selected) {
#ifdef PBL_COLOR
  if (state == OUTCOME_GOOD) return GColorYellow;
  if (state == OUTCOME_BAD || !tile) return GColorLightGray;
  return is_selected ? tile->highlight : tile->color;
#else
  return (state == OUTCOME_GOOD) != is_selected && state > OUTCOME_OK ? GColorBlack : GColorWhite;
#endif
}

void row_draw(int index, int y, bool is_selected) {
  const Tile *tile = tiles_get(index);
  const int id = tiles_id(index);
  const Status *live = status_live(id, SLOT_TITLE);
  const Status *result = status_result(id, SLOT_ANY);
  const bool is_stale = live && (live->outcome == OUTCOME_STALE || view_is_stale());
  int outcome = result ? result->outcome : OUTCOME_NONE, state = OUTCOME_NONE;
  if (tile && (tile->flags & TILE_FLAG_MOVES)) {
    outcome = feedback_take_outcome(id, SLOT_TITLE);
    if (live && !is_stale) state = live->outcome;
    // Its state says more than a tick would.
    if (state > OUTCOME_OK && outcome >= OUTCOME_OK && outcome <= OUTCOME_BAD)
      outcome = OUTCOME_NONE;
  }
  if (!outcome && is_stale) outcome = OUTCOME_STALE;

  // Rows follow the curve of a round screen. Near its top and bottom only the icon has room.
  const int height = theme_row_height(), middle = y + height / 2;
  const int reach = middle < PBL_DISPLAY_HEIGHT / 2 ? -CHIP_SIZE / 2 : CHIP_SIZE / 2;
  const int side = theme_hidden_at(middle + reach) + THEME_GAP;
  const bool has_text = PBL_IF_ROUND_ELSE(side <= PBL_DISPLAY_WIDTH / 4, true);

  const GColor paper = is_selected ? prv_highlight(tile) : GColorWhite;
  const GColor ink = theme_ink_on(paper);
  if (tile && has_text) {
    const int left = side + CHIP_SIZE + THEME_GAP + 1;
    const GRect box = draw_rect(left, y, PBL_DISPLAY_WIDTH - left - side + THEME_GAP / 2, height);
    const char *detail = result && *result->text ? result->text : live ? live->text : "";
    const char *title = tiles_text(tile, SLOT_TITLE);
    const TextRow row = text_lay_out_row(title, detail, box);
    if (!is_selected || !title_scroll(title, &row, ink, paper)) {
      text_draw(title, row.label_font, row.label, GTextAlignmentLeft, ink, false);
    }
    text_draw(detail, row.detail_font, row.detail, GTextAlignmentLeft, ink, true);
  }

  const GColor chip = prv_chip(tile, state, is_selected);
  const GPoint centre = GPoint(has_text ? side + CHIP_SIZE / 2 : PBL_DISPLAY_WIDTH / 2, middle);
  const GRect chip_box = draw_square(centre, CHIP_SIZE);
  if (chip.argb == paper.argb) {
    draw_box(chip_box, ink, CHIP_RADIUS, 1);
  } else {
    draw_box(chip_box, chip, CHIP_RADIUS, 0);
  }
  if (tile) feedback_draw_icon(tile, id, SLOT_TITLE, outcome, centre, theme_ink_on(chip));
}
