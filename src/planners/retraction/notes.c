#include "planners/retraction/notes.h"

void rb_note_line(const rb_trial *trial, const char *title, const double *from, const double *to)
{
    rb_canvas *canvas = rb_trial_canvas(trial);
    if (!canvas)
        return;
    const rb_point ends[] = {rb_projection(trial, from), rb_projection(trial, to)};
    rb_draw(
        canvas,
        &(rb_mark){.kind = RB_MARK_LINE, .role = RB_ROLE_NOTE, .title = title, .points = ends, .count = 2});
}

void rb_note_dot(const rb_trial *trial, const char *title, const double *state)
{
    rb_canvas *canvas = rb_trial_canvas(trial);
    if (!canvas)
        return;
    const rb_point point = rb_projection(trial, state);
    rb_draw(
        canvas,
        &(rb_mark){.kind = RB_MARK_DOTS, .role = RB_ROLE_NOTE, .title = title, .points = &point, .count = 1});
}
