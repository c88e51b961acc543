#include "report/figures/figures.h"

#include <unistd.h>

#include "report/figures/kinds.h"
#include "report/table_text.h"
#include "support/display_text.h"
#include "support/files.h"

bool report_figures_draw(figure_set *figures, const report_contents *r, rb_error *error)
{
    const summary *s = &r->summary;
    if (!make_folders(figures->plotter.folder, error) || !solved_figure_draw(figures, s, error) ||
        !box_figures_draw(figures, s, error))
        return false;
    for (size_t i = 0; i < r->curves.count; i++)
        if (r->curves.items[i].is_shown && !curve_figure_draw(figures, &r->curves.items[i], error))
            return false;
    for (size_t i = 0; i < r->per_trial.count; i++)
        if (!per_trial_figure_draw(figures, s, results_find_metric(s->results, r->per_trial.items[i]), error))
            return false;
    return cost_figures_draw(figures, s, error) && scatter_figures_draw(figures, &r->claims, error);
}

void report_figures_list(const figure_set *figures)
{
    text_list firsts = {0};
    for (const figure_page *p = figures->pages; p < figures->pages + figures->page_count; p++)
        if (p->is_first)
            *RB_APPEND(figures->store, firsts.items, firsts.count) = p->file;
    const char *names =
        rb_store_format(figures->store, "  %s", text_list_join(figures->store, &firsts, ", "));
    if (figures->page_count > firsts.count)
        names = rb_store_format(figures->store, "%s (%zu pages in all)", names, figures->page_count);
    printf("%s: %s/\n", figures->plotter.gnuplot_absent ? "Figures' scripts and data" : "Figures",
           display_text(figures->store, figures->plotter.folder));
    print_wrapped(names, stdout);
    if (figures->cut_short)
        printf("  A figure stops after %d pages, and lacks the last problems.\n", MOST_PAGES);
    if (figures->plotter.gnuplot_absent)
        fprintf(stderr, "rrtbench: %s\n", gnuplot_absent_message);
}

void report_figures_remove_svgs(const figure_set *figures)
{
    for (size_t i = 0; i < figures->page_count; i++)
        unlink(rb_store_format(figures->store, "%s/%s.svg", figures->plotter.folder, figures->pages[i].file));
}
