/* Sentences or phrases, gathered one by one. They are plain text, which may hold users' labels. */
#ifndef BENCH_REPORT_TEXT_LIST_H
#define BENCH_REPORT_TEXT_LIST_H

#include "base/store.h"

/* All zeros is empty. */
typedef struct text_list {
    const char **items;
    size_t count;
} text_list;

/* Passes over a text that is empty or there already. Does not copy it. */
void text_list_add(rb_store *store, text_list *list, const char *text);
const char *text_list_join(rb_store *store, const text_list *list, const char *between);

#endif
