#include "splices.h"

typedef struct PACKED {
  uint16_t at;
  uint16_t removed;
  uint16_t inserted;
  uint8_t bytes[];
} Splice;

size_t splices_apply(uint8_t *bytes, size_t length, size_t capacity, const uint8_t *splices,
                     const uint8_t *end) {
  while (end - splices >= (int)sizeof(Splice)) {
    const Splice *splice = (const Splice *)splices;
    const size_t kept_from = splice->at + splice->removed;
    const size_t new_length = length - splice->removed + splice->inserted;
    if (splice->inserted > end - splice->bytes || kept_from > length || new_length > capacity)
      break;
    memmove(bytes + splice->at + splice->inserted, bytes + kept_from, length - kept_from);
    memcpy(bytes + splice->at, splice->bytes, splice->inserted);
    length = new_length;
    splices = splice->bytes + splice->inserted;
  }
  return length;
}
