#include "experiment/quantity.h"

#include <assert.h>
#include <string.h>

#include "experiment/columns.h"

const char *const estimator_names[ESTIMATOR_COUNT + 1] = {
    "median", "mean-solved", "mean-all",        "success-rate",  "sd-solved",
    "max",    "max-solved",  "mean-restricted", "median-solved", NULL};

const rb_yaml *layered_value(const key_layers *layers, const char *key)
{
    for (size_t i = 0; i < RB_COUNT_OF(layers->maps); i++)
        if (rb_yaml_given(layers->maps[i], key))
            return rb_yaml_given(layers->maps[i], key);
    return NULL;
}

/* ---- Metrics ---- */

/* Consumes this character if it comes next. */
static bool take(const char **text, char sign)
{
    *text += strspn(*text, " ");
    const bool found = **text == sign;
    *text += found;
    return found;
}

static bool parse_sum(rb_store *store, const char **text, metric_sum *sum, bool *is_bare_sum)
{
    const bool bracketed = take(text, '(');
    int sign = 1;
    do {
        *text += strspn(*text, " ");
        const size_t length = strcspn(*text, " +/()");
        if (length == 0)
            return false;
        *RB_APPEND(store, sum->terms, sum->count) =
            (metric_term){rb_store_format(store, "%.*s", (int)length, *text), sign};
        *text += length;
        sign = take(text, '+') ? 1 : -1;
    } while (sign > 0 || take(text, '-'));
    *is_bare_sum |= sum->count > 1 && !bracketed;
    return !bracketed || take(text, ')');
}

static bool parse_metric(rb_store *store, quantity *q, rb_error *error)
{
    const char *text = NULL;
    bool is_bare_sum = false;
    if (!rb_yaml_text(q->metric, &text, error))
        return false;
    bool parsed = parse_sum(store, &text, &q->top, &is_bare_sum);
    if (parsed && take(&text, '/')) /* in a share, a sum needs brackets */
        parsed = parse_sum(store, &text, &q->bottom, &is_bare_sum) && !is_bare_sum;
    if (parsed && !text[strspn(text, " ")])
        return true;
    return rb_yaml_fail(q->metric, error,
                        "a metric is a name, a sum such as `a + b - c`, or a share such as `a / (a + b)`, "
                        "not '%.200s'",
                        q->metric->text);
}

bool estimator_suits(estimator e, const char *metric, rb_error *error)
{
    if (e != ESTIMATOR_MEAN_RESTRICTED || metric_is_budgeted(metric))
        return true;
    return rb_fail(error,
                   "the estimator mean-restricted needs a metric that a budget limits: " FIRST_PATH_SECONDS
                   ", seconds, iterations or nodes, not '%.200s'",
                   metric);
}

static bool read_metric(rb_store *store, const key_layers *layers, quantity *q, rb_error *error)
{
    const rb_yaml *named = layered_value(layers, "estimator");
    size_t index = ESTIMATOR_COUNT;
    if (named && !rb_yaml_choice(named, estimator_names, &index, error))
        return false;
    q->metric = layered_value(layers, "metric");
    if (q->metric ? rb_yaml_is(q->metric, SUCCESS_METRIC) : index == ESTIMATOR_SUCCESS_RATE) {
        q->metric = rb_yaml_new_text(store, SUCCESS_METRIC);
        q->estimator = ESTIMATOR_SUCCESS_RATE;
        return true;
    }
    if (!q->metric)
        return rb_yaml_fail(q->place, error, "a `metric` is needed, such as seconds, nodes or success");
    if (!named)
        return rb_yaml_fail(q->place, error,
                            "an `estimator` is needed, such as mean-solved, mean-all or median");
    if (index == ESTIMATOR_SUCCESS_RATE)
        return rb_yaml_fail(named, error, "the estimator success-rate goes only with the metric success");
    q->estimator = (estimator)index;
    if (!parse_metric(store, q, error))
        return false;
    return estimator_suits(q->estimator, q->metric->text, error) || rb_yaml_fail_at(q->metric, error);
}

/* ---- Quantities ---- */

static bool read_name(const key_layers *layers, const char *key, const rb_yaml **node, rb_error *error)
{
    const char *text = NULL;
    *node = layered_value(layers, key);
    return !*node || rb_yaml_text(*node, &text, error);
}

static bool read_quantity(rb_store *store, const key_layers *layers, quantity *q, rb_error *error)
{
    *q = (quantity){.place = layers->maps[0] ? layers->maps[0] : layers->maps[1]};
    return read_name(layers, "problem", &q->problem, error) &&
           read_name(layers, "planner", &q->planner, error) && read_name(layers, "over", &q->over, error) &&
           read_metric(store, layers, q, error);
}

static const rb_yaml *baseline_keys(rb_store *store, const rb_yaml *baseline, rb_error *error)
{
    if (baseline->kind == RB_YAML_MAP)
        return rb_yaml_keys(baseline, RB_NAMES(QUANTITY_KEYS), error) ? baseline : NULL;
    rb_yaml *map = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), baseline->file, baseline->line);
    rb_yaml_set(store, map, "planner", rb_yaml_copy(store, baseline));
    return map;
}

bool measurement_read(rb_store *store, key_layers layers, measurement *m, rb_error *error)
{
    assert(!layers.maps[0] && layers.maps[1]);
    const rb_yaml *baseline = layered_value(&layers, "baseline");
    *m = (measurement){.has_baseline = baseline != NULL};
    if (!read_quantity(store, &layers, &m->subject, error))
        return false;
    if (!baseline)
        return true;
    layers.maps[0] = baseline_keys(store, baseline, error);
    if (!layers.maps[0] || !read_quantity(store, &layers, &m->baseline, error))
        return false;
    if (!m->subject.over &&
        (estimator_is_maximum(m->subject.estimator) || estimator_is_maximum(m->baseline.estimator)))
        return rb_yaml_fail(baseline, error, "a maximum has no interval, so it cannot be part of a ratio");
    return true;
}
