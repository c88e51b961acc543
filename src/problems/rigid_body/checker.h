/* What a trial keeps for a rigid body's checks and contacts. */
#ifndef RB_PROBLEMS_RIGID_BODY_CHECKER_H
#define RB_PROBLEMS_RIGID_BODY_CHECKER_H

#include "collision/mesh/traversal.h"
#include "problems/rigid_body/rigid.h"

typedef struct rb_rigid_checker {
    rb_checker checker;
    rb_trial *trial;
    struct rb_remembered_state *remembered; /* for contacts, by hash; made when first needed */
    const rb_rigid *rigid;
    rb_mesh_scene scene;
    double keep; /* the clearance of all that is called free */
} rb_rigid_checker;

typedef struct rb_rigid_motion {
    rb_pose from, to;
} rb_rigid_motion;

static inline rb_rigid_checker *rb_rigid_checker_of(rb_checker *checker)
{
    return (rb_rigid_checker *)checker;
}

rb_rigid_motion rb_rigid_motion_of(const rb_rigid *rigid, const double *from, const double *to);

#endif
