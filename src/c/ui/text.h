// Text in the system fonts, placed by where its letters are and not by its line box.
#pragma once

#include "draw.h"

// The size that `text` takes when wrapped in `room`.
GSize text_measure(const char *text, int font, GSize room);

// Centred between the box's top and bottom unless `at_top`. Ends in an ellipsis if it runs over.
void text_draw(const char *text, int font, GRect box, GTextAlignment align, GColor ink,
               bool at_top);

typedef struct {
  GRect label;
  GRect detail;
  int16_t detail_width;
  uint8_t label_font;
  uint8_t detail_font;
} TextRow;

// Places a row's label, with `detail` under it unless that is empty, in the largest fonts that fit.
TextRow text_lay_out_row(const char *label, const char *detail, GRect box);
