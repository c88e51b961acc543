#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

bool rb_fail(rb_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return false;
}

bool rb_fail_within(rb_error *error, const char *format, ...)
{
    const rb_error cause = *error;
    rb_error context;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context.message, sizeof context.message, format, arguments);
    va_end(arguments);
    return rb_fail(error, "%s: %s", context.message, cause.message);
}
