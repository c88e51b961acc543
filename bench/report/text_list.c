#include "report/text_list.h"

#include <string.h>

void text_list_add(rb_store *store, text_list *list, const char *text)
{
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i], text) == 0)
            return;
    if (*text)
        *RB_APPEND(store, list->items, list->count) = text;
}

const char *text_list_join(rb_store *store, const text_list *list, const char *between)
{
    const char *text = "";
    for (size_t i = 0; i < list->count; i++)
        text = rb_store_format(store, "%s%s%s", text, i ? between : "", list->items[i]);
    return text;
}
