#include "collision/mesh/traversal.h"

/* A gap is the result of a few dozen roundings, each at most 2^-24 of the largest length involved. */
#define SLACK_PER_LENGTH (64 * 0x1p-24)

static void to_floats(float to[3], rb_point p)
{
    to[0] = (float)p.x;
    to[1] = (float)p.y;
    to[2] = (float)p.z;
}

static double taxicab_length(rb_point p)
{
    return fabs(p.x) + fabs(p.y) + fabs(p.z);
}

void rb_traversal_start(rb_traversal *traversal, const rb_mesh_scene *scene, const rb_frame *robot,
                        double limit)
{
    const rb_point offset = rb_vec_sub(rb_frame_apply(robot, scene->robot->centre), scene->world->centre);
    to_floats(traversal->from_world.origin, offset);
    to_floats(traversal->from_robot.origin, rb_basis_undo(&robot->basis, rb_vec_scale(offset, -1)));
    for (int i = 0; i < 3; i++) {
        to_floats(traversal->from_world.axis[i], robot->basis.axis[i]);
        for (int k = 0; k < 3; k++)
            traversal->from_robot.axis[k][i] = traversal->from_world.axis[i][k];
    }
    traversal->robot = scene->robot->nodes;
    traversal->world = scene->world->nodes;
    traversal->kernels = RB_PICK_KERNELS(rb_traversal_kernels, scene->level);
    traversal->slack =
        (float)(SLACK_PER_LENGTH * (scene->robot->radius + scene->world->radius + taxicab_length(offset)));
    rb_traversal_set_limit(traversal, limit);
    traversal->deadline = scene->deadline;
    traversal->abandoned = false;
    traversal->stack[0] = (rb_mesh_pair){0, 0, 0};
    traversal->height = traversal->robot && traversal->world ? 1 : 0;
}

void rb_traversal_sweep(rb_traversal *traversal, const rb_mesh_scene *scene, const rb_frame *middle,
                        rb_point shift, rb_point turn, double limit)
{
    rb_traversal_start(traversal, scene, middle, limit);
    const rb_point world_arm = rb_vec_sub(scene->world->centre, middle->origin);
    to_floats(traversal->from_world.spin, turn);
    to_floats(traversal->from_world.drift, rb_vec_add(shift, rb_vec_cross(turn, world_arm)));
    const rb_point spin = rb_basis_undo(&middle->basis, turn);
    to_floats(traversal->from_robot.spin, spin);
    to_floats(traversal->from_robot.drift,
              rb_vec_add(rb_basis_undo(&middle->basis, shift), rb_vec_cross(spin, scene->robot->centre)));

    const double angle = rb_vec_length(turn), reach = scene->robot->reach;
    traversal->sag = (float)(reach * angle * angle / 2);
    to_floats(traversal->from_world.sag, rb_vec_scale(turn, reach * angle / 2));
    to_floats(traversal->from_robot.sag, rb_vec_scale(spin, reach * angle / 2));
    traversal->slack += (float)(angle * (double)traversal->slack +
                                SLACK_PER_LENGTH * (taxicab_length(shift) + angle * reach));
    rb_traversal_set_limit(traversal, limit);
}
