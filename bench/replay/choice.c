#include "replay/choice.h"

#include <string.h>

#include "formats/suggest.h"

enum { MOST_LISTED = 8 };

/* Ends with NULL. */
typedef struct labels {
    const char **items;
    size_t count;
} labels;

static void add_label(labels *list, const char *text)
{
    if (list->count == 0 || strcmp(list->items[list->count - 1], text) != 0)
        list->items[list->count++] = text;
}

static const char *choose_label(rb_store *store, labels list, const char *what, const char *typed,
                                rb_error *error)
{
    if (typed && rb_names_include(list.items, typed))
        return typed;
    if (typed) {
        rb_fail_unknown(error, what, typed, list.items);
        return NULL;
    }
    if (list.count == 1)
        return list.items[0];
    const char *listed = "";
    for (size_t i = 0; i < list.count && i < MOST_LISTED; i++)
        listed = rb_store_format(store, "%s%s'%s'", listed, i > 0 ? ", " : "", list.items[i]);
    rb_fail(error, "there are %zu %ss, so choose with --%s: %s%s", list.count, what, what, listed,
            list.count > MOST_LISTED ? " and more" : "");
    return NULL;
}

const cell *choose_cell(const experiment *e, const char *problem, const char *planner, rb_error *error)
{
    rb_store store = {0};
    labels problems = {RB_NEW(&store, const char *, e->cell_count + 1), 0};
    labels planners = {RB_NEW(&store, const char *, e->cell_count + 1), 0};
    for (size_t i = 0; i < e->cell_count; i++)
        add_label(&problems, e->cells[i].problem_label.text);
    problem = choose_label(&store, problems, "problem", problem, error);

    const cell *first = NULL, *chosen = NULL;
    for (size_t i = 0; problem && i < e->cell_count; i++) {
        if (strcmp(e->cells[i].problem_label.text, problem) == 0) {
            first = first ? first : &e->cells[i];
            add_label(&planners, e->cells[i].planner_label.text);
        }
    }
    planner = first ? choose_label(&store, planners, "planner", planner, error) : NULL;
    for (size_t i = 0; planner && i < planners.count; i++)
        if (strcmp(planners.items[i], planner) == 0)
            chosen = &first[i];
    rb_store_free(&store);
    return chosen;
}
