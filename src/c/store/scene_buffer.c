#include "scene_buffer.h"

#include "splices.h"

#define MOST_BYTES 60000
#define LEAST_BYTES 256

static struct {
  uint8_t *bytes;
  size_t capacity;
  size_t length;
} s_scene;
ADDRESS_OF(s_scene)
#define s_scene (*s_scene_at())

void scene_buffer_open(void) {
  scene_buffer_close();
  // The free bytes may not be in one piece.
  int size = LESSER((int)heap_bytes_free() - HEAP_RESERVE, MOST_BYTES);
  for (; size >= LEAST_BYTES; size -= size / 8) {
    s_scene.bytes = malloc(size);
    if (s_scene.bytes) {
      s_scene.capacity = size;
      return;
    }
  }
}

void scene_buffer_close(void) {
  free(s_scene.bytes);
  s_scene.bytes = NULL;
  s_scene.capacity = s_scene.length = 0;
}

size_t scene_buffer_capacity(void) {
  return s_scene.capacity;
}

void scene_buffer_splice(const uint8_t *splices, const uint8_t *end, bool reset) {
  if (!s_scene.bytes) return;
  s_scene.length =
      splices_apply(s_scene.bytes, reset ? 0 : s_scene.length, s_scene.capacity, splices, end);
  size_t valid = 0;
  while (nodes_is_valid((const Node *)(s_scene.bytes + valid), s_scene.length - valid)) {
    valid += ((const Node *)(s_scene.bytes + valid))->size;
  }
  s_scene.length = valid;
}

const PageNode *scene_buffer_page(void) {
  const Node *first = scene_buffer_next(NULL);
  return first && first->type == NODE_PAGE ? (const PageNode *)first : NULL;
}

const Node *scene_buffer_next(const Node *previous) {
  const size_t at = previous ? (const uint8_t *)previous - s_scene.bytes + previous->size : 0;
  return at < s_scene.length ? (const Node *)(s_scene.bytes + at) : NULL;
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
