/* A vehicle's body among its obstacles. A pose is x y yaw, or x y z qx qy qz qw in space. A step between two
 * poses is straight, and turns the short way. Each kind embeds rb_vehicle_body as its first member. */
#ifndef RB_PROBLEMS_VEHICLE_BODY_H
#define RB_PROBLEMS_VEHICLE_BODY_H

#include "trial/problem.h"

typedef struct rb_vehicle_body rb_vehicle_body;

/* One trial's use of a body. */
typedef struct rb_body_query {
    const rb_vehicle_body *body;
    rb_simd simd;
    double margin; /* a free pose is farther than this from every obstacle; a free step keeps half of it */
    uint64_t *checks;
    rb_deadline *deadline; /* past it, nothing has any clearance */
} rb_body_query;

typedef struct rb_vehicle_body_ops {
    /* The checker's. `clearance` is a lower bound, and need not be measured beyond the limit. */
    double (*clearance)(const rb_body_query *query, const double *pose, double limit);
    bool (*within)(const rb_body_query *query, const double *pose, double distance);
    bool (*step_free)(const rb_body_query *query, const double *from, const double *to);

    /* The verifier's, as in rb_verifier_ops. */
    bool (*pose_clear)(const rb_vehicle_body *body, const double *pose, double clearance, rb_error *why);
    bool (*step_clear)(const rb_vehicle_body *body, const double *from, const double *to, double tolerance,
                       rb_error *why);

    void (*draw_world)(const rb_vehicle_body *body, rb_canvas *canvas);
    void (*draw_body)(const rb_vehicle_body *body, const double *pose, rb_canvas *canvas);
} rb_vehicle_body_ops;

struct rb_vehicle_body {
    const rb_vehicle_body_ops *ops;
    double reach; /* a turn of one radian moves the body's outline by no more than this */
    bool exact;   /* a clearance below its limit is the true one */
};

#endif
