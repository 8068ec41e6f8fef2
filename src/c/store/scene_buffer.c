#include "scene_buffer.h"

#define MOST_BYTES 60000
#define LEAST_BYTES 256

typedef struct PACKED {
  uint16_t at;
  uint16_t removed;
  uint16_t inserted;
  uint8_t bytes[];
} Splice;

static uint8_t *s_bytes;
static size_t s_capacity;
static size_t s_length;

void scene_buffer_open(void) {
  scene_buffer_close();
  // The free bytes may not be in one piece.
  int size = LESSER((int)heap_bytes_free() - HEAP_RESERVE, MOST_BYTES);
  for (; size >= LEAST_BYTES; size -= size / 8) {
    s_bytes = malloc(size);
    if (s_bytes) {
      s_capacity = size;
      return;
    }
  }
}

void scene_buffer_close(void) {
  free(s_bytes);
  s_bytes = NULL;
  s_capacity = s_length = 0;
}

size_t scene_buffer_capacity(void) {
  return s_capacity;
}

void scene_buffer_splice(const uint8_t *splices, size_t length, bool reset) {
  if (!s_bytes) return;
  if (reset) s_length = 0;
  while (length >= sizeof(Splice)) {
    const Splice *splice = (const Splice *)splices;
    const size_t size = sizeof(Splice) + splice->inserted;
    const size_t kept_from = splice->at + splice->removed;
    const size_t new_length = s_length - splice->removed + splice->inserted;
    if (size > length || kept_from > s_length || new_length > s_capacity) break;
    memmove(s_bytes + splice->at + splice->inserted, s_bytes + kept_from, s_length - kept_from);
    memcpy(s_bytes + splice->at, splice->bytes, splice->inserted);
    s_length = new_length;
    splices += size;
    length -= size;
  }
  size_t valid = 0;
  while (nodes_is_valid((const Node *)(s_bytes + valid), s_length - valid)) {
    valid += ((const Node *)(s_bytes + valid))->size;
  }
  s_length = valid;
}

const PageNode *scene_buffer_page(void) {
  const Node *first = scene_buffer_next(NULL);
  return first && first->type == NODE_PAGE ? (const PageNode *)first : NULL;
}

const Node *scene_buffer_next(const Node *previous) {
  const size_t at = previous ? (const uint8_t *)previous - s_bytes + previous->size : 0;
  return at < s_length ? (const Node *)(s_bytes + at) : NULL;
}

const Control *scene_buffer_next_control(const Control *previous) {
  const Node *node = (const Node *)previous;
  do {
    node = scene_buffer_next(node);
  } while (node && node->type != NODE_CONTROL);
  return (const Control *)node;
}

const Control *scene_buffer_control(uint32_t id) {
  const Control *control = NULL;
  do {
    control = scene_buffer_next_control(control);
  } while (control && control->id != id);
  return control;
}
