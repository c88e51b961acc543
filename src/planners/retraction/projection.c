#include "planners/retraction/projection.h"

#include <string.h>

#include "base/maths.h"
#include "planners/retraction/linear.h"
#include "trial/trial.h"

/* Faces may repeat or depend on one another, and the ridge keeps their system solvable. */
static const double RIDGE = 1e-10;
/* A face counts as broken by more than this share of the problem's scale. */
static const double TOLERANCE = 1e-7;

/* In a compromise, the weight of v's own length against the shortfalls. */
static const double SOFTNESS = 0.05;

/* The faces that the point is held against, and how hard each pushes. */
typedef struct active_set {
    size_t faces[RB_MAX_FACES];
    double pushes[RB_MAX_FACES];
    size_t count;
    bool holds[RB_MAX_FACES];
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
static size_t most_broken(const rb_polyhedron *p, const active_set *active, const double *v, double tolerance)
{
    size_t worst = p->count;
    for (size_t face = 0; face < p->count; face++) {
        const double by = active->holds[face] ? 0 : shortfall(p, face, v);
        if (by > tolerance) {
            tolerance = by;
            worst = face;
        }
    }
    return worst;
}

static void hold(const rb_polyhedron *p, active_set *active, size_t face)
{
    active->faces[active->count] = face;
    active->pushes[active->count++] = 0;
    active->holds[face] = true;
    for (size_t i = 0; i < active->count; i++)
        p->cosines[face * RB_MAX_FACES + active->faces[i]] =
            rb_dot(rb_face_normal(p, face), rb_face_normal(p, active->faces[i]), p->size);
}

/* Keeps the order, since `cosines` has each face against those held before it. */
static void release(active_set *active, size_t index)
{
    active->holds[active->faces[index]] = false;
    active->count--;
    for (size_t i = index; i < active->count; i++) {
        active->faces[i] = active->faces[i + 1];
        active->pushes[i] = active->pushes[i + 1];
    }
}

/* The pushes, of either sign, that put the point on every held face. */
static void solve_held(const rb_polyhedron *p, const active_set *active, const double *wish, double *pushes)
{
    for (size_t i = 0; i < active->count; i++) {
        pushes[i] = shortfall(p, active->faces[i], wish);
        for (size_t j = 0; j <= i; j++)
            p->matrix[i * active->count + j] = p->cosines[active->faces[i] * RB_MAX_FACES + active->faces[j]];
    }
    rb_solve_ridged(p->matrix, active->count, active->ridge, pushes);
}

/* Moves the pushes toward that solution. If a face would have to pull, it is released, and this is false. */
static bool settle(const rb_polyhedron *p, active_set *active, const double *wish)
{
    double wanted[RB_MAX_FACES];
    solve_held(p, active, wish, wanted);
    size_t pulling = active->count;
    double share = 1;
    for (size_t i = 0; i < active->count; i++) {
        const double until_zero = wanted[i] < 0 ? active->pushes[i] / (active->pushes[i] - wanted[i]) : 1;
        if (until_zero < share) {
            share = until_zero;
            pulling = i;
        }
    }
    for (size_t i = 0; i < active->count; i++)
        active->pushes[i] = rb_max(active->pushes[i] + share * (wanted[i] - active->pushes[i]), 0);
    if (pulling == active->count)
        return true;
    release(active, pulling);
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
        const size_t face = most_broken(polyhedron, &active, nearest, tolerance);
        if (face == polyhedron->count)
            return;
        hold(polyhedron, &active, face);
        while (!settle(polyhedron, &active, wish))
            continue;
        memcpy(nearest, wish, size * sizeof *wish);
        for (size_t i = 0; i < active.count; i++)
            rb_add_scaled(nearest, rb_face_normal(polyhedron, active.faces[i]), active.pushes[i], size);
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
