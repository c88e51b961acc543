#include "compare/baseline.h"

#include <inttypes.h>

#include "compare/pairing.h"
#include "experiment/columns.h"
#include "results/csv_writer.h"
#include "support/files.h"

/* A trials.csv that cannot be read counts too, so that it is not overwritten. */
static bool holds_times(rb_store *store, const char *folder)
{
    rb_error ignored;
    if (!path_exists(path_join(store, folder, TRIALS_FILE)))
        return false;
    const results *r = results_read(store, folder, &ignored);
    for (size_t c = 0; r && c < r->cell_count; c++)
        for (size_t i = 0; i < r->cells[c].count; i++)
            if (r->cells[c].metrics[METRIC_SECONDS][i] > 0)
                return true;
    return !r;
}

bool baseline_check(rb_store *store, const results *r, const char *folder, rb_error *error)
{
    if (path_exists(path_join(store, folder, RUN_FILE)) || holds_times(store, folder))
        return rb_fail(error, "%s: the folder holds results that are no baseline", folder);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->count; i++)
            if (c->digest[i] == 0 || trial_ending((trial_ref){c, i}) == ENDED_BY_CLOCK)
                return rb_fail(error, "%s: trial %" PRIu64 " of %s on %s %s", r->folder, c->trial[i],
                               c->planner.text, c->problem.text,
                               c->digest[i] ? "was ended by the clock, and will not repeat: limit iterations"
                                            : "has no digest");
    return true;
}

static void put_trial(csv_writer *out, const result_cell *c, size_t row)
{
    csv_put_text(out, c->problem.text);
    csv_put_text(out, c->planner.text);
    csv_put_count(out, c->dof);
    csv_put_count(out, c->trial[row]);
    csv_put_bits(out, c->seed[row]);
    csv_put_text(out, rb_status_name(c->status[row]));
    csv_put_count(out, 0); /* seconds */
    csv_put_text(out, ""); /* cpu_seconds */
    for (metric_index metric = METRIC_ITERATIONS; metric <= METRIC_PATH_LENGTH; metric++)
        csv_put_number(out, c->metrics[metric][row]);
    csv_put_text(out, ""); /* memory_bytes */
    csv_put_bits(out, c->digest[row]);
    csv_end_row(out);
}

bool baseline_write(rb_store *store, const results *r, const char *folder, rb_error *error)
{
    atomic_file file;
    if (!make_folders(folder, error) ||
        !atomic_file_open(&file, path_join(store, folder, TRIALS_FILE), error))
        return false;
    csv_writer out = {.stream = file.stream};
    for (fixed_column column = COLUMN_PROBLEM; column <= COLUMN_DIGEST; column++)
        csv_put_text(&out, fixed_column_names[column]);
    csv_end_row(&out);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t row = 0; row < c->count; row++)
            put_trial(&out, c, row);
    return atomic_file_commit(&file, error);
}
