#include "planners/retraction/picture.h"

#include "trial/trial.h"

void rb_note_line(const rb_trial *trial, const char *title, const double *from, const double *to)
{
    rb_canvas *canvas = trial->spec.canvas;
    if (!canvas)
        return;
    const rb_problem *problem = trial->spec.problem;
    const rb_point ends[] = {problem->drawing->locate(problem, from), problem->drawing->locate(problem, to)};
    canvas->add(canvas, &(rb_mark){RB_MARK_LINE, RB_ROLE_NOTE, title, ends, 2, 0});
}

void rb_note_dot(const rb_trial *trial, const char *title, const double *state)
{
    rb_canvas *canvas = trial->spec.canvas;
    if (!canvas)
        return;
    const rb_point point = trial->spec.problem->drawing->locate(trial->spec.problem, state);
    canvas->add(canvas, &(rb_mark){RB_MARK_DOTS, RB_ROLE_NOTE, title, &point, 1, 0});
}
