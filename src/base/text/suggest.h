/* Helping with a name that is not known: "did you mean". */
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

bool rb_names_include(const char *const *names, const char *name);
/* The name that `typed` is most likely a slip for, or NULL if none is near. */
const char *rb_nearest_name(const char *typed, const char *const *names);
/* "unknown WHAT 'TYPED'; did you mean 'NAME'?", or with the names listed if none is near. Returns false. */
bool rb_fail_unknown(rb_error *error, const char *what, const char *typed, const char *const *names);

#endif
