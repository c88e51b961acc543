#include "planners/continuum/spiral.h"

#include "base/vec3.h"

/* Gauss-Legendre quadrature with ten points: the positive nodes on [-1, 1], and their weights. */
static const double NODES[] = {0.14887433898163122, 0.4333953941292472, 0.6794095682990244,
                               0.8650633666889845, 0.9739065285171717};
static const double WEIGHTS[] = {0.29552422471475287, 0.26926671930999635, 0.21908636251598204,
                                 0.1494513491505806, 0.06667134430868814};

rb_piece rb_line_piece(rb_point from, rb_point to)
{
    const rb_point along = {to.x - from.x, to.y - from.y, 0};
    return (rb_piece){.from = from, .heading = rb_atan2(along.y, along.x), .length = rb_vec_length(along)};
}

double rb_piece_heading(const rb_piece *piece, double along)
{
    const double u = piece->length > 0 ? along / piece->length : 0;
    return piece->heading + piece->deflection * u * u * (3 - 2 * u);
}

rb_point rb_piece_point(const rb_piece *piece, double along)
{
    if (piece->deflection == 0)
        return rb_vec_along(piece->from, rb_unit_at(rb_piece_heading(piece, 0)), along);
    rb_point sum = {0};
    for (size_t i = 0; i < sizeof NODES / sizeof *NODES; i++) {
        const rb_point pair = rb_vec_add(rb_unit_at(rb_piece_heading(piece, along * (1 - NODES[i]) / 2)),
                                         rb_unit_at(rb_piece_heading(piece, along * (1 + NODES[i]) / 2)));
        sum = rb_vec_along(sum, pair, WEIGHTS[i]);
    }
    return rb_vec_along(piece->from, sum, along / 2);
}

double rb_spiral_chord_ratio(double deflection)
{
    const rb_piece along_x = {.heading = -deflection / 2, .length = 1, .deflection = deflection};
    return rb_piece_point(&along_x, 1).x;
}
