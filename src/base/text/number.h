/* Numbers as people type them, read and written the same way in every locale. */
#ifndef RB_BASE_TEXT_NUMBER_H
#define RB_BASE_TEXT_NUMBER_H

#include <stdint.h>

#include "base/error.h"

/* A finite decimal number, such as 1e5, 100_000, +2 or .5, with nothing but spaces around it.
 * `why` may be NULL. It gets the cause without a place: add one with rb_fail_within. */
bool rb_parse_real(const char *text, double *value, rb_error *why);
/* A whole number from 0 to 2^64 - 1, exactly. 1e5 and 3.0 are whole too. */
bool rb_parse_count(const char *text, uint64_t *value, rb_error *why);

typedef struct rb_number_text {
    char text[32];
} rb_number_text;

/* The fewest digits that read back as the same double; "nan", "inf" and "-inf" for those.
 * Use as printf("%s", rb_format_real(x).text). */
rb_number_text rb_format_real(double value);

#endif
