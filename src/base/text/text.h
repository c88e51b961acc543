/* The one place that reads a text file. Whatever an editor or a spreadsheet saved, callers get UTF-8 with
 * "\n" line ends. Numbers in it are read by base/text/number.h. */
#ifndef RB_BASE_TEXT_TEXT_H
#define RB_BASE_TEXT_TEXT_H

#include <stdint.h>
#include <string.h>

#include "base/text/bytes.h"

#define RB_NO_BREAK_SPACE "\xC2\xA0"
#define RB_UNICODE_MINUS "\xE2\x88\x92" /* as pasted from a paper */

typedef struct rb_text {
    const char *path;
    char *data; /* ends with its only NUL */
    size_t size;
    uint64_t hash; /* of the decoded text, so that a change of encoding or line ends is no change */
    bool guessed;  /* some bytes were not UTF-8, and were taken for Windows-1252 */
} rb_text;

/* Reads UTF-8, UTF-16 or UTF-32, or else Windows-1252, from a file or a pipe. Errors start with the path. */
bool rb_text_read(rb_store *store, const char *path, size_t max_bytes, rb_text *text, rb_error *error);
/* The same for bytes in memory; `path` names them in messages. */
bool rb_text_decode(rb_store *store, const char *path, const char *bytes, size_t size, rb_text *text,
                    rb_error *error);

static inline bool rb_starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Whether the path ends in this extension, such as ".stl", in any case. */
bool rb_has_extension(const char *path, const char *extension);
bool rb_is_ascii(const char *bytes, size_t size);
/* The length in bytes of the space, tab, carriage return or no-break space that starts here, or 0. */
size_t rb_space_length(const char *text);
/* Cuts those spaces off the end in place, and gives the first character after the leading ones. */
char *rb_trim_spaces(char *text);

typedef struct rb_lines {
    char *rest;
    size_t number; /* of the line last given, from 1 */
} rb_lines;

/* Walking the lines cuts the text up in place. */
rb_lines rb_text_lines(rb_text *text);
/* The next line with the spaces around it trimmed, blank ones included. NULL at the end. */
char *rb_lines_next(rb_lines *lines);

#endif
