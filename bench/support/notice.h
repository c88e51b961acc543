/* Warnings and errors on standard error. Control characters in users' text are escaped. */
#ifndef BENCH_SUPPORT_NOTICE_H
#define BENCH_SUPPORT_NOTICE_H

#include <stdint.h>

#include "base/error.h"

/* One line, after "warning: ". */
void notice_warning(const char *format, ...) RB_PRINTF(1, 2);
/* After "rrtbench: ". Its line breaks are kept. */
void notice_error(const rb_error *error);

/* The ending of a noun that is counted. */
static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

#endif
