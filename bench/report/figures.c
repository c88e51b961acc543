#include "report/figures.h"

#include <unistd.h>

#include "report/box_figure.h"
#include "report/claims/scatter.h"
#include "report/cost_figure.h"
#include "report/curve_figure.h"
#include "report/per_trial_figure.h"
#include "report/solved_figure.h"
#include "report/table_text.h"
#include "support/display_text.h"
#include "support/files.h"

bool report_figures_draw(gallery *g, const figure_plan *plan, rb_error *error)
{
    const summary *s = plan->summary;
    if (!make_folders(g->plotter.folder, error) || !solved_figure_draw(g, s, error) ||
        !box_figures_draw(g, s, error))
        return false;
    for (size_t i = 0; i < plan->curves->count; i++)
        if (plan->curves->items[i].is_shown && !curve_figure_draw(g, &plan->curves->items[i], error))
            return false;
    for (size_t i = 0; i < plan->per_trial_count; i++)
        if (!per_trial_figure_draw(g, s, plan->per_trial[i], error))
            return false;
    return cost_figures_draw(g, s, error) && scatter_figures_draw(g, plan->judgement, error);
}

void report_figures_list(const gallery *g)
{
    const char *names = " ";
    for (size_t i = 0; i < g->name_count; i++)
        names = rb_store_format(g->store, "%s %s%s", names, g->names[i], i + 1 < g->name_count ? "," : "");
    if (g->page_count > g->name_count)
        names = rb_store_format(g->store, "%s (%zu pages in all)", names, g->page_count);
    printf("%s: %s/\n", g->plotter.gnuplot_absent ? "Figures' scripts and data" : "Figures",
           display_text(g->store, g->plotter.folder));
    print_wrapped(names, stdout);
    if (g->cut_short)
        printf("  A figure stops after %d pages, and lacks the last problems.\n", MOST_PAGES);
    if (g->plotter.gnuplot_absent)
        fprintf(stderr, "rrtbench: %s\n", gnuplot_absent_message);
}

void report_figures_remove_svgs(const gallery *g)
{
    for (size_t i = 0; i < g->page_count; i++)
        unlink(rb_store_format(g->store, "%s/%s.svg", g->plotter.folder, g->pages[i].file));
}
