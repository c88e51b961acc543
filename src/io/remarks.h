/* The warnings of a parser that has no loader. Its caller hands them to rb_loader_warn_of. */
#ifndef RB_IO_REMARKS_H
#define RB_IO_REMARKS_H

#include "base/store.h"

typedef struct rb_remark {
    size_t line;
    const char *text;
} rb_remark;

/* Set the store and zero the rest. */
typedef struct rb_remarks {
    rb_store *store;
    rb_remark *items;
    size_t count;
} rb_remarks;

/* Keeps each text once, with its first line, and only the first few texts of a file. */
void rb_remark_on(rb_remarks *remarks, size_t line, const char *format, ...) RB_PRINTF(3, 4);
/* Says that `name`, a keyword or an element as `what` says, is ignored, and suggests a known name. */
void rb_remark_unknown(rb_remarks *remarks, size_t line, const char *what, const char *name,
                       const char *const *known);

#endif
