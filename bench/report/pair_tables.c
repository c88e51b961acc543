#include "report/pair_tables.h"

#include "stats/units.h"

void table_add_ratio(rb_store *store, table *t, bracket ratio)
{
    const int digits = digits_to_separate(ratio, 1, UNIT_PLAIN);
    table_add_number(store, t, format_bracket(store, ratio, UNIT_PLAIN, digits),
                     bracket_says_nothing(ratio) ? NAN : ratio.least);
    table_add(store, t, format_bracket_interval(store, ratio, UNIT_PLAIN, digits));
}

static void add_keys(rb_store *store, table *t, const planner_pair *p)
{
    table_add(store, t, p->planner->cell->problem.text);
    table_add(store, t, p->planner->cell->planner.text);
    table_add(store, t, p->baseline->cell->planner.text);
}

static void add_count(rb_store *store, table *t, size_t count, size_t out_of)
{
    table_add_number(store, t, rb_store_format(store, "%zu/%zu", count, out_of), (double)count);
}

static void add_rows(rb_store *store, table *t, const summary *s, const problem_pairs *problems,
                     void (*add_row)(rb_store *, table *, const planner_pair *))
{
    for (const problem_pairs *problem = problems; problem < problems + s->problem_count; problem++)
        for (size_t i = 0; i < problem->shown_count; i++)
            add_row(store, t, &problem->pairs[i]);
}

static void add_estimates(rb_store *store, table *t, const planner_pair *p)
{
    add_keys(store, t, p);
    table_add_ratio(store, t, p->time);
    table_add_ratio(store, t, p->mean_time);
    table_add_ratio(store, t, p->nodes);
    table_add_ratio(store, t, p->success);
}

table pair_table(rb_store *store, const summary *s, const problem_pairs *problems)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},
                                           {"over", TABLE_KEY},
                                           TABLE_ESTIMATE("median time"),
                                           TABLE_ESTIMATE("restricted mean time"),
                                           TABLE_ESTIMATE("median nodes"),
                                           TABLE_ESTIMATE("success rate")};
    table t = {.title = "Each planner's value over that of a faster one", TABLE_COLUMNS(columns)};
    add_rows(store, &t, s, problems, add_estimates);
    table_add_note(store, &t,
                   "These are ratios of the values under Results. An interval that includes 1 shows no "
                   "difference. Intervals are not corrected for the number of pairs.");
    return t;
}

static void add_scenes(rb_store *store, table *t, const planner_pair *p)
{
    if (p->scenes.count == 0)
        return;
    add_keys(store, t, p);
    add_count(store, t, p->scenes.slower, p->scenes.count);
    add_count(store, t, p->scenes.faster, p->scenes.count);
    table_add_ratio(store, t, p->scenes.time);
    table_add_ratio(store, t, p->scenes.nodes);
}

table scene_pair_table(rb_store *store, const summary *s, const problem_pairs *problems)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},      {"planner", TABLE_KEY},
                                           {"over", TABLE_KEY},         {"slower on", TABLE_NUMBER},
                                           {"faster on", TABLE_NUMBER}, TABLE_ESTIMATE("time"),
                                           TABLE_ESTIMATE("nodes")};
    table t = {.title = "Scene by scene", TABLE_COLUMNS(columns)};
    add_rows(store, &t, s, problems, add_scenes);
    table_add_note(
        store, &t,
        "Each scene gives a ratio of medians, and this is the median of those. Scenes where neither "
        "planner has a median are left out.");
    return t;
}

static void add_lengths(rb_store *store, table *t, const planner_pair *p)
{
    add_keys(store, t, p);
    add_count(store, t, p->lengths.both_solved, p->lengths.both_ran);
    table_add_ratio(store, t, p->lengths.ratio);
}

table length_pair_table(rb_store *store, const summary *s, const problem_pairs *problems)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},
                                           {"over", TABLE_KEY},
                                           {"both solved", TABLE_NUMBER},
                                           TABLE_ESTIMATE("path length")};
    table t = {.title = "Path length on the trials that both solved", TABLE_COLUMNS(columns)};
    add_rows(store, &t, s, problems, add_lengths);
    table_add_note(store, &t,
                   "Each such trial gives a ratio of its two final paths, and this is the median of those.");
    return t;
}
