/* The arm's skeleton capability. */
#include "problems/planar_arm/arm.h"

static rb_skeleton pose(rb_checker *checker, const double *state)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm_pose *posed = rb_arm_pose_of(c, state);
    return (rb_skeleton){posed->x, posed->y, c->arm->links, c->arm->settings.length};
}

static rb_side_obstacles flanks(rb_checker *checker, const double *state, size_t first_link)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm_flanks_kernel find = *RB_PICK_KERNELS(rb_arm_find_flanks, c->trial->spec.simd);
    return find(c, rb_arm_pose_of(c, state), first_link);
}

const rb_skeleton_ops rb_arm_skeleton = {.pose = pose, .side_obstacles = flanks};
