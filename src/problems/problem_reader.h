/* Turning a problem's mapping into a problem. Each type has a reader of its own, listed in one table. */
#ifndef RB_PROBLEMS_PROBLEM_READER_H
#define RB_PROBLEMS_PROBLEM_READER_H

#include "io/loader.h"
#include "trial/problem.h"

typedef struct rb_problem_type {
    const char *name;
    const char *const *keys; /* its own; ends with NULL */
    const char *dof_key; /* optional: a key whose count, however briefly written, sets the size of a state */
    /* Gets a mapping with no unknown key, and fills its defaults into it. NULL on bad input. */
    const rb_problem *(*read)(rb_loader *loader, rb_yaml *map, rb_edges edges);
    /* Optional: makes many problems of one entry. Takes the key that asks for it out of `map`, and gives a
     * list with a mapping for each problem, whose keys are laid over the entry's. Each tells itself apart by
     * a `name`, or by `swept: {KEY: TEXT}`, which adds to its label. An empty list leaves the entry as one
     * problem; NULL is bad input. */
    rb_yaml *(*split)(rb_loader *loader, rb_yaml *map);
    /* For a plug-in's kind, in place of `read`. */
    const rb_problem_kind *kind;
    const rb_problem *(*read_kind)(rb_loader *loader, const rb_problem_kind *kind, rb_yaml *map,
                                   rb_edges edges);
} rb_problem_type;

extern const rb_problem_type rb_planar_arm_type;
extern const rb_problem_type rb_point_type;
extern const rb_problem_type rb_rigid_body_type;
extern const rb_problem_type rb_urdf_arm_type;
extern const rb_problem_type rb_vehicle_type;
/* All of those, and then NULL. */
extern const rb_problem_type *const rb_problem_types[];

/* The keys that a problem of any type may have. Ends with NULL. */
extern const char *const rb_problem_common_keys[];

/* Lets this loader read a plug-in's type, which wins over a built-in one of its name. False if another
 * plug-in's has that name. */
bool rb_problem_type_add(rb_loader *loader, const rb_problem_type *type);
/* NULL if none is built in under this name. */
const rb_problem_type *rb_problem_type_named(const char *name);
/* The type that the mapping names, or NULL. */
const rb_problem_type *rb_problem_type_of(rb_loader *loader, const rb_yaml *map);
/* `edges` and `resolution`, filling in their defaults. */
bool rb_read_edges(rb_loader *loader, rb_yaml *map, rb_edges *edges);
/* Of the common keys it reads `type`, `edges` and `resolution`, and the rest are the caller's. Leaves every
 * default in the mapping, and the resolution chosen. */
const rb_problem *rb_problem_read(rb_loader *loader, rb_yaml *map);
/* Fails at the node's line if the state is out of bounds or in collision. `role` is "start" or "goal". */
bool rb_check_endpoint(rb_loader *loader, const rb_problem *problem, const double *state, const rb_yaml *at,
                       const char *role);

#endif
