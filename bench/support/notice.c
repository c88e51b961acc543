#include "support/notice.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/display_text.h"

void notice_warning(const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int size = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (size < 0)
        abort();
    rb_store scratch = {0};
    fprintf(stderr, "warning: %s\n", display_text(&scratch, text));
    rb_store_free(&scratch);
    free(text);
}

void notice_error(const rb_error *error)
{
    rb_store scratch = {0};
    char *rest = rb_store_text(&scratch, error->message);
    for (const char *start = "rrtbench: "; rest; start = "")
        fprintf(stderr, "%s%s\n", start, display_text(&scratch, strsep(&rest, "\n")));
    rb_store_free(&scratch);
}
