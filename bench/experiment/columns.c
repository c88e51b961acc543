#include "experiment/columns.h"

#include <assert.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/text/suggest.h"
#include "trial/post_process.h"

const char *const fixed_column_names[FIXED_COLUMN_COUNT] = {
    "problem",    "planner", "dof",    "trial",       "seed",         "status", "seconds",   "cpu_seconds",
    "iterations", "nodes",   "checks", "path_length", "memory_bytes", "digest", "path_file", "host",
};

typedef struct column_list {
    rb_store *store;
    extra_column *items;
    size_t count;
} column_list;

static void add_column(column_list *list, column_source source, const char *key)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].source == source && strcmp(list->items[i].key, key) == 0)
            return;
    *RB_APPEND(list->store, list->items, list->count) = (extra_column){.source = source, .key = key};
}

static void add_swept(column_list *list, column_source source, const label *l)
{
    for (size_t i = 0; i < l->swept_count; i++)
        add_column(list, source, l->swept[i].key);
}

/* These are added with their names, which a counter or a swept key then cannot take. */
static void add_named(column_list *list, column_source source, const char *name)
{
    *RB_APPEND(list->store, list->items, list->count) =
        (extra_column){.source = source, .key = name, .name = name};
}

static void add_outcome_columns(column_list *list, const experiment *e)
{
    bool improves = false, post_processes = false;
    for (size_t i = 0; i < e->cell_count; i++) {
        improves |= e->cells[i].planner->keeps_improving;
        post_processes |= rb_post_wanted(&e->cells[i].post);
    }
    if (post_processes) {
        add_named(list, FROM_RAW_PATH_LENGTH, RAW_PATH_LENGTH);
        add_named(list, FROM_SEARCH_SECONDS, SEARCH_SECONDS);
        add_named(list, FROM_POST_SECONDS, POST_SECONDS);
    }
    add_named(list, FROM_FIRST_PATH_SECONDS, FIRST_PATH_SECONDS);
    if (improves) {
        add_named(list, FROM_FIRST_PATH_LENGTH, FIRST_PATH_LENGTH);
        add_named(list, FROM_IMPROVEMENT_SECONDS, IMPROVEMENT_SECONDS);
        add_named(list, FROM_IMPROVEMENT_LENGTHS, IMPROVEMENT_LENGTHS);
    }
}

/* Case is ignored, as it is by SQL and by the reader. */
static bool name_taken(const column_list *list, const char *name)
{
    for (size_t i = 0; i < FIXED_COLUMN_COUNT; i++)
        if (strcasecmp(fixed_column_names[i], name) == 0)
            return true;
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].name && strcasecmp(list->items[i].name, name) == 0)
            return true;
    return false;
}

static void name_column(column_list *list, extra_column *column)
{
    static const char *const prefixes[] = {"problem_", "planner_", "counter_"};
    assert(column->source < RB_COUNT_OF(prefixes));
    const char *name = column->key;
    while (name_taken(list, name))
        name = rb_store_format(list->store, "%s%s", prefixes[column->source], name);
    column->name = name;
}

column_layout columns_of_experiment(rb_store *store, const experiment *e)
{
    column_list list = {.store = store};
    for (size_t i = 0; i < e->cell_count; i++)
        add_swept(&list, FROM_PROBLEM_SWEEP, &e->cells[i].problem_label);
    for (size_t i = 0; i < e->cell_count; i++)
        add_swept(&list, FROM_PLANNER_SWEEP, &e->cells[i].planner_label);
    const size_t swept_count = list.count;
    for (size_t i = 0; i < e->cell_count; i++)
        for (const rb_counter *counter = e->cells[i].planner->counters; counter && counter->name; counter++)
            add_column(&list, FROM_COUNTER, counter->name);
    const size_t counters_end = list.count;
    add_outcome_columns(&list, e);

    /* Counters are named first, so that a metric keeps its name whatever is swept beside it. */
    for (size_t i = swept_count; i < counters_end; i++)
        name_column(&list, &list.items[i]);
    for (size_t i = 0; i < swept_count; i++)
        name_column(&list, &list.items[i]);
    return (column_layout){list.items, list.count};
}

const char *const *metric_names_of(rb_store *store, const cell *cells, size_t cell_count)
{
    const column_layout layout =
        columns_of_experiment(store, &(experiment){.cells = cells, .cell_count = cell_count});
    rb_name_list names = {0};
    rb_name_list_add(store, &names, SUCCESS_METRIC);
    for (size_t column = COLUMN_SECONDS; column <= COLUMN_MEMORY_BYTES; column++)
        rb_name_list_add(store, &names, fixed_column_names[column]);
    for (const extra_column *c = layout.extras; c < layout.extras + layout.extra_count; c++)
        if (!column_is_swept(c) && !column_is_list(c))
            rb_name_list_add(store, &names, c->name);
    return rb_name_list_end(store, &names);
}

double budget_limit_on(const rb_budget *budget, const char *metric)
{
    double limit = NAN;
    if (strcmp(metric, fixed_column_names[COLUMN_SECONDS]) == 0 || strcmp(metric, FIRST_PATH_SECONDS) == 0)
        limit = budget->seconds;
    else if (strcmp(metric, fixed_column_names[COLUMN_ITERATIONS]) == 0)
        limit = (double)budget->iterations;
    else if (strcmp(metric, fixed_column_names[COLUMN_NODES]) == 0)
        limit = (double)budget->nodes;
    return limit == 0 ? INFINITY : limit;
}

bool metric_is_budgeted(const char *metric)
{
    return !isnan(budget_limit_on(&(rb_budget){0}, metric));
}

bool metric_is_length(const char *metric)
{
    const char *name = fixed_column_names[COLUMN_PATH_LENGTH], *found = strstr(metric, name);
    return found && strcmp(found, name) == 0;
}

bool column_is_swept(const extra_column *column)
{
    return column->source == FROM_PROBLEM_SWEEP || column->source == FROM_PLANNER_SWEEP;
}

bool column_is_list(const extra_column *column)
{
    return column->source == FROM_IMPROVEMENT_SECONDS || column->source == FROM_IMPROVEMENT_LENGTHS;
}

const char *column_swept_value(const extra_column *column, const cell *c)
{
    return label_value(column->source == FROM_PROBLEM_SWEEP ? &c->problem_label : &c->planner_label,
                       column->key);
}

size_t column_counter_index(const extra_column *column, const cell *c)
{
    const rb_counter *counters = c->planner->counters;
    for (size_t i = 0; counters && counters[i].name; i++)
        if (strcmp(counters[i].name, column->key) == 0)
            return i;
    return RB_MAX_COUNTERS;
}
