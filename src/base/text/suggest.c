#include "base/text/suggest.h"

#include <string.h>
#include <strings.h>

enum { MAX_COMPARED = 64, MAX_LISTED = 24, LETTERS_PER_TYPO = 6, MAX_TYPOS = 3, SHORTEST_FRAGMENT = 3 };

void rb_name_list_add(rb_store *store, rb_name_list *list, const char *name)
{
    *RB_APPEND(store, list->names, list->count) = name;
}

void rb_name_list_add_all(rb_store *store, rb_name_list *list, const char *const *names)
{
    for (; *names; names++)
        rb_name_list_add(store, list, *names);
}

const char *const *rb_name_list_end(rb_store *store, rb_name_list *list)
{
    rb_name_list_add(store, list, NULL);
    return list->names;
}

const char *rb_name_list_join(rb_store *store, rb_name_list list, size_t most)
{
    const char *text = "";
    for (size_t i = 0; i < list.count && i <= most; i++)
        text = rb_store_format(store, "%s%s%s", text, i > 0 ? ", " : "", i < most ? list.names[i] : "...");
    return text;
}

size_t rb_name_index(const char *const *names, const char *name)
{
    size_t i = 0;
    while (names[i] && strcmp(names[i], name) != 0)
        i++;
    return i;
}

size_t rb_name_index_any_case(const char *const *names, const char *name)
{
    size_t i = 0;
    while (names[i] && strcasecmp(names[i], name) != 0)
        i++;
    return i;
}

bool rb_names_include(const char *const *names, const char *name)
{
    return names[rb_name_index(names, name)] != NULL;
}

static int fold(char c)
{
    if (c == '_' || c == ' ')
        return '-';
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Damerau-Levenshtein distance: insertions, deletions, replacements and swaps of neighbours each cost 1. Case
 * and the kind of dash cost nothing. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strnlen(a, MAX_COMPARED), columns = strnlen(b, MAX_COMPARED);
    size_t cost[MAX_COMPARED + 1][MAX_COMPARED + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + (fold(a[i - 1]) != fold(b[j - 1])));
            if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) && fold(a[i - 2]) == fold(b[j - 1]))
                best = smaller(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

const char *rb_nearest_name(const char *typed, const char *const *names)
{
    const size_t length = strlen(typed);
    const size_t allowed = smaller(1 + length / LETTERS_PER_TYPO, MAX_TYPOS);
    const char *nearest = NULL, *containing = NULL;
    size_t least = allowed + 1;
    for (; *names; names++) {
        const size_t distance = edit_distance(typed, *names);
        if (distance < least) {
            least = distance;
            nearest = *names;
        }
        if (!containing && length >= SHORTEST_FRAGMENT && strstr(*names, typed))
            containing = *names;
    }
    return nearest ? nearest : containing;
}

bool rb_fail_unknown(rb_error *error, const char *what, const char *typed, const char *const *names)
{
    const char *nearest = rb_nearest_name(typed, names);
    if (nearest)
        return rb_fail(error, "unknown %s '%.80s'; did you mean '%s'?", what, typed, nearest);
    rb_fail(error, "unknown %s '%.80s'", what, typed);
    for (size_t i = 0; names[i] && i <= MAX_LISTED; i++) {
        const rb_error so_far = *error;
        rb_fail(error, "%s%s%s", so_far.message, i == 0 ? "; choose from " : ", ",
                i < MAX_LISTED ? names[i] : "...");
    }
    return false;
}
