#include "replay/controls.h"

#include "draw/motion.h"
#include "trial/dynamics.h"

bool path_has_controls(const rb_problem *problem, const rb_path *path)
{
    return problem->path_extra > 1 && path->count > 1;
}

bool controls_draw(figure_set *g, scene_request r, const rb_path *path, rb_error *error)
{
    figure f;
    if (!figure_open(&f, &g->plotter, r.name, error))
        return false;
    rb_store store = {0};
    const motion m = motion_of(&store, r.problem, path);
    const size_t controls = r.problem->path_extra - 1, last = path->count - 1;
    fputs("# time, then each control from that time on\n", f.data);
    for (size_t row = 0; row <= last; row++) {
        /* No control leaves the last state: the one before it is held to the end. */
        const double *control = rb_path_row(path, row < last ? row : last - 1) + r.problem->space.size;
        fprintf(f.data, "%.9g", m.times[row]);
        for (size_t i = 0; i < controls; i++)
            fprintf(f.data, " %.9g", control[i]);
        fputc('\n', f.data);
    }
    figure_set_text(&f, "heading", r.heading);
    const char **names = RB_NEW(&store, const char *, controls);
    for (size_t i = 0; i < controls; i++)
        names[i] = r.problem->dynamics ? r.problem->dynamics->control_names[i]
                                       : rb_store_format(&store, "control %zu", i + 1);
    figure_set_texts(&f, "names", names, controls);
    figure_set_number(&f, "controls", (double)controls);
    figure_set_number(&f, "duration", m.times[last]);
    figure_set_number(&f, "height", 1.1 + 1.3 * (double)controls);
    rb_store_free(&store);
    return figure_draw_and_list(g, &f, "controls.gp", error);
}
