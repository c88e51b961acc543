#include "report/pairs_csv.h"

#include "results/csv_writer.h"
#include "support/files.h"

/* Raised only if a column changes its meaning. New columns do not raise it. */
enum { PAIRS_FORMAT = 1 };

/* The same calls write the header and the rows, so that the two cannot drift apart. */
typedef struct row_writer {
    csv_writer csv;
    bool is_header;
} row_writer;

static void put_number(row_writer *w, const char *column, const char *suffix, double number)
{
    char name[64];
    if (!w->is_header) {
        csv_put_number(&w->csv, number);
        return;
    }
    snprintf(name, sizeof name, "%s%s", column, suffix);
    csv_put_text(&w->csv, name);
}

static void put_ratio(row_writer *w, const char *column, bracket ratio)
{
    put_number(w, column, "", ratio.least == ratio.most ? ratio.least : NAN);
    put_number(w, column, "_at_least", ratio.least);
    put_number(w, column, "_at_most", ratio.most);
    put_number(w, column, "_low", ratio.low);
    put_number(w, column, "_high", ratio.high);
}

static void put_scene_count(row_writer *w, const char *column, const scene_by_scene *scenes, size_t count)
{
    put_number(w, column, "", scenes->count ? (double)count : NAN);
}

static void put_row(row_writer *w, const planner_pair *p)
{
    const bool is_header = w->is_header;
    csv_put_text(&w->csv, is_header ? "problem" : p->planner->cell->problem.text);
    csv_put_text(&w->csv, is_header ? "planner" : p->planner->cell->planner.text);
    csv_put_text(&w->csv, is_header ? "baseline" : p->baseline->cell->planner.text);
    put_ratio(w, "time_median_ratio", p->time);
    put_ratio(w, "time_mean_restricted_ratio", p->mean_time);
    put_ratio(w, "nodes_median_ratio", p->nodes);
    put_ratio(w, "success_rate_ratio", p->success);
    put_number(w, "both_ran", "", (double)p->lengths.both_ran);
    put_number(w, "both_solved", "", (double)p->lengths.both_solved);
    put_ratio(w, "path_length_ratio", p->lengths.ratio);
    put_scene_count(w, "scenes", &p->scenes, p->scenes.count);
    put_scene_count(w, "scenes_slower", &p->scenes, p->scenes.slower);
    put_scene_count(w, "scenes_faster", &p->scenes, p->scenes.faster);
    put_ratio(w, "time_scene_ratio", p->scenes.time);
    put_ratio(w, "nodes_scene_ratio", p->scenes.nodes);
    put_number(w, "format", "", PAIRS_FORMAT);
    csv_end_row(&w->csv);
}

bool pairs_csv_write(const char *path, const summary *s, const problem_pairs *problems, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    row_writer w = {.csv = {.stream = file.stream}, .is_header = true};
    put_row(&w, &(planner_pair){0});
    w.is_header = false;
    for (const problem_pairs *problem = problems; problem < problems + s->problem_count; problem++)
        for (size_t i = 0; i < problem->count; i++)
            put_row(&w, &problem->pairs[i]);
    return atomic_file_commit(&file, error);
}
