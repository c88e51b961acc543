#include "planners/retraction/projection.h"

#include <string.h>

#include "planners/retraction/linear.h"

/* Faces may repeat or depend on one another, and the ridge keeps their system solvable. */
static const double RIDGE = 1e-10;
/* A face counts as violated by more than this share of the problem's scale. */
static const double TOLERANCE = 1e-7;

/* In a compromise, the weight of v's own length against the shortfalls. */
static const double SOFTNESS = 0.05;

/* The faces on which the point lies, and their Lagrange multipliers. */
typedef struct active_set {
    size_t faces[RB_MAX_FACES];
    double multipliers[RB_MAX_FACES];
    size_t count;
    bool is_active[RB_MAX_FACES];
    double ridge;
} active_set;

rb_polyhedron rb_polyhedron_start(rb_trial *trial, size_t size)
{
    const size_t square = (size_t)RB_MAX_FACES * RB_MAX_FACES;
    double *numbers = RB_ALLOC(trial, double, 2 * square + RB_MAX_FACES * size);
    double *origin = memset(RB_ALLOC(trial, double, size), 0, size * sizeof *origin);
    return (rb_polyhedron){.size = size,
                           .origin = origin,
                           .cosines = numbers,
                           .matrix = numbers + square,
                           .normals = numbers + 2 * square};
}

static double shortfall(const rb_polyhedron *p, size_t face, const double *v)
{
    return p->least[face] - rb_dot(rb_face_normal(p, face), v, p->size);
}

/* `count` if no face falls short by more than the tolerance. */
static size_t most_violated(const rb_polyhedron *p, const active_set *active, const double *v,
                            double tolerance)
{
    size_t worst = p->count;
    for (size_t face = 0; face < p->count; face++) {
        const double by = active->is_active[face] ? 0 : shortfall(p, face, v);
        if (by > tolerance) {
            tolerance = by;
            worst = face;
        }
    }
    return worst;
}

static void activate(const rb_polyhedron *p, active_set *active, size_t face)
{
    active->faces[active->count] = face;
    active->multipliers[active->count++] = 0;
    active->is_active[face] = true;
    for (size_t i = 0; i < active->count; i++)
        p->cosines[face * RB_MAX_FACES + active->faces[i]] =
            rb_dot(rb_face_normal(p, face), rb_face_normal(p, active->faces[i]), p->size);
}

/* Keeps the order, since `cosines` has each face against those that became active before it. */
static void release(active_set *active, size_t index)
{
    active->is_active[active->faces[index]] = false;
    active->count--;
    for (size_t i = index; i < active->count; i++) {
        active->faces[i] = active->faces[i + 1];
        active->multipliers[i] = active->multipliers[i + 1];
    }
}

/* The multipliers, of either sign, that put the point on every active face. */
static void solve_active(const rb_polyhedron *p, const active_set *active, const double *wish,
                         double *multipliers)
{
    for (size_t i = 0; i < active->count; i++) {
        multipliers[i] = shortfall(p, active->faces[i], wish);
        for (size_t j = 0; j <= i; j++)
            p->matrix[i * active->count + j] = p->cosines[active->faces[i] * RB_MAX_FACES + active->faces[j]];
    }
    rb_solve_ridged(p->matrix, active->count, active->ridge, multipliers);
}

/* Moves the multipliers toward that solution. If one would turn negative, its face is released, and this is
 * false. */
static bool step_multipliers(const rb_polyhedron *p, active_set *active, const double *wish)
{
    double wanted[RB_MAX_FACES];
    solve_active(p, active, wish, wanted);
    size_t negative = active->count;
    double share = 1;
    for (size_t i = 0; i < active->count; i++) {
        const double until_zero =
            wanted[i] < 0 ? active->multipliers[i] / (active->multipliers[i] - wanted[i]) : 1;
        if (until_zero < share) {
            share = until_zero;
            negative = i;
        }
    }
    for (size_t i = 0; i < active->count; i++)
        active->multipliers[i] =
            rb_max(active->multipliers[i] + share * (wanted[i] - active->multipliers[i]), 0);
    if (negative == active->count)
        return true;
    release(active, negative);
    return false;
}

/* Minimises |v - wish|^2 + sum(shortfall^2) / ridge. */
static void minimise(const rb_polyhedron *polyhedron, const double *wish, double ridge, double *nearest)
{
    const size_t size = polyhedron->size;
    const double tolerance = TOLERANCE * rb_norm(wish, size);
    active_set active = {.ridge = ridge};
    memcpy(nearest, wish, size * sizeof *wish);
    /* The method ends by itself in exact arithmetic; the bound is against rounding. */
    for (size_t round = 0; round < 4 * polyhedron->count; round++) {
        const size_t face = most_violated(polyhedron, &active, nearest, tolerance);
        if (face == polyhedron->count)
            return;
        activate(polyhedron, &active, face);
        while (!step_multipliers(polyhedron, &active, wish))
            continue;
        memcpy(nearest, wish, size * sizeof *wish);
        for (size_t i = 0; i < active.count; i++)
            rb_add_scaled(nearest, rb_face_normal(polyhedron, active.faces[i]), active.multipliers[i], size);
    }
}

void rb_project(const rb_polyhedron *polyhedron, const double *wish, double *nearest)
{
    minimise(polyhedron, wish, RIDGE, nearest);
}

void rb_compromise(const rb_polyhedron *polyhedron, double *v)
{
    minimise(polyhedron, polyhedron->origin, SOFTNESS, v);
}
