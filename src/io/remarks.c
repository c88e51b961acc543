#include "io/remarks.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text/suggest.h"

enum { MOST_REMARKS = 20 };

void rb_remark_on(rb_remarks *remarks, size_t line, const char *format, ...)
{
    if (remarks->count > MOST_REMARKS)
        return;
    rb_error remark;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(remark.message, sizeof remark.message, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < remarks->count; i++)
        if (strcmp(remarks->items[i].text, remark.message) == 0)
            return;
    const char *text = remarks->count < MOST_REMARKS ? remark.message : "more is ignored from here on";
    *RB_APPEND(remarks->store, remarks->items, remarks->count) =
        (rb_remark){line, rb_store_text(remarks->store, text)};
}

void rb_remark_unknown(rb_remarks *remarks, size_t line, const char *what, const char *name,
                       const char *const *known)
{
    rb_error unknown;
    rb_fail_unknown(&unknown, what, name, known);
    rb_remark_on(remarks, line, "ignoring the %s", unknown.message);
}
