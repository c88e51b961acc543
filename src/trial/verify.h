/* Judging states and paths with a problem's verifier, off the clock. */
#ifndef RB_TRIAL_VERIFY_H
#define RB_TRIAL_VERIFY_H

#include "trial/problem.h"

struct rb_path {
    const double *rows;
    size_t count;
    size_t width; /* the state's size plus the problem's path_extra */
};

static inline const double *rb_path_row(const rb_path *path, size_t row)
{
    return path->rows + row * path->width;
}

/* The sum of its edges' costs, or with dynamics its duration. NaN if that is negative or infinite, as it may
 * be for a path that is not valid: results can hold no such number. */
double rb_path_length(const rb_problem *problem, const rb_path *path);

typedef struct rb_state_text {
    char text[160];
} rb_state_text;

/* For messages: the first few numbers, which are enough to know the state by. */
rb_state_text rb_text_of_state(const rb_space *space, const double *state);

/* Whether the robot touches an obstacle or itself, whatever the bounds. The state must be normalised. */
bool rb_state_collides(const rb_problem *problem, const double *state);
/* Whether a start or goal is within bounds and has the clearance that planners keep. */
bool rb_verify_endpoint(const rb_problem *problem, const double *state, rb_error *why);
/* Whether a path leaves the start, stays within bounds, touches nothing and visits each goal in turn. */
bool rb_verify_path(const rb_problem *problem, const rb_path *path, rb_error *why);

/* For a problem's edge_clear. Judges the state at share `t` of an edge: false if it lies within the
 * tolerance of an obstacle, and otherwise sets `reach` to a further share over which half the tolerance is
 * sure to be kept. The owner embeds this as its first member. */
typedef struct rb_edge_probe {
    bool (*clear_at)(struct rb_edge_probe *probe, double t, double *reach, rb_error *why);
} rb_edge_probe;

/* Conservative advancement from one end of the edge to the other. */
bool rb_verify_advance(rb_edge_probe *probe, rb_error *why);

#endif
