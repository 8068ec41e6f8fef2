// Launches the app many times over one persistent store, with a phone whose frames are real ones,
// often damaged, and a user who presses anything. Usage: fuzz CORPUS SEED LAUNCHES.
#define _DEFAULT_SOURCE

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../src/c/link/frames.h"
#include "../../src/c/link/view.h"
#include "../../src/c/store/cache.h"
#include "../../src/c/store/tiles.h"
#include "host.h"

#define STEPS_IN_A_LAUNCH 1500
#define MOST_SAMPLES 64

typedef struct {
  uint16_t size;
  uint8_t type;
  uint8_t body[LIMIT_LARGE_BODY + 16];
} Sample;

static Sample s_samples[MOST_SAMPLES];
static int s_sample_count;
static uint32_t s_random;
static uint32_t s_session = 1;
static uint16_t s_sequence;

// xorshift32.
static uint32_t prv_below(uint32_t bound) {
  s_random ^= s_random << 13;
  s_random ^= s_random >> 17;
  s_random ^= s_random << 5;
  return s_random % bound;
}

static bool prv_one_in(uint32_t count) {
  return prv_below(count) == 0;
}

static void prv_damage(uint8_t *bytes, size_t size) {
  static const uint8_t EDGES[] = {0, 1, 0x7f, 0x80, 0xff};
  for (int count = 1 + prv_below(4); size && count--;) {
    bytes[prv_below(size)] = prv_one_in(2) ? EDGES[prv_below(sizeof(EDGES))] : prv_below(256);
  }
}

// Gives a frame the numbers that the watch will check it by.
static void prv_address(Sample *sample) {
  const WatchFrame *last = (const WatchFrame *)g_host.sent;
  if (sample->type == PHONE_RESULT) {
    ((ResultEntry *)sample->body)->launch = last->launch;
    ((ResultEntry *)sample->body)->press = last->as.press.number - prv_below(2);
  } else if (sample->type == PHONE_LIVE || sample->type == PHONE_SCENE ||
             sample->type == PHONE_ROWS) {
    ((SceneBody *)sample->body)->view = view_serial();
  } else if (sample->type == PHONE_ICON) {
    ((IconBody *)sample->body)->document = tiles_run()->document;
  }
}

static void prv_phone_speaks(void) {
  Sample sample = s_samples[prv_below(s_sample_count)];
  // These start the screen afresh, which would keep the run shallow.
  if (sample.type <= PHONE_TILES && tiles_run()->total && !prv_one_in(6)) return;
  prv_address(&sample);
  if (prv_one_in(3)) prv_damage(sample.body, sample.size);
  if (prv_one_in(12)) sample.size = prv_below(sample.size + 16);
  if (sample.type == PHONE_HELLO && prv_one_in(4)) s_session++;

  uint8_t bytes[sizeof(PhoneFrame) + sizeof(sample.body)];
  PhoneFrame *frame = (PhoneFrame *)bytes;
  *frame = (PhoneFrame){sample.type, s_session, ++s_sequence};
  memcpy(frame->body, sample.body, sample.size);
  if (prv_one_in(50)) frame->type = prv_below(256);
  host_receive(bytes,
               prv_one_in(50) ? prv_below(sizeof(PhoneFrame)) : sizeof(PhoneFrame) + sample.size);
}

static void prv_user_acts(void) {
  if (prv_one_in(2)) {
    host_touch((TouchEvent){.type = prv_below(3),
                            .x = prv_below(PBL_DISPLAY_WIDTH),
                            .y = prv_below(PBL_DISPLAY_HEIGHT)});
    return;
  }
  const ButtonId button = prv_one_in(25) ? BUTTON_ID_BACK : BUTTON_ID_UP + prv_below(3);
  host_button(button, true);
  if (prv_one_in(6)) host_advance(700);
  if (!prv_one_in(8)) host_button(button, false);

  char text[2 * LIMIT_DICTATION] = {0};
  memset(text, 'a', prv_below(sizeof(text)));
  host_dictate(text);
}

void app_event_loop(void) {
  for (int step = 0; step < STEPS_IN_A_LAUNCH; step++) {
    if (prv_one_in(2)) prv_phone_speaks();
    if (prv_one_in(2)) prv_user_acts();
    if (prv_one_in(2)) host_finish_send(!prv_one_in(5));
    if (prv_one_in(8)) host_advance(prv_one_in(20) ? 13000 : 150);
    if (prv_one_in(10)) host_focus(prv_one_in(2));
    if (prv_one_in(200)) host_connect(!prv_one_in(3));
    host_animate();
    host_draw();
  }
}

// Damage below the checksum, and damage that carries a valid one.
static void prv_damage_store(void) {
  const int key = prv_one_in(2) ? 1 : 16 * (1 + prv_below(2)) + prv_below(3);
  if (prv_one_in(4)) prv_damage(g_setup.store->values[key], g_setup.store->sizes[key]);
  if (prv_one_in(8)) g_setup.store->sizes[key] = prv_below(PERSIST_DATA_MAX_LENGTH);
  uint8_t blob[LIMIT_LARGE_BODY + RUN_FOLDER_FIELDS];
  const size_t stored = cache_length();
  const size_t length = stored && prv_one_in(3) && cache_read(blob) ? stored : 0;
  prv_damage(blob, length);
  if (length) cache_write(blob, prv_one_in(2) ? length : prv_below(length));
}

// In a process of its own, since the app's statics start afresh at each launch.
static void prv_launch(int number) {
  g_setup.heap_size = prv_one_in(3) ? prv_below(HEAP_RESERVE + 6000) : 30000;
  g_setup.failing_allocation = number % 2 ? number / 2 % 24 + 1 : 0;
  g_setup.writes_before_power_loss = prv_one_in(8) ? (int)prv_below(8) : -1;
  g_setup.launch_reason = prv_below(APP_LAUNCH_QUICK_LAUNCH + 3);
  prv_damage_store();
  app_main();
  HOST_REQUIRE(g_host.heap_used == 0);
  exit(0);
}

static void prv_read_corpus(const char *path) {
  FILE *file = fopen(path, "rb");
  HOST_REQUIRE(file);
  for (Sample *sample = s_samples; fread(sample, 3, 1, file); sample++) {
    HOST_REQUIRE(++s_sample_count < MOST_SAMPLES && sample->size <= LIMIT_LARGE_BODY);
    HOST_REQUIRE(fread(sample->body, sample->size, 1, file));
  }
  fclose(file);
}

int main(int count, char **arguments) {
  HOST_REQUIRE(count == 4);
  prv_read_corpus(arguments[1]);
  g_setup.store =
      mmap(NULL, sizeof(HostStore), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  for (int number = 0; number < atoi(arguments[3]); number++) {
    s_random = (atoi(arguments[2]) * 100003u + number) * 2654435761u | 1;
    if (fork() == 0) prv_launch(number);
    int status;
    wait(&status);
    if (status != 0) {
      fprintf(stderr, "launch %d failed\n", number);
      return 1;
    }
  }
  return 0;
}
