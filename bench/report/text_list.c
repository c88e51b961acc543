#include "report/text_list.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void text_list_add(rb_store *store, text_list *list, const char *text)
{
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i], text) == 0)
            return;
    if (*text)
        *RB_APPEND(store, list->items, list->count) = text;
}

void text_list_addf(rb_store *store, text_list *list, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = RB_NEW(store, char, size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    text_list_add(store, list, text);
}

const char *text_join(rb_store *store, const char *first, const char *between, const char *second)
{
    return rb_store_format(store, "%s%s%s", first, *first && *second ? between : "", second);
}

const char *text_list_join(rb_store *store, const text_list *list, const char *between)
{
    const char *text = "";
    for (size_t i = 0; i < list->count; i++)
        text = text_join(store, text, between, list->items[i]);
    return text;
}
