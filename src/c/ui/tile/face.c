#include "face.h"

#include "../../link/view.h"
#include "../../store/status.h"
#include "../feedback.h"
#include "../icon.h"
#include "../status_bar.h"
#include "../text.h"

#define ROWS 3
#define BAR_X (PBL_DISPLAY_WIDTH - BAR_WIDTH)
#define LAMP_SIZE IF_LARGE_ELSE(12, 10)

// A round screen has room for its status bar in the margins.
#define TOP PBL_IF_ROUND_ELSE(TILE_MARGIN, STATUS_BAR_HEIGHT)

static int prv_row_height(int height) {
  return (LESSER(height, PBL_DISPLAY_HEIGHT - TILE_MARGIN) - TOP) / ROWS;
}

#ifdef PBL_TOUCH
int face_row_at(int y, int height) {
  return base_clamp((y - TOP) / GREATER(prv_row_height(height), 1), 0, ROWS - 1);
}
#endif

bool face_has_second_layer(const Tile *tile) {
  return *tiles_text(tile, 1) || *tiles_text(tile, 3) || *tiles_text(tile, 5);
}

static GColor prv_outcome_color(int outcome, GColor otherwise) {
#ifdef PBL_COLOR
  if (outcome == OUTCOME_GOOD) return THEME_GOOD;
  if (outcome == OUTCOME_BAD) return THEME_BAD;
  if (outcome == OUTCOME_FAILED) return THEME_FAILED;
#endif
  return otherwise;
}

// Beside a live value: a lit lamp for good, an unlit one for bad, a clock once it is stale.
static void prv_draw_lamp(int outcome, GPoint centre, GColor ink) {
  if (outcome == OUTCOME_STALE) {
    icon_draw(ICON_CLOCK, centre, 0, ink);
  } else if (outcome == OUTCOME_GOOD || outcome == OUTCOME_BAD) {
    if (outcome == OUTCOME_GOOD)
      draw_dot(centre, LAMP_SIZE, PBL_IF_COLOR_ELSE(GColorGreen, ink), 0);
    draw_dot(centre, LAMP_SIZE, ink, 1);
  }
}

static void prv_draw_label(const char *label, const Status *result, const Status *live, GRect box,
                           GColor ink) {
  const bool shows_live = live && !(result && *result->text);
  const char *detail = shows_live ? live->text : result ? result->text : "";
  const int state = !shows_live ? OUTCOME_NONE : view_is_stale() ? OUTCOME_STALE : live->outcome;
  GColor detail_ink = ink;
#ifdef PBL_COLOR
  if (state == OUTCOME_STALE) detail_ink = ink.r ? GColorLightGray : GColorDarkGray;
#endif
  // A space keeps a line for the lamp of a state without a text.
  if (shows_live && !*detail) detail = " ";
  const TextRow row = text_lay_out_row(label, detail, box);
  text_draw(label, row.label_font, row.label, GTextAlignmentRight, ink, false);
  text_draw(detail, row.detail_font, row.detail, GTextAlignmentRight, detail_ink, true);
  const int start = box.origin.x + box.size.w - row.detail_width;
  prv_draw_lamp(state, GPoint(start - LAMP_SIZE, draw_centre(row.detail).y), ink);
}

static void prv_draw_button(int slot, int y, int height, GColor ink, GColor bar_ink) {
  const Tile *tile = tiles_selected();
  const char *label = tiles_text(tile, slot);
  const int middle = y + height / 2;
  const int row = slot / 2;
  const int hidden = theme_hidden_at(middle + (row - 1) * THEME_ICON_SIZE / 2);
  const GPoint centre = GPoint(BAR_X + (BAR_WIDTH - hidden) / 2, middle);

  if (row == 1 && face_has_second_layer(tile)) {
    for (int layer = 0; layer < 2; layer++) {
      const GPoint dot = GPoint(centre.x + (2 * layer - 1) * (LAYER_DOT_SIZE / 2 + 1),
                                middle + THEME_ICON_SIZE / 2 + LAYER_DOT_SIZE - 1);
      draw_dot(dot, LAYER_DOT_SIZE, bar_ink, layer != slot % 2);
    }
  }
  if (!*label) return;

  const int id = g_path->tile;
  feedback_draw_icon(tile, id, slot, feedback_take_outcome(id, slot), centre, bar_ink);
  const int left = hidden + THEME_GAP / 2;
  prv_draw_label(label, status_result(id, slot), status_live(id, slot),
                 draw_rect(left, y, BAR_X - THEME_GAP - left, height), ink);
}

void face_draw(int layer, int last_pressed, int height) {
  const Tile *tile = tiles_selected();
#ifdef PBL_COLOR
  const GColor own = layer ? tile->highlight : tile->color;
  const GColor bar = layer ? tile->color : tile->highlight;
#else
  const GColor own = layer ? theme_ink_on(tile->color) : theme_paper(tile->color);
  const GColor bar = theme_ink_on(own);
#endif
  const GColor paper = prv_outcome_color(feedback_take_outcome(g_path->tile, last_pressed), own);
  const GColor ink = theme_ink_on(paper);
  draw_fill(draw_rect(0, 0, BAR_X, height), paper);
  draw_fill(draw_rect(BAR_X, 0, BAR_WIDTH, height), bar);
  if (paper.argb == bar.argb) draw_fill(draw_rect(BAR_X, 0, 1, height), ink);

  status_bar_draw(tiles_text(tile, SLOT_TITLE),
                  PBL_IF_ROUND_ELSE(PBL_DISPLAY_HEIGHT - TILE_MARGIN - 2, 0), BAR_X, ink);
  const int row_height = prv_row_height(height);
  for (int row = 0; row < ROWS; row++) {
    prv_draw_button(2 * row + layer, TOP + row * row_height, row_height, ink, theme_ink_on(bar));
  }
}
