/* For each claim over a family of scenes, the planner's value against the baseline's on each scene. */
#include "report/figures/kinds.h"

#include <string.h>

#include "support/display_text.h"

enum { LONGEST_TITLE = 62, LONGEST_AXIS_TITLE = 52, TICKS = 6 };

static void put_value(figure_set *figures, figure *f, axis *both, bracket value)
{
    /* A bound of 0 says nothing, and must not make the axes linear. */
    const bool is_bound = value.most > value.least;
    axis_include(figures->store, both, is_bound && value.least == 0 ? NAN : value.least);
    figure_put_amount(f->data, (amount){value.least, is_bound});
}

static const char *side_title(rb_store *store, const quantity *q, const measured_side *side,
                              bool with_problem)
{
    const char *title = side_planner(q, side);
    if (with_problem)
        title = rb_store_format(store, "%s on %s", title, side_problem(store, q, side));
    return display_shortened(store, title, LONGEST_AXIS_TITLE);
}

static void set_titles(rb_store *store, figure *f, const judged_claim *c)
{
    const measurement *m = &c->claim->measured;
    const char *problem = side_problem(store, &m->subject, &c->ours.subject);
    const bool problems_differ = strcmp(problem, side_problem(store, &m->baseline, &c->ours.baseline)) != 0;
    const char *title = estimate_title(store, m->subject.estimator, m->subject.metric->text);
    if (!problems_differ)
        title = rb_store_format(store, "%s: %s", problem, title);
    figure_set_text(f, "heading", display_shortened(store, title, LONGEST_TITLE));
    figure_set_text(f, "x_title", side_title(store, &m->baseline, &c->ours.baseline, problems_differ));
    figure_set_text(f, "y_title", side_title(store, &m->subject, &c->ours.subject, problems_differ));
}

static bool draw_scatter(figure_set *figures, const judged_claim *c, size_t number, rb_error *error)
{
    figure f;
    axis both = {.unit = unit_of_quantity(&c->claim->measured.subject)};
    figures->caption =
        rb_store_format(figures->store, "Claim %zu, with a point for each scene. %s", number, c->statement);
    if (!figure_page_open(figures, &f, rb_store_format(figures->store, "claim-%zu-scenes", number), 0, error))
        return false;
    fputs("# a scene a line: the baseline's value, then the planner's, each with a flag (1: a bound, 2: "
          "never)\n",
          f.data);
    for (const scene_pair *s = c->ours.scenes; s < c->ours.scenes + c->ours.scene_count; s++) {
        if (bracket_is_absent(s->baseline) || bracket_is_absent(s->subject))
            continue;
        put_value(figures, &f, &both, s->baseline);
        put_value(figures, &f, &both, s->subject);
        fputc('\n', f.data);
    }
    set_titles(figures->store, &f, c);
    figure_set_number(&f, "width", 5.2);
    figure_set_number(&f, "height", 5.4);
    fprintf(f.script, "%s\n%s\n", axis_commands(figures->store, &both, 'x', TICKS),
            axis_commands(figures->store, &both, 'y', TICKS));
    return figure_draw(&f, "scatter.gp", error);
}

bool scatter_figures_draw(figure_set *figures, const claim_report *report, rb_error *error)
{
    for (size_t i = 0; i < report->claim_count; i++)
        if (report->claims[i].ours.scene_count > report->claims[i].ours.unknown &&
            !draw_scatter(figures, &report->claims[i], i + 1, error))
            return false;
    return true;
}
