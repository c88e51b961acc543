/* What a kind's `define` says of one problem. */
#ifndef RB_PROBLEMS_CUSTOM_DEFINITION_H
#define RB_PROBLEMS_CUSTOM_DEFINITION_H

#include "io/loader.h"
#include "trial/problem.h"

enum { RB_CUSTOM_MAX_NUMBERS = 10000, RB_CUSTOM_MAX_GOALS = 10000 }; /* numbers in a state, or in a control */

typedef struct rb_given_state {
    double *numbers; /* NULL if it was not given */
    size_t size;
    double tolerance;
} rb_given_state;

/* Set the first three members and zero the rest. */
struct rb_definition {
    rb_loader *loader;
    const rb_yaml *map;
    const char *kind_name;
    bool failed; /* the loader's error holds the first mistake */

    rb_part *parts;
    size_t part_count, size;
    double *lower, *upper;
    bool *wraps;
    bool any_wraps;

    rb_given_state start, *goals;
    size_t goal_count;
    rb_dynamics dynamics;   /* with no controls if it was not given */
    rb_workspace workspace; /* likewise with no dimensions */
    double resolution, least_cost_rate;
};

#endif
