#include "collision/solids/drawing.h"

enum { CYLINDER_SIDES = 12, MOST_CELLS = 1500, MOST_POINTS = 4000, MOST_TRIANGLES = 20000 };

typedef struct mark_style {
    rb_canvas *canvas;
    rb_mark_role role;
    const char *title;
} mark_style;

static void mark(const mark_style *p, rb_mark_kind kind, const rb_point *points, size_t count, double radius)
{
    p->canvas->add(p->canvas, &(rb_mark){kind, p->role, p->title, points, count, radius});
}

/* An outline in the frame's xy plane, extruded along z. */
static void draw_prism(const mark_style *p, const rb_frame *frame, const rb_point *outline, size_t count,
                       double half)
{
    rb_point low[CYLINDER_SIDES] = {{0}}, high[CYLINDER_SIDES] = {{0}};
    for (size_t i = 0; i < count; i++) {
        low[i] = rb_frame_apply(frame, (rb_point){outline[i].x, outline[i].y, -half});
        high[i] = rb_frame_apply(frame, (rb_point){outline[i].x, outline[i].y, half});
    }
    mark(p, RB_MARK_POLYGON, low, count, 0);
    mark(p, RB_MARK_POLYGON, high, count, 0);
    for (size_t i = 0, next = 1; i < count; i++, next = (i + 1) % count)
        mark(p, RB_MARK_POLYGON, (rb_point[]){low[i], low[next], high[next], high[i]}, 4, 0);
}

static rb_point on_circle(size_t side, double radius, double z)
{
    const rb_sin_cos turn = rb_sincos(RB_TAU * (double)side / CYLINDER_SIDES);
    return (rb_point){radius * turn.cos, radius * turn.sin, z};
}

static void draw_cylinder(const mark_style *p, const rb_frame *frame, double radius, double half)
{
    rb_point outline[CYLINDER_SIDES];
    for (size_t i = 0; i < CYLINDER_SIDES; i++)
        outline[i] = on_circle(i, radius, 0);
    draw_prism(p, frame, outline, CYLINDER_SIDES, half);
}

static void draw_cone(const mark_style *p, const rb_frame *frame, double radius, double half)
{
    const rb_point apex = rb_frame_apply(frame, (rb_point){0, 0, half});
    rb_point rim[CYLINDER_SIDES];
    for (size_t i = 0; i < CYLINDER_SIDES; i++)
        rim[i] = rb_frame_apply(frame, on_circle(i, radius, -half));
    mark(p, RB_MARK_POLYGON, rim, CYLINDER_SIDES, 0);
    for (size_t i = 0; i < CYLINDER_SIDES; i++)
        mark(p, RB_MARK_POLYGON, (rb_point[]){rim[i], rim[(i + 1) % CYLINDER_SIDES], apex}, 3, 0);
}

/* A capsule that is no longer than it is thick looks the same as a sphere. A bare point is left out. */
static void draw_solid(const mark_style *p, const rb_solid *s)
{
    if (s->kind == RB_CORE_TRIANGLE) {
        mark(p, RB_MARK_POLYGON, s->triangle.corner, 3, 0);
    } else if (s->kind == RB_CORE_CYLINDER) {
        draw_cylinder(p, &s->frame, s->half.x, s->half.z);
    } else if (s->kind == RB_CORE_CONE) {
        draw_cone(p, &s->frame, s->half.x, s->half.z);
    } else if (s->half.x > 0 || s->half.y > 0) {
        const double x = s->half.x, y = s->half.y;
        draw_prism(p, &s->frame, (rb_point[]){{x, y, 0}, {-x, y, 0}, {-x, -y, 0}, {x, -y, 0}}, 4, s->half.z);
    } else if (s->half.z > s->radius) {
        draw_cylinder(p, &s->frame, s->radius, s->half.z + s->radius / 2);
    } else if (s->radius > 0) {
        mark(p, RB_MARK_DISC, &s->frame.origin, 1, s->radius);
    }
}

/* In the BVH's order, every nth part is an even sample of the object. */
static void draw_as_dots(const mark_style *p, const rb_object *object)
{
    const size_t count = object->bvh->count, stride = (count - 1) / MOST_POINTS + 1;
    for (size_t i = 0; i < count; i += stride) {
        const rb_solid part = rb_object_part(object, i);
        const rb_point centre = rb_solid_ball(&part).centre;
        mark(p, RB_MARK_DOTS, &centre, 1, 0);
    }
}

static bool too_fine_for_faces(const rb_part_bvh *bvh)
{
    return bvh->cubes ? bvh->cubes[0].half == 0 || bvh->count > MOST_CELLS : bvh->count > MOST_TRIANGLES;
}

void rb_object_draw(const rb_object *object, rb_mark_role role, const char *title, rb_canvas *canvas)
{
    const mark_style p = {canvas, role, title};
    if (object->bvh && too_fine_for_faces(object->bvh)) {
        draw_as_dots(&p, object);
        return;
    }
    for (size_t i = 0; i < rb_object_part_count(object); i++) {
        const rb_solid part = rb_object_part(object, i);
        draw_solid(&p, &part);
    }
}
