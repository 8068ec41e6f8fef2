// A tile of three buttons, with three more behind a held Select.
#pragma once

// Opens the selected tile.
void tile_push(void);

// Shows the layer of the button in `slot`, and presses it.
void tile_press(int slot);
