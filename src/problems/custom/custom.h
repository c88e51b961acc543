/* A problem of a plug-in's kind: what the files of this folder share. */
#ifndef RB_PROBLEMS_CUSTOM_CUSTOM_H
#define RB_PROBLEMS_CUSTOM_CUSTOM_H

#include "trial/dynamics.h"

typedef struct rb_custom {
    rb_problem problem;
    const rb_problem_kind *kind;
    const void *data;
    const rb_goal_ball *goals; /* from rb_define_goal */
    size_t goal_count;
    rb_curves curves;
    rb_checker_ops checker_ops;
    rb_dynamics dynamics;
} rb_custom;

static inline const rb_custom *rb_custom_of(const rb_problem *problem)
{
    return (const rb_custom *)problem;
}

/* An edge, or one step of a control. */
typedef struct rb_custom_motion {
    const double *from, *to;
    const double *control; /* NULL for an edge, or for a step that is only an estimate */
} rb_custom_motion;

/* motions.c: what checker and verifier must agree on. */
/* The most that rb_part_distance can give. */
double rb_custom_part_diameter(const rb_space *space, const rb_part *part, size_t first);
/* How many equal pieces the motion is sampled in, at the problem's resolution. */
size_t rb_custom_pieces(const rb_custom *custom, rb_custom_motion motion);
/* The state at a share of it. */
void rb_custom_state_at(const rb_custom *custom, rb_custom_motion motion, double t, double *state);
/* As rb_simulate. */
size_t rb_custom_simulate(const rb_custom *custom, const double *from, const rb_control *control,
                          double *states);
/* How far the state is outside the nearest of the goal's balls, or inside it if negative. */
double rb_custom_past_goal(const rb_custom *custom, const double *state);

/* checker.c */
rb_checker_ops rb_custom_checker_ops(const rb_problem_kind *kind);
extern const rb_dynamics_ops rb_custom_dynamics_ops;

/* verifier.c */
extern const rb_verifier_ops rb_custom_edge_verifier, rb_custom_control_verifier;

/* drawing.c */
extern const rb_drawing_ops rb_custom_drawing;

/* probes.c: tries the kind's functions on random states, to find broken promises before they spoil results.
 * It also measures how far a random control goes. */
bool rb_custom_probe(rb_custom *custom, rb_error *error);
/* What a solution's edge must pass, since a fault may be too rare for those probes: its cost is finite and
 * not negative, and its curve joins its ends. `scratch` has room for a state. */
bool rb_custom_probe_edge(const rb_custom *custom, const double *from, const double *to, double *scratch,
                          rb_error *error);

#endif
