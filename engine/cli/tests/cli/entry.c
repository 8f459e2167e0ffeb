/* The least plugin, built against the header. The tests define the rest, and break it by other definitions. */
#include "dodome_plugin.h"
#include <string.h>

#ifndef VERSION
#define VERSION DODOME_INTERFACE_VERSION
#endif
#ifndef ENTRY
#define ENTRY &entry
#endif
#ifndef IDENTITY
#define IDENTITY "{\"standards\": [{\"id\": \"in-c\", \"name\": \"C\", \"extends\": \"jra-1999\", \"later\": 1}]}"
#endif

_Static_assert(DODOME_INTERFACE_VERSION == RUST_VERSION && DODOME_OK == RUST_OK, "the header is stale");
_Static_assert(DODOME_UNSUPPORTED == RUST_UNSUPPORTED && DODOME_FAILED == RUST_FAILED, "the header is stale");
_Static_assert(DODOME_PANICKED == RUST_PANICKED, "the header is stale");
_Static_assert(sizeof(dodome_entry) == RUST_ENTRY && sizeof(dodome_writer) == RUST_WRITER, "the header is stale");

static int32_t say(const dodome_writer *reply, const char *text) {
    reply->write(reply->context, (const uint8_t *)text, strlen(text));
    return DODOME_OK;
}

static int32_t call(const char *capability, const uint8_t *request, size_t length, const dodome_writer *reply) {
    (void)request, (void)length;
    if (strcmp(capability, DODOME_IDENTIFY) == 0) return say(reply, IDENTITY);
    if (strcmp(capability, DODOME_RULES) == 0) return say(reply, "{\"files\": []}");
    return DODOME_UNSUPPORTED;
}

const dodome_entry entry = {VERSION, call};

const dodome_entry *dodome_plugin(void) { return ENTRY; }
