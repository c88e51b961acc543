/* A failure's message, carried up to whoever may print. */
#ifndef RB_BASE_ERROR_H
#define RB_BASE_ERROR_H

#include "rrtbench/common.h"

#define RB_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Both return false, so that a caller can write `return rb_fail(...)`. */
bool rb_fail(rb_error *error, const char *format, ...) RB_PRINTF(2, 3);
/* Puts "CONTEXT: " before the message that is already there. */
bool rb_fail_within(rb_error *error, const char *format, ...) RB_PRINTF(2, 3);

#endif
