#include "phone.h"

NOINLINE Phone *g_phone_at(void) {
  static Phone s_phone;
  return &s_phone;
}
