/* Validates a COLLADA file: it must be well-formed XML, with nothing on which assimp would loop for ever. */
#include <expat.h>
#include <limits.h>
#include <stdio.h>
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
    bool in_indices, failed;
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

/* Some exporters write the number with a decimal comma, which assimp takes for a point. */
static void read_unit(scan *s, const XML_Char **attributes)
{
    for (; *attributes; attributes += 2) {
        if (strcmp(attributes[0], "meter") != 0)
            continue;
        char number[64];
        snprintf(number, sizeof number, "%s", attributes[1]);
        char *comma = strchr(number, ',');
        if (comma)
            *comma = '.';
        if (!rb_parse_real(number, &s->validation->unit, NULL) || s->validation->unit <= 0) {
            rb_fail(s->error, "the unit's `meter` must be a positive number, not '%.60s'", attributes[1]);
            stop(s);
        }
    }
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
    if (s->depth == 2 && strcmp(name, "unit") == 0) /* in COLLADA/asset */
        read_unit(s, attributes);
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
    (void)name;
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
