#include "run/dry_run.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "run/progress.h"
#include "run/resume.h"
#include "support/display_text.h"
#include "support/notice.h"

static void print_cell_line(const char *problem, size_t width, const char *dof, const char *planner)
{
    printf("%s%*s  %6s  %s\n", problem, (int)(width - display_width(problem)), "", dof, planner);
}

static void print_cells(rb_store *store, const experiment *e)
{
    const char **problems = RB_NEW(store, const char *, e->cell_count);
    size_t width = strlen("problem");
    for (size_t i = 0; i < e->cell_count; i++) {
        problems[i] = display_text(store, e->cells[i].problem_label.text);
        if (display_width(problems[i]) > width)
            width = display_width(problems[i]);
    }
    print_cell_line("problem", width, "dof", "planner");
    for (size_t i = 0; i < e->cell_count; i++)
        print_cell_line(problems[i], width, rb_store_format(store, "%zu", e->cells[i].problem->dof),
                        display_text(store, e->cells[i].planner_label.text));
}

/* Empties the schedule. */
static void print_longest_time(const run_plan *plan, schedule *s)
{
    double seconds = 0, longest = 0;
    task t;
    while (schedule_take(s, &t)) {
        const double limit = plan->experiment->cells[t.cell].budget.seconds;
        if (limit <= 0)
            return;
        seconds += limit;
        longest = fmax(longest, limit);
    }
    if (seconds > 0)
        printf("If every trial used its whole time budget, that would take about %s.\n",
               duration_of(fmax(longest, seconds / (double)plan->placement.worker_count)).text);
}

bool run_describe(rb_store *store, const run_plan *plan, rb_error *error)
{
    schedule s;
    folder_state state;
    if (!schedule_init(&s, store, plan->experiment, plan->shard, error) ||
        !folder_survey(store, plan, &s, &state, error))
        return false;
    const placement *p = &plan->placement;
    for (size_t i = 0; i < p->warning_count; i++)
        notice_warning("%s", p->warnings[i]);
    print_cells(store, plan->experiment);
    printf("\nWould run %" PRIu64 " trial%s on %zu worker%s, into %s", schedule_left(&s),
           plural(schedule_left(&s)), p->worker_count, plural(p->worker_count), plan->folder);
    if (s.done)
        printf(", which holds %" PRIu64 " already", s.done);
    printf(".\n");
    print_longest_time(plan, &s);
    return true;
}
