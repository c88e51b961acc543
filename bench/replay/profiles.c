#include "replay/profiles.h"

#include <assert.h>
#include <math.h>

enum { MOST_NUMBERS = 12, MOST_IN_ONE_COLUMN = 4 };

typedef struct profile_lines {
    rb_store store;
    const char **titles;
    double *series, *dashes;
    size_t count;
    double longest;
} profile_lines;

bool profiles_fit(const rb_problem *problem, const labelled_outcome *trials, size_t count)
{
    bool any_path = false;
    for (size_t i = 0; i < count; i++)
        any_path |= trials[i].outcome->path.count > 1;
    return any_path && !problem->dynamics && problem->space.size <= MOST_NUMBERS;
}

/* Angles are unwrapped, so that their lines do not jump. Gives the path's length. */
static double write_path(FILE *data, const rb_space *space, const rb_path *path)
{
    assert(space->size <= MOST_NUMBERS);
    double along = 0, numbers[MOST_NUMBERS] = {0};
    for (size_t row = 0; row < path->count; row++) {
        const double *state = rb_path_row(path, row);
        along += row > 0 ? rb_space_distance(space, rb_path_row(path, row - 1), state) : 0;
        fprintf(data, "%.9g", along);
        for (size_t i = 0; i < space->size; i++) {
            const bool wraps = space->wraps && space->wraps[i];
            numbers[i] = wraps ? numbers[i] + remainder(state[i] - numbers[i], 2 * M_PI) : state[i];
            fprintf(data, " %.9g", numbers[i]);
        }
        fputc('\n', data);
    }
    fputs("\n\n", data);
    return along;
}

static void add_line(profile_lines *all, figure *f, const rb_space *space, const rb_path *path,
                     const char *planner, size_t series, bool raw)
{
    if (path->count < 2)
        return;
    all->longest = fmax(all->longest, write_path(f->data, space, path));
    all->titles[all->count] = raw ? rb_store_format(&all->store, "%s, raw", planner) : planner;
    all->series[all->count] = (double)series + 1;
    all->dashes[all->count++] = raw ? 2 : 1;
}

bool profiles_draw(figure_set *figures, scene_request r, const labelled_outcome *trials, size_t count,
                   rb_error *error)
{
    figure f;
    if (!figure_open(&f, &figures->plotter, r.name, error))
        return false;
    const rb_space *space = &r.problem->space;
    profile_lines all = {0};
    all.titles = RB_NEW(&all.store, const char *, 2 * count);
    all.series = RB_NEW(&all.store, double, 2 * count);
    all.dashes = RB_NEW(&all.store, double, 2 * count);
    fputs("# a block for each line: distance along the path, then each number of the state\n", f.data);
    for (size_t i = 0; i < count; i++) {
        add_line(&all, &f, space, &trials[i].outcome->path, trials[i].planner, i, false);
        add_line(&all, &f, space, &trials[i].outcome->post.raw_path, trials[i].planner, i, true);
    }
    const size_t columns = space->size > MOST_IN_ONE_COLUMN ? 2 : 1,
                 rows = (space->size + columns - 1) / columns;
    figure_set_text(&f, "heading", r.heading);
    figure_set_texts(&f, "titles", all.titles, all.count);
    figure_set_numbers(&f, "series_of", all.series, all.count);
    figure_set_numbers(&f, "dash_of", all.dashes, all.count);
    figure_set_number(&f, "numbers", (double)space->size);
    figure_set_number(&f, "across", (double)columns);
    figure_set_number(&f, "down", (double)rows);
    figure_set_number(&f, "longest", all.longest);
    figure_set_number(&f, "height", 1.3 + 0.2 * (double)all.count + 1.3 * (double)rows);
    rb_store_free(&all.store);
    return figure_draw_and_list(figures, &f, "profiles.gp", error);
}
