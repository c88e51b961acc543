/* Validates a COLLADA file: well-formed XML, on which assimp will neither hang nor read out of bounds. */
#include <expat.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "io/mesh/readers.h"

enum { MAX_DEPTH = 256 };

typedef struct scan {
    XML_Parser parser;
    rb_error *error;
    rb_mesh_validation *validation;
    size_t depth, skipped_lines;
    bool in_indices, in_accessor, failed;
    double array_size; /* of the array in the present <source>; infinite if it has none */
    double next_value; /* in that array, for the next <param> of the accessor's last item */
} scan;

static size_t line_of(const scan *s)
{
    return s->skipped_lines + XML_GetCurrentLineNumber(s->parser);
}

static void stop(scan *s)
{
    s->failed = true;
    rb_fail_within(s->error, "line %zu", line_of(s));
    XML_StopParser(s->parser, XML_FALSE);
}

static const char *attribute(const XML_Char **attributes, const char *name)
{
    while (*attributes && strcmp(*attributes, name) != 0)
        attributes += 2;
    return *attributes ? attributes[1] : NULL;
}

/* Some exporters write the number with a decimal comma, which assimp takes for a point. */
static void read_unit(scan *s, const char *meter)
{
    char number[64];
    snprintf(number, sizeof number, "%s", meter);
    char *comma = strchr(number, ',');
    if (comma)
        *comma = '.';
    if (!rb_parse_real(number, &s->validation->unit, NULL) || s->validation->unit <= 0) {
        rb_fail(s->error, "the unit's `meter` must be a positive number, not '%.60s'", meter);
        stop(s);
    }
}

static double read_count(scan *s, const XML_Char **attributes, const char *name, double fallback)
{
    const char *text = attribute(attributes, name);
    if (!text)
        return fallback;
    /* Only digits, since assimp would read 1e3 as 1. */
    if (text[strspn(text, " 0123456789")] != '\0' && !s->failed) {
        rb_fail(s->error, "`%s` must be a whole number, not '%.60s'", name, text);
        stop(s);
    }
    return (double)strtoull(text, NULL, 10);
}

/* assimp checks an index against the accessor's count, but not the accessor against its array. */
static void check_accessor(scan *s, const char *name, const XML_Char **attributes)
{
    if (strcmp(name, "source") == 0)
        s->array_size = INFINITY;
    if (strcmp(name, "float_array") == 0)
        s->array_size = read_count(s, attributes, "count", 0);
    if (strcmp(name, "accessor") == 0) {
        const double count = read_count(s, attributes, "count", 0),
                     stride = read_count(s, attributes, "stride", 1);
        s->next_value = read_count(s, attributes, "offset", 0) + (count - 1) * stride;
        s->in_accessor = count > 0;
    }
    if (s->in_accessor && !s->failed && s->next_value >= s->array_size) {
        rb_fail(s->error, "this accessor reads past the %.0f values of its array; correct their counts",
                s->array_size);
        stop(s);
    }
    s->next_value += strcmp(name, "param") == 0;
}

/* Names the shapes that assimp does not read, and the controllers that it does not apply. */
static void check_element(const scan *s, const char *name)
{
    if (rb_names_include(RB_NAMES("spline", "brep", "convex_mesh", "ph", "skin", "morph"), name))
        rb_remark_on(s->validation->remarks, line_of(s), "ignoring <%s>; export the shape as plain triangles",
                     name);
}

static void on_start(void *user, const XML_Char *name, const XML_Char **attributes)
{
    scan *s = user;
    if (s->depth == 2 && strcmp(name, "unit") == 0 && attribute(attributes, "meter")) /* in COLLADA/asset */
        read_unit(s, attribute(attributes, "meter"));
    check_accessor(s, name, attributes);
    check_element(s, name);
    s->in_indices = strcmp(name, "p") == 0 || strcmp(name, "vcount") == 0;
    if (++s->depth > MAX_DEPTH) {
        rb_fail(s->error, "nested more than %d deep", MAX_DEPTH);
        stop(s);
    }
}

static void on_end(void *user, const XML_Char *name)
{
    scan *s = user;
    s->in_accessor &= strcmp(name, "accessor") != 0;
    s->depth--;
    s->in_indices = false;
}

/* Some exporters write -1 for an index that is not there. */
static void on_text(void *user, const XML_Char *text, int length)
{
    scan *s = user;
    for (int i = 0; s->in_indices && !s->failed && i < length; i++) {
        if ((text[i] < '0' || text[i] > '9') && !strchr("- \t\n", text[i])) {
            rb_fail(s->error, "an index must be a whole number");
            stop(s);
        }
    }
}

static bool scan_all(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error)
{
    /* Some files have blank lines before their declaration, which assimp accepts. */
    const size_t blanks = strspn(bytes.data, " \t\n");
    scan s = {.parser = XML_ParserCreate("UTF-8"), .error = error, .validation = validation};
    if (!s.parser)
        rb_out_of_memory();
    for (size_t i = 0; i < blanks; i++)
        s.skipped_lines += bytes.data[i] == '\n';
    XML_SetUserData(s.parser, &s);
    XML_SetElementHandler(s.parser, on_start, on_end);
    XML_SetCharacterDataHandler(s.parser, on_text);
    const bool sound =
        XML_Parse(s.parser, bytes.data + blanks, (int)(bytes.size - blanks), XML_TRUE) == XML_STATUS_OK;
    if (!sound && !s.failed)
        rb_fail(error, "line %zu: not valid XML: %s", line_of(&s),
                XML_ErrorString(XML_GetErrorCode(s.parser)));
    XML_ParserFree(s.parser);
    return sound;
}

bool rb_collada_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error)
{
    if (!strstr(bytes.data, "<COLLADA"))
        return rb_fail(error, "not COLLADA: it has no <COLLADA> element");
    if (!strstr(bytes.data, "</COLLADA>"))
        return rb_fail(error, "truncated: it has no closing </COLLADA>");
    return bytes.size < INT_MAX ? scan_all(bytes, validation, error) : rb_fail(error, "too large");
}
