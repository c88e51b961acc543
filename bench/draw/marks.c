#include "draw/marks.h"

#include <math.h>

#include "base/vec3.h"
#include "draw/outline.h"

#define SMALLEST_DISC 0.006 /* of the panel's width; a smaller one would vanish, and is drawn as a dot */
enum { DISC_SIDES = 48, SMALL_DISC_SIDES = 16 };

/* One panel's strokes, by how they are drawn. */
typedef struct shapes {
    rb_store store;
    strokes areas, faces, lines, edges, dots;
} shapes;

static void add_chain(strokes *list, rb_store *store, const rb_mark *mark, bool closed)
{
    for (size_t i = 1; i < mark->count; i++)
        strokes_add(list, store, mark->points[i - 1], mark->points[i]);
    if (closed)
        strokes_add(list, store, mark->points[mark->count - 1], mark->points[0]);
}

/* In space a disc faces the viewer, as a ball's outline does. */
static void add_disc(shapes *s, const panel *shown, rb_point centre, double radius)
{
    const double share = radius / (shown->high.x - shown->low.x);
    if (!(share > SMALLEST_DISC)) {
        strokes_add(&s->dots, &s->store, centre, centre);
        return;
    }
    rb_point rim[DISC_SIDES];
    const rb_mark disc = {.points = rim, .count = share > 5 * SMALLEST_DISC ? DISC_SIDES : SMALL_DISC_SIDES};
    for (size_t i = 0; i < disc.count; i++) {
        const double angle = 2 * M_PI * (double)i / (double)disc.count;
        rim[i] = rb_vec_add(centre, rb_vec_add(rb_vec_scale(shown->view.right, radius * cos(angle)),
                                               rb_vec_scale(shown->view.up, radius * sin(angle))));
    }
    add_chain(&s->areas, &s->store, &disc, true);
}

static void add_mark(shapes *s, const panel *shown, const rb_mark *mark, bool surface)
{
    if (mark->kind == RB_MARK_LINE) {
        add_chain(&s->lines, &s->store, mark, false);
    } else if (mark->kind == RB_MARK_POLYGON) {
        add_chain(surface ? &s->faces : &s->areas, &s->store, mark, true);
    } else {
        for (size_t i = 0; i < mark->count; i++)
            add_disc(s, shown, mark->points[i], mark->kind == RB_MARK_DISC ? mark->radius : 0);
    }
}

/* Whether polygons are faces of a mesh, of which only the outline is drawn. In the plane, many triangles are
 * taken for one, such as a flat robot's. */
static bool is_surface(const picture *p, pen with, const sketch *marks)
{
    enum { MANY_TRIANGLES = 50 };
    size_t triangles = 0;
    for (size_t i = 0; i < marks->count; i++)
        triangles += marks->marks[i].kind == RB_MARK_POLYGON && marks->marks[i].count == 3;
    return p->box.dimensions == 3 || (with.look != LOOK_NOTE && triangles >= MANY_TRIANGLES);
}

static void add_to_panel(picture *p, size_t index, pen with, const sketch *marks)
{
    const panel *shown = &p->panels[index];
    const bool surface = is_surface(p, with, marks);
    shapes s = {0};
    for (size_t i = 0; i < marks->count; i++)
        add_mark(&s, shown, &marks->marks[i], surface);
    if (surface)
        outline_add(&s.edges, &s.store, marks, &shown->view);

    /* Dropping some faces would leave holes, so if there are too many, only outlines are drawn. */
    if (s.faces.count > with.limit || s.areas.count > with.limit)
        picture_note_thinned(p, with.title);
    if (s.faces.count <= with.limit)
        picture_add_layer(p, index, with, SHAPE_FACES, &s.faces);
    picture_add_layer(p, index, with, s.areas.count <= with.limit ? SHAPE_AREAS : SHAPE_EDGES, &s.areas);
    picture_add_layer(p, index, with, SHAPE_EDGES, &s.edges);
    picture_add_layer(p, index, with, SHAPE_LINES, &s.lines);
    picture_add_layer(p, index, with, SHAPE_DOTS, &s.dots);
    rb_store_free(&s.store);
}

void picture_add_marks(picture *p, pen with, const sketch *s)
{
    for (size_t i = 0; i < p->panel_count; i++)
        add_to_panel(p, i, with, s);
}
