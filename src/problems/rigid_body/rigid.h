/* What the parts of the rigid-body problem share. */
#ifndef RB_PROBLEMS_RIGID_BODY_RIGID_H
#define RB_PROBLEMS_RIGID_BODY_RIGID_H

#include "collision/mesh/query.h"
#include "problems/rigid_body/rigid_body.h"
#include "trial/contacts.h"

typedef struct rb_rigid {
    rb_problem problem;
    rb_rigid_body_settings settings;
    double diagonal; /* of the bounds */
    rb_part parts[2];
    double lower[RB_SE3_SIZE], upper[RB_SE3_SIZE];
} rb_rigid;

extern const rb_checker_ops rb_rigid_checker_ops;
extern const rb_contact_ops rb_rigid_contacts;
extern const rb_verifier_ops rb_rigid_verifier;
extern const rb_drawing_ops rb_rigid_drawing;

/* The verifier's edge check, with a tolerance of the caller's. */
bool rb_rigid_edge_clear_by(const rb_problem *problem, const double *from, const double *to, double tolerance,
                            rb_error *why);

/* Half a turn between quaternions could go either way, so an edge in the plane turns by at most this. */
#define RB_RIGID_WIDEST_YAW (RB_PI - 1e-9)

static inline const rb_rigid *rb_rigid_of(const rb_problem *problem)
{
    return (const rb_rigid *)problem;
}

static inline rb_pose rb_rigid_pose(const rb_rigid *rigid, const double *s)
{
    if (rigid->settings.planar)
        return (rb_pose){{s[0], s[1], 0}, rb_quat_about((rb_point){0, 0, 1}, s[2])};
    return (rb_pose){{s[0], s[1], s[2]}, {s[3], s[4], s[5], s[6]}};
}

static inline rb_mesh_scene rb_rigid_scene(const rb_rigid *rigid, rb_simd level, rb_deadline *deadline)
{
    return (rb_mesh_scene){rigid->settings.robot->bvh, rigid->settings.world->bvh, level, deadline};
}

/* The checker's test of a pose: whether the surfaces are this near, or one body is inside the other. */
static inline bool rb_rigid_within(const rb_rigid *rigid, const rb_mesh_scene *scene, const rb_pose *pose,
                                   double distance)
{
    return rb_mesh_within(scene, pose, distance) ||
           rb_interiors_overlap(rigid->settings.robot->interior, pose, rigid->settings.world->interior,
                                scene->deadline);
}

/* ---- For checker.c and contacts.c ---- */

typedef struct rb_rigid_checker {
    rb_checker checker;
    rb_trial *trial;
    struct rb_cached_blockers *blocker_cache; /* a hash table by state; made when first needed */
    const rb_rigid *rigid;
    rb_mesh_scene scene;
    double keep; /* the clearance of all that is called free */
} rb_rigid_checker;

typedef struct rb_edge_poses {
    rb_pose from, to;
} rb_edge_poses;

static inline rb_rigid_checker *rb_rigid_checker_of(rb_checker *checker)
{
    return (rb_rigid_checker *)checker;
}

/* In the plane, `to` is placed so that the short way between the two is the way that the yaw turns. */
rb_edge_poses rb_rigid_edge_poses(const rb_rigid *rigid, const double *from, const double *to);

#endif
