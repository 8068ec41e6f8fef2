#include "cache.h"

#include "run.h"

// The blob is written to the bank not in use, and only then does the index point to it.
#define CACHE_FORMAT 2
#define KEY_INDEX 1
#define KEY_OF(bank, offset) (((bank) ? 32 : 16) + (offset) / PERSIST_DATA_MAX_LENGTH)

typedef struct {
  uint8_t format;
  uint8_t bank;
  uint16_t length;
  uint32_t checksum;
} Index;

static Index s_index;

// A run of format 1 is the menu's, for which the fields that it lacks are zeros.
static size_t prv_missing(void) {
  return s_index.format == 1 ? RUN_FOLDER_FIELDS : 0;
}

size_t cache_length(void) {
  persist_read_data(KEY_INDEX, &s_index, sizeof(s_index));
  const bool is_known = s_index.format == 1 || s_index.format == CACHE_FORMAT;
  return is_known && s_index.length <= LIMIT_LARGE_BODY ? prv_missing() + s_index.length : 0;
}

bool cache_read(uint8_t *blob) {
  const int length = s_index.length;
  memset(blob, 0, prv_missing());
  blob += prv_missing();
  for (int at = 0; at < length; at += PERSIST_DATA_MAX_LENGTH) {
    const int size = LESSER(length - at, PERSIST_DATA_MAX_LENGTH);
    persist_read_data(KEY_OF(s_index.bank, at), blob + at, size);
  }
  return base_hash(HASH_START, blob, length) == s_index.checksum;
}

void cache_write(const uint8_t *blob, size_t length) {
  const Index index = {CACHE_FORMAT, !s_index.bank, length, base_hash(HASH_START, blob, length)};
  for (size_t at = 0; at < length; at += PERSIST_DATA_MAX_LENGTH) {
    const int size = LESSER(length - at, PERSIST_DATA_MAX_LENGTH);
    if (persist_write_data(KEY_OF(index.bank, at), blob + at, size) < size) return;
  }
  if (persist_write_data(KEY_INDEX, &index, sizeof(index)) > 0) s_index = index;
}
