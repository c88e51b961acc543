/* A vehicle's body among its obstacles. A pose is x y yaw, or x y z qx qy qz qw in space; a step between two
 * poses is straight, and turns the short way. Each kind of hull embeds rb_hull as its first member. */
#ifndef RB_PROBLEMS_VEHICLE_HULL_H
#define RB_PROBLEMS_VEHICLE_HULL_H

#include "trial/problem.h"

typedef struct rb_hull rb_hull;

/* One trial's use of a hull. */
typedef struct rb_hull_query {
    const rb_hull *hull;
    rb_simd simd;
    double margin; /* a free pose is farther than this from every obstacle; a free step keeps half of it */
    uint64_t *checks;
    rb_deadline *deadline; /* past it, nothing has any clearance */
} rb_hull_query;

typedef struct rb_hull_ops {
    /* The fast side. The clearance may be too low, and need not be measured beyond the limit. */
    double (*clearance)(const rb_hull_query *query, const double *pose, double limit);
    bool (*within)(const rb_hull_query *query, const double *pose, double distance);
    bool (*step_free)(const rb_hull_query *query, const double *from, const double *to);

    /* The plain side, as in rb_verifier_ops. */
    bool (*pose_clear)(const rb_hull *hull, const double *pose, double clearance, rb_error *why);
    bool (*step_clear)(const rb_hull *hull, const double *from, const double *to, double tolerance,
                       rb_error *why);

    void (*draw_world)(const rb_hull *hull, rb_canvas *canvas);
    void (*draw_body)(const rb_hull *hull, const double *pose, rb_canvas *canvas);
} rb_hull_ops;

struct rb_hull {
    const rb_hull_ops *ops;
    double reach; /* a turn of one radian moves the body's outline by no more than this */
    bool exact;   /* a clearance below its limit is the true one */
};

#endif
