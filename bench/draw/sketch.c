#include "draw/sketch.h"

#include <string.h>

/* A planner may note something in every iteration of a long trial. */
enum { MOST_POINTS = 4000000 };

static void keep_mark(rb_canvas *canvas, const rb_mark *mark)
{
    sketch *s = (sketch *)canvas;
    if (mark->count == 0)
        return;
    if (s->point_count + mark->count > MOST_POINTS) {
        s->refused++;
        return;
    }
    const char *title = mark->title ? mark->title : "";
    const char *previous = s->count > 0 ? s->marks[s->count - 1].title : "";
    rb_mark *kept = RB_APPEND(s->store, s->marks, s->count);
    *kept = *mark;
    kept->title = strcmp(title, previous) == 0 ? previous : rb_store_text(s->store, title);
    kept->points = rb_store_copy(s->store, mark->points, mark->count, sizeof(rb_point));
    s->point_count += mark->count;
}

sketch sketch_new(rb_store *store)
{
    return (sketch){.canvas = {.add = keep_mark}, .store = store};
}

sketch sketch_of_world(rb_store *store, const rb_problem *problem)
{
    sketch s = sketch_new(store);
    problem->drawing->world(problem, &s.canvas);
    return s;
}

sketch sketch_of_robot(rb_store *store, const rb_problem *problem, const double *state)
{
    sketch s = sketch_new(store);
    problem->drawing->robot(problem, state, &s.canvas);
    return s;
}

sketch sketch_part(const sketch *whole, rb_mark_role role, const char *title)
{
    sketch part = sketch_new(whole->store);
    for (size_t i = 0; i < whole->count; i++) {
        const rb_mark *mark = &whole->marks[i];
        if (mark->role == role && (!title || strcmp(mark->title, title) == 0)) {
            *RB_APPEND(part.store, part.marks, part.count) = *mark;
            part.point_count += mark->count;
        }
    }
    return part;
}
