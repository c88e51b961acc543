#include "draw/view.h"

#include <math.h>

#include "base/vec3.h"

static rb_point unit_along(axis_index a)
{
    return (rb_point){a == AXIS_X, a == AXIS_Y, a == AXIS_Z};
}

view view_flat(axis_index across, axis_index along)
{
    return (view){.right = unit_along(across), .up = unit_along(along), .across = across, .along = along};
}

view view_oblique(double azimuth, double elevation)
{
    const double turn = azimuth * M_PI / 180, tilt = elevation * M_PI / 180;
    return (view){.right = {cos(turn), sin(turn), 0},
                  .up = {-sin(turn) * sin(tilt), cos(turn) * sin(tilt), cos(tilt)},
                  .oblique = true};
}

static rb_point per_extent(rb_point p, const rb_workspace *box)
{
    const double least = 1e-12;
    return (rb_point){p.x / fmax(box->upper.x - box->lower.x, least),
                      p.y / fmax(box->upper.y - box->lower.y, least),
                      p.z / fmax(box->upper.z - box->lower.z, least)};
}

view view_as_cube(view v, const rb_workspace *box)
{
    v.right = per_extent(v.right, box);
    v.up = per_extent(v.up, box);
    return v;
}

rb_point view_project(const view *v, rb_point p)
{
    return (rb_point){rb_vec_dot(v->right, p), rb_vec_dot(v->up, p), 0};
}
