/* Lists of names, and "did you mean" suggestions for a name that is not in one. */
#ifndef RB_BASE_TEXT_SUGGEST_H
#define RB_BASE_TEXT_SUGGEST_H

#include "base/store.h"

/* Lists of names end with NULL. */
#define RB_NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A list under construction. All zeros is empty. */
typedef struct rb_name_list {
    const char **names;
    size_t count;
} rb_name_list;

void rb_name_list_add(rb_store *store, rb_name_list *list, const char *name);
void rb_name_list_add_all(rb_store *store, rb_name_list *list, const char *const *names);
/* Adds the closing NULL. */
const char *const *rb_name_list_end(rb_store *store, rb_name_list *list);
/* "a, b, c". After `most` names comes "...". */
const char *rb_name_list_join(rb_store *store, rb_name_list list, size_t most);

/* The index of the closing NULL if the name is not there. */
size_t rb_name_index(const char *const *names, const char *name);
size_t rb_name_index_any_case(const char *const *names, const char *name);
bool rb_names_include(const char *const *names, const char *name);
/* The name that `typed` is most likely a misspelling of, or NULL if none is near. */
const char *rb_nearest_name(const char *typed, const char *const *names);
/* "unknown WHAT 'TYPED'; did you mean 'NAME'?", or with the names listed if none is near. Returns false. */
bool rb_fail_unknown(rb_error *error, const char *what, const char *typed, const char *const *names);

#endif
