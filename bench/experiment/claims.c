#include "experiment/claims.h"

static bool read_limit(rb_store *store, const rb_yaml *node, double *limit, rb_error *error)
{
    printed_number number = {.value = *limit};
    if (node && !printed_number_read(store, node, &number, error))
        return false;
    *limit = number.value;
    return number.side == BOUND_NONE ||
           rb_yaml_fail(node, error, "`%s` takes a number with no < or >", node->key);
}

static bool read_range(rb_store *store, const rb_yaml *map, expectation *e, rb_error *error)
{
    e->kind = EXPECT_RANGE;
    if (!read_limit(store, rb_yaml_given(map, "at_least"), &e->at_least, error) ||
        !read_limit(store, rb_yaml_given(map, "at_most"), &e->at_most, error))
        return false;
    return e->at_least <= e->at_most || rb_yaml_fail(map, error, "`at_least` is above `at_most`");
}

static bool read_direction(const rb_yaml *node, expectation *e, rb_error *error)
{
    size_t higher = 0;
    e->kind = EXPECT_DIRECTION;
    if (!rb_yaml_choice(node, RB_NAMES("lower", "higher"), &higher, error))
        return false;
    e->ratio.side = higher ? BOUND_ABOVE : BOUND_BELOW;
    return true;
}

static bool read_ratio(rb_store *store, const rb_yaml *node, const rb_yaml *within, expectation *e,
                       rb_error *error)
{
    if (!printed_number_read(store, node, &e->ratio, error))
        return false;
    e->kind = EXPECT_RATIO;
    const double ratio = e->ratio.value;
    if (ratio <= 0)
        return rb_yaml_fail(node, error, "a ratio must be above 0");
    if (within) {
        double factor = 0;
        if (e->ratio.side != BOUND_NONE)
            return rb_yaml_fail(within, error, "`within` cannot go with a ratio that is a bound");
        if (!rb_yaml_real(within, (rb_range){1, INFINITY, true}, &factor, error))
            return false;
        e->kind = EXPECT_RANGE;
        e->at_least = ratio / factor;
        e->at_most = ratio * factor;
        return true;
    }
    if (e->ratio.side == BOUND_NONE && ratio == 1)
        return rb_yaml_fail(node, error,
                            "a ratio of 1 needs `within`, the factor to which the two are alike");
    if ((e->ratio.side == BOUND_BELOW && ratio >= 1) || (e->ratio.side == BOUND_ABOVE && ratio <= 1))
        return rb_yaml_fail(node, error,
                            "this bound gives no side of 1; use `direction`, `at_most` or `at_least`");
    return true;
}

static bool read_expectation(rb_store *store, const rb_yaml *map, claim *c, rb_error *error)
{
    const rb_yaml *ratio = rb_yaml_given(map, "ratio"), *direction = rb_yaml_given(map, "direction");
    const rb_yaml *within = rb_yaml_given(map, "within");
    const bool has_range = rb_yaml_given(map, "at_most") || rb_yaml_given(map, "at_least");
    c->expected = (expectation){.ratio.value = NAN, .at_least = -INFINITY, .at_most = INFINITY};
    if ((ratio != NULL) + (direction != NULL) + has_range != 1)
        return rb_yaml_fail(map, error,
                            "a claim needs just one of `ratio`, `direction`, and `at_most` or `at_least`");
    if (within && !ratio)
        return rb_yaml_fail(within, error, "`within` goes only with `ratio`");
    if (has_range)
        return read_range(store, map, &c->expected, error);
    if (!c->measured.has_baseline)
        return rb_yaml_fail(ratio ? ratio : direction, error, "`%s` needs a `baseline`",
                            ratio ? "ratio" : "direction");
    return ratio ? read_ratio(store, ratio, within, &c->expected, error)
                 : read_direction(direction, &c->expected, error);
}

static bool read_claim(rb_store *store, const rb_yaml *map, const published *paper, claim *c, rb_error *error)
{
    static const char *const keys[] = {"says",        "notes",    "source",   "table", "scene",
                                       QUANTITY_KEYS, "baseline", "over",     "ratio", "within",
                                       "direction",   "at_most",  "at_least", NULL};
    *c = (claim){.says = "", .notes = "", .from = paper->from};
    for (size_t i = 0; i < paper->table_count; i++)
        if (rb_yaml_is(rb_yaml_get(map, "table"), paper->tables[i].from.table))
            c->from = paper->tables[i].from;
    return rb_yaml_keys(map, keys, error) && optional_text_read(map, "says", &c->says, error) &&
           optional_text_read(map, "notes", &c->notes, error) && provenance_read(map, &c->from, error) &&
           measurement_read(store, (key_layers){{NULL, map}}, &c->measured, error) &&
           read_expectation(store, map, c, error);
}

bool claims_read(rb_store *store, const rb_yaml *root, claim_list *list, rb_error *error)
{
    const rb_yaml *claims = rb_yaml_given(root, "claims");
    *list = (claim_list){0};
    if (!published_read(store, rb_yaml_given(root, "published"), &list->published, error) ||
        (claims && !rb_yaml_expect(claims, RB_YAML_LIST, error)))
        return false;
    for (size_t i = 0; claims && i < claims->count; i++)
        if (!read_claim(store, claims->items[i], &list->published, RB_APPEND(store, list->items, list->count),
                        error))
            return false;
    return true;
}
