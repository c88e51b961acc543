#include "experiment/selection.h"

#include <assert.h>
#include <string.h>

/* ---- Matching labels ---- */

/* The text after this prefix. NULL if it lacks the prefix, or is NULL. */
static const char *after(const char *text, const char *start)
{
    return text && strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

/* Values may hold commas and brackets, so the text is matched against them rather than taken apart. */
static const char *after_swept_value(const char *text, const swept_value *v)
{
    const char *rest = after(after(after(text + strspn(text, " "), v->key), "="), v->value);
    return rest && (*rest == ',' || *rest == ']') ? rest : NULL;
}

/* Whether `wanted` is the label's name with some of its swept values. `named`, if given, marks those. */
static bool fits(const label *l, const char *wanted, bool *named)
{
    const char *rest = after(wanted, l->name);
    if (!rest || *rest != '[')
        return rest && !*rest;
    do {
        size_t i = 0;
        while (i < l->swept_count && !after_swept_value(rest + 1, &l->swept[i]))
            i++;
        if (i == l->swept_count)
            return false;
        if (named)
            named[i] = true;
        rest = after_swept_value(rest + 1, &l->swept[i]);
    } while (*rest == ',');
    return !rest[1];
}

const char *scene_identity(rb_store *store, const quantity *q, const label *problem)
{
    assert(q->over);
    if (!rb_yaml_is(q->over, ALL_PROBLEMS))
        return label_value(problem, q->over->text);
    bool *named = RB_NEW(store, bool, problem->swept_count);
    const char *identity = q->problem && fits(problem, q->problem->text, named) ? "" : problem->name;
    for (size_t i = 0; i < problem->swept_count; i++)
        if (!named[i])
            identity =
                rb_store_format(store, "%s[%s=%s]", identity, problem->swept[i].key, problem->swept[i].value);
    return identity;
}

/* ---- Choosing cells ---- */

/* The problems of some cells, or their planners, and which of them a quantity wants. */
typedef struct label_match {
    const char *what;
    const rb_yaml *wanted;
    const label **labels;
    bool *fitting;
} label_match;

static bool fail_unknown(rb_store *store, const label_match *s, size_t count, rb_error *error)
{
    enum { MOST_NAMES = 200 };
    const char **names = RB_NEW(store, const char *, MOST_NAMES + 1);
    for (size_t i = 0, listed = 0; i < count && listed < MOST_NAMES; i++)
        if (!rb_names_include(names, s->labels[i]->text))
            names[listed++] = s->labels[i]->text;
    rb_fail_unknown(error, s->what, s->wanted->text, names);
    return rb_yaml_fail_at(s->wanted, error);
}

/* An exact match of a whole label excludes partial matches, unless a family is wanted. */
static bool mark_fitting(rb_store *store, label_match *s, size_t count, bool wants_family, rb_error *error)
{
    bool exact = false, any = !s->wanted;
    for (size_t i = 0; i < count && !wants_family; i++)
        exact |= rb_yaml_is(s->wanted, s->labels[i]->text);
    s->fitting = RB_NEW(store, bool, count);
    for (size_t i = 0; i < count; i++) {
        s->fitting[i] = !s->wanted || rb_yaml_is(s->wanted, s->labels[i]->text) ||
                        (!exact && fits(s->labels[i], s->wanted->text, NULL));
        any |= s->fitting[i];
    }
    return any || fail_unknown(store, s, count, error);
}

/* `over` is NULL if the chosen cells must all have one label. */
static bool check_alike(rb_store *store, const quantity *q, const label_match *s, const selection *found,
                        const rb_yaml *over, rb_error *error)
{
    if (rb_yaml_is(over, ALL_PROBLEMS))
        return true;
    const char *const *keys = RB_NAMES(over ? over->text : NULL);
    const label *first = s->labels[found->cells[0]];
    const char *family = label_without(store, first, keys).text;
    for (size_t i = 0; i < found->count; i++) {
        const label *l = s->labels[found->cells[i]];
        if (over && !label_value(l, over->text))
            return rb_yaml_fail(over, error, "the problem '%.200s' does not sweep '%.100s'", l->text,
                                over->text);
        if (strcmp(label_without(store, l, keys).text, family) != 0)
            return rb_yaml_fail(s->wanted ? s->wanted : q->place, error,
                                "both '%.200s' and '%.200s' fit; say which `%s` is meant", first->text,
                                l->text, s->what);
    }
    return true;
}

selection_result select_cells(rb_store *store, const quantity *q, const cell_labels *cells, size_t count,
                              selection *found, rb_error *error)
{
    label_match problems = {
        .what = "problem", .wanted = q->problem, .labels = RB_NEW(store, const label *, count)};
    label_match planners = {
        .what = "planner", .wanted = q->planner, .labels = RB_NEW(store, const label *, count)};
    for (size_t i = 0; i < count; i++) {
        problems.labels[i] = cells[i].problem;
        planners.labels[i] = cells[i].planner;
    }
    *found = (selection){0};
    if (!mark_fitting(store, &problems, count, q->over != NULL, error) ||
        !mark_fitting(store, &planners, count, false, error))
        return SELECTION_FAILED;
    for (size_t i = 0; i < count; i++)
        if (problems.fitting[i] && planners.fitting[i])
            *RB_APPEND(store, found->cells, found->count) = i;
    if (found->count == 0) {
        rb_yaml_fail(q->place, error, "the planner '%.200s' does not run on the problem '%.200s'",
                     q->planner ? q->planner->text : "", q->problem ? q->problem->text : "");
        return SELECTION_NOT_RUN;
    }
    if (!check_alike(store, q, &problems, found, q->over, error) ||
        !check_alike(store, q, &planners, found, NULL, error))
        return SELECTION_FAILED;
    return SELECTION_FOUND;
}
