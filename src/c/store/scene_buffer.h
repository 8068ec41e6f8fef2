// The open scene: a copy of the phone's, kept in step by splices.
#pragma once

#include "nodes.h"

// Takes what memory can be spared, once, so that nothing is allocated while the scene changes.
void scene_buffer_open(void);
void scene_buffer_close(void);

// 0 when closed, or when no memory could be had.
size_t scene_buffer_capacity(void);

// Applies splices, to an empty scene if `reset`. What follows an invalid node is dropped.
void scene_buffer_splice(const uint8_t *splices, const uint8_t *end, bool reset);

// NULL until a scene has arrived. Nodes are valid until the next splice.
const PageNode *scene_buffer_page(void);

// The node or control after `previous`; the first if that is NULL; NULL at the end.
const Node *scene_buffer_next(const Node *previous);
const Control *scene_buffer_next_control(const Control *previous);

const Control *scene_buffer_control(uint32_t id);
