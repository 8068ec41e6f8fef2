// The list that is open: the menu or a folder. It also decides what opens when a document arrives.
#pragma once

#include "../input.h"

void menu_push(void);

// Selects the row nearest to `index`.
void menu_select(int index);

// What a tap or a hold does to the selected row: a tap runs its action if it has one; else it
// opens.
void menu_choose(InputPhase phase);

void menu_back(void);
