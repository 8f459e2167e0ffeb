/* In-house rules over jra-1999, with one check computed in C. Numbers and sources are samples.
 *
 *   cc -shared -fPIC -I ../../schemas acme.c -o libacme.so
 *   cl /LD /utf-8 /I ..\..\schemas acme.c
 *
 * Its inputs are all numbers, and the host writes JSON without spaces, so it needs no JSON library.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dodome_plugin.h"

static const char IDENTITY[] =
    "{\"standards\": [{\"id\": \"acme-c\", \"extends\": \"jra-1999\","
    "  \"name\": {\"ja\": \"社内基準（根入れ長）\", \"en\": \"In-house rules, embedment\"}}]}";

/* A rule pack, as JSON. `inputs` in place of `demand` and `limit` says that evaluate() computes them. */
static const char RULES[] =
    "{\"files\": [{"
    "  \"checks\": [{"
    "    \"id\": \"acme.embedment\", \"topic\": \"embedment\", \"unit\": \"m\","
    "    \"title\": {\"ja\": \"根入れ長（社内基準）\", \"en\": \"Embedment, in-house minimum\"},"
    "    \"inputs\": [\"embedment.provided\", \"excavation.depth\"], \"relation\": \"at-least\","
    "    \"source\": {\"at\": \"社内基準 3.1\", \"basis\": \"user\"}}],"
    "  \"tests\": ["
    "    {\"given\": {\"embedment.provided\": 4, \"excavation.depth\": 8}, \"checks\": {\"acme.embedment\": \"ok\"}},"
    "    {\"given\": {\"embedment.provided\": 1.9, \"excavation.depth\": 2}, \"checks\": {\"acme.embedment\": \"ng\"}}]"
    "}]}";

/* Half the depth of the excavation, and at least 2 m. */
static double least_embedment(double depth) {
    return depth > 4.0 ? depth / 2.0 : 2.0;
}

static int32_t say(const dodome_writer *reply, int32_t status, const char *text) {
    reply->write(reply->context, (const uint8_t *)text, strlen(text));
    return status;
}

/* Reads one row, "[embedment,depth]", and moves past it and its comma. */
static int read_row(const char **next, double row[2]) {
    int used = 0;
    if (sscanf(*next, "[%lf,%lf]%n", &row[0], &row[1], &used) != 2 || used == 0) {
        return 0;
    }
    *next += used + ((*next)[used] == ',');
    return 1;
}

/* Replies with the demand and then the limit of each row. */
static int32_t evaluate(const char *request, const dodome_writer *reply) {
    static const char ROWS[] = "\"rows\":[";
    const char *next = strstr(request, ROWS);
    const char *separator = "";
    double row[2];
    if (next == NULL || strstr(request, "\"rule\":\"acme.embedment\"") == NULL) {
        return say(reply, DODOME_FAILED, "unknown rule");
    }
    next += strlen(ROWS);
    say(reply, DODOME_OK, "{\"values\":[");
    while (read_row(&next, row)) {
        char pair[64];
        snprintf(pair, sizeof pair, "%s%.17g,%.17g", separator, row[0], least_embedment(row[1]));
        say(reply, DODOME_OK, pair);
        separator = ",";
    }
    /* The host counts the values, so a row that could not be read does not go unseen. */
    return say(reply, DODOME_OK, "]}");
}

static int32_t answer(const char *capability, const char *request, const dodome_writer *reply) {
    const int is_rules = strcmp(capability, DODOME_RULES) == 0;
    if (strcmp(capability, DODOME_IDENTIFY) == 0) {
        return say(reply, DODOME_OK, IDENTITY);
    }
    if (!is_rules && strcmp(capability, DODOME_EVALUATE) != 0) {
        return DODOME_UNSUPPORTED;
    }
    if (strstr(request, "\"standard\":\"acme-c\"") == NULL) {
        return say(reply, DODOME_FAILED, "unknown standard");
    }
    return is_rules ? say(reply, DODOME_OK, RULES) : evaluate(request, reply);
}

/* It keeps no state, so threads may call it at once. */
static int32_t call(const char *capability, const uint8_t *request, size_t length, const dodome_writer *reply) {
    char *text = malloc(length + 1);
    int32_t status;
    if (text == NULL) {
        return say(reply, DODOME_FAILED, "out of memory");
    }
    memcpy(text, request, length);
    text[length] = '\0';
    status = answer(capability, text, reply);
    free(text);
    return status;
}

const dodome_entry *dodome_plugin(void) {
    static const dodome_entry entry = {DODOME_INTERFACE_VERSION, call};
    return &entry;
}
