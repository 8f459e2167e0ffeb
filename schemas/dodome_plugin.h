/* The interface between dodome and a plugin library, version 1.
 *
 * A library exports one function, dodome_plugin. Requests and replies are UTF-8 JSON, as plugin.schema.json
 * describes them. Nothing that one side allocates is freed by the other.
 */
#ifndef DODOME_PLUGIN_H
#define DODOME_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The version of the structures below. It changes only if they do; new abilities are new capabilities. */
#define DODOME_INTERFACE_VERSION 1

/* What a call returns, and what its reply then holds. */
#define DODOME_OK 0          /* the capability's message */
#define DODOME_UNSUPPORTED 1 /* nothing: the library lacks this capability */
#define DODOME_FAILED 2      /* the cause, as UTF-8 text */
#define DODOME_PANICKED 3    /* the message of a panic or an exception that the library caught */

/* Required. The request is {}, and the reply an IdentifyReply. */
#define DODOME_IDENTIFY "identify"
/* Required. The request is a RulesRequest, and the reply a RulesReply. */
#define DODOME_RULES "rules"
/* Only for rules declared with `inputs`. The request is an EvaluateRequest, and the reply an EvaluateReply. */
#define DODOME_EVALUATE "evaluate"

/* Where a library writes its reply. The host owns it, and it is valid during one call. */
typedef struct dodome_writer {
    /* The host's own state, to be passed back to write. */
    void *context;
    /* Copies `length` bytes to the end of the reply. It may be called any number of times. */
    void (*write)(void *context, const uint8_t *bytes, size_t length);
} dodome_writer;

/* What dodome_plugin returns. The library owns it, and is never unloaded. */
typedef struct dodome_entry {
    /* DODOME_INTERFACE_VERSION when the library was built. It stays the first field in every version. */
    uint32_t interface_version;
    /* Answers one request. `capability` ends with a NUL; `request` does not. The host owns both, and they are
     * valid during the call. It may be called from several threads at once, and nothing may unwind out of it. */
    int32_t (*call)(const char *capability, const uint8_t *request, size_t length, const dodome_writer *reply);
} dodome_entry;

#if defined(_WIN32)
#define DODOME_EXPORT __declspec(dllexport)
#else
#define DODOME_EXPORT __attribute__((visibility("default")))
#endif

/* The one symbol that a library exports. */
DODOME_EXPORT const dodome_entry *dodome_plugin(void);

#ifdef __cplusplus
}
#endif

#endif
