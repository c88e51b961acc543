#include "collision/mesh/walk.h"

/* A gap comes of a few dozen roundings, each at most 2^-24 of the largest length in play. */
#define SLACK_PER_LENGTH (64 * 0x1p-24)

static void put(float to[3], rb_point p)
{
    to[0] = (float)p.x;
    to[1] = (float)p.y;
    to[2] = (float)p.z;
}

static double taxicab_length(rb_point p)
{
    return fabs(p.x) + fabs(p.y) + fabs(p.z);
}

void rb_walk_start(rb_walk *walk, const rb_mesh_scene *scene, const rb_frame *robot, double limit)
{
    const rb_point offset = rb_vec_sub(rb_frame_apply(robot, scene->robot->centre), scene->world->centre);
    put(walk->from_world.origin, offset);
    put(walk->from_robot.origin, rb_basis_undo(&robot->basis, rb_vec_scale(offset, -1)));
    for (int i = 0; i < 3; i++) {
        put(walk->from_world.axis[i], robot->basis.axis[i]);
        for (int k = 0; k < 3; k++)
            walk->from_robot.axis[k][i] = walk->from_world.axis[i][k];
    }
    walk->robot = scene->robot->nodes;
    walk->world = scene->world->nodes;
    walk->kernels = RB_PICK_KERNELS(rb_walk_kernels, scene->level);
    walk->slack =
        (float)(SLACK_PER_LENGTH * (scene->robot->radius + scene->world->radius + taxicab_length(offset)));
    rb_walk_set_limit(walk, limit);
    walk->opened = 0;
    walk->deadline = scene->deadline;
    walk->abandoned = false;
    walk->stack[0] = (rb_mesh_pair){0, 0, 0};
    walk->height = walk->robot && walk->world ? 1 : 0;
}

void rb_walk_sweep(rb_walk *walk, const rb_mesh_scene *scene, const rb_frame *middle, rb_point shift,
                   rb_point turn, double limit)
{
    rb_walk_start(walk, scene, middle, limit);
    const rb_point world_arm = rb_vec_sub(scene->world->centre, middle->origin);
    put(walk->from_world.spin, turn);
    put(walk->from_world.drift, rb_vec_add(shift, rb_vec_cross(turn, world_arm)));
    const rb_point spin = rb_basis_undo(&middle->basis, turn);
    put(walk->from_robot.spin, spin);
    put(walk->from_robot.drift,
        rb_vec_add(rb_basis_undo(&middle->basis, shift), rb_vec_cross(spin, scene->robot->centre)));

    const double angle = rb_vec_length(turn), reach = scene->robot->reach;
    walk->bend = (float)(reach * angle * angle / 2);
    put(walk->from_world.bend, rb_vec_scale(turn, reach * angle / 2));
    put(walk->from_robot.bend, rb_vec_scale(spin, reach * angle / 2));
    walk->slack +=
        (float)(angle * (double)walk->slack + SLACK_PER_LENGTH * (taxicab_length(shift) + angle * reach));
    rb_walk_set_limit(walk, limit);
}
