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
void text_list_addf(rb_store *store, text_list *list, const char *format, ...) RB_PRINTF(3, 4);
const char *text_list_join(rb_store *store, const text_list *list, const char *between);
/* Leaves out `between` if either text is empty. */
const char *text_join(rb_store *store, const char *first, const char *between, const char *second);

#endif
