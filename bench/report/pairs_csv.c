#include "report/pairs_csv.h"

#include "report/csv_rows.h"
#include "support/files.h"

/* Raised only if a column changes its meaning. New columns do not raise it. */
enum { PAIRS_FORMAT = 1 };

static void put_ratio(csv_rows *w, const char *column, bracket ratio)
{
    row_put_number(w, column, "", ratio.least == ratio.most ? ratio.least : NAN);
    row_put_number(w, column, "_at_least", ratio.least);
    row_put_number(w, column, "_at_most", ratio.most);
    row_put_number(w, column, "_low", ratio.low);
    row_put_number(w, column, "_high", ratio.high);
}

static void put_scene_count(csv_rows *w, const char *column, const scene_by_scene *scenes, size_t count)
{
    row_put_number(w, column, "", scenes->count ? (double)count : NAN);
}

static void put_row(csv_rows *w, const planner_pair *p)
{
    row_put_text(w, "problem", "", p->planner->cell->problem.text);
    row_put_text(w, "planner", "", p->planner->cell->planner.text);
    row_put_text(w, "baseline", "", p->baseline->cell->planner.text);
    put_ratio(w, "time_median_ratio", p->time);
    put_ratio(w, "time_mean_restricted_ratio", p->mean_time);
    put_ratio(w, "nodes_median_ratio", p->nodes);
    put_ratio(w, "success_rate_ratio", p->success);
    row_put_number(w, "both_ran", "", (double)p->lengths.both_ran);
    row_put_number(w, "both_solved", "", (double)p->lengths.both_solved);
    put_ratio(w, "path_length_ratio", p->lengths.ratio);
    put_scene_count(w, "scenes", &p->scenes, p->scenes.count);
    put_scene_count(w, "scenes_slower", &p->scenes, p->scenes.slower);
    put_scene_count(w, "scenes_faster", &p->scenes, p->scenes.faster);
    put_ratio(w, "time_scene_ratio", p->scenes.time);
    put_ratio(w, "nodes_scene_ratio", p->scenes.nodes);
    row_put_number(w, "format", "", PAIRS_FORMAT);
    row_end(w);
}

bool pairs_csv_write(const char *path, const summary *s, const problem_pairs *problems, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    csv_rows w = {.csv.stream = file.stream};
    const cell_summary *any = s->cells; /* the header needs a pair, and uses none of its values */
    put_row(&w, &(planner_pair){.planner = any, .baseline = any});
    for (const problem_pairs *problem = problems; problem < problems + s->problem_count; problem++)
        for (size_t i = 0; i < problem->count; i++)
            put_row(&w, &problem->pairs[i]);
    return atomic_file_commit(&file, error);
}
