/* What `check` says of an arm: enough for its author to see a mistake in a file. */
#include <stdarg.h>
#include <stdio.h>

#include "problems/urdf_arm/arm.h"

enum { MOST_LISTED = 24 };

typedef struct page {
    rb_store *store;
    const char *text;
} page;

static void RB_PRINTF(2, 3) say(page *p, const char *format, ...)
{
    char piece[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    p->text = rb_store_format(p->store, "%s%s", p->text, piece);
}

/* Whether to write the item that has this many before it. Marks the place where a long list is cut. */
static bool has_room(page *p, size_t before, const char *cut)
{
    if (before == MOST_LISTED)
        say(p, "%s", cut);
    return before < MOST_LISTED;
}

/* Rounds off what is left of a zero after a few rotations. */
static double tidy(double value)
{
    return fabs(value) < 1e-9 ? 0 : value;
}

static void say_point(page *p, rb_point at)
{
    say(p, "[%.4g, %.4g, %.4g]", tidy(at.x), tidy(at.y), tidy(at.z));
}

static void say_shape(page *p, const rb_object *object)
{
    const rb_solid *s = &object->solid;
    const rb_bounds bounds = rb_object_bounds(object);
    if (object->bvh) {
        const rb_cube *cubes = object->bvh->cubes;
        say(p, "%zu %s, spanning ", object->bvh->count,
            !cubes            ? "triangles"
            : cubes->half > 0 ? "cells"
                              : "points");
        say_point(p, rb_vec_sub(bounds.upper, bounds.lower));
    } else if (s->kind != RB_CORE_BOX) {
        say(p, "%s of radius %.4g and length %.4g", s->kind == RB_CORE_CONE ? "cone" : "cylinder", s->half.x,
            2 * s->half.z);
    } else if (rb_solid_is_sphere(s)) {
        say(p, "sphere of radius %.4g", s->radius);
    } else if (s->radius > 0) {
        say(p, "capsule of radius %.4g and length %.4g", s->radius, 2 * s->half.z);
    } else {
        say(p, "box of size ");
        say_point(p, rb_vec_scale(s->half, 2));
    }
    say(p, " at ");
    say_point(p, rb_bounds_centre(bounds));
}

static void say_planned(page *p, const rb_kinematic_model *model)
{
    const rb_space *space = &model->space;
    say(p, "planned joints:\n");
    for (size_t link = 0, k = 0; link < model->settings.robot.link_count; link++) {
        if (!model->settings.planned[link] || !has_room(p, k++, "  ...\n"))
            continue;
        const rb_joint *joint = &model->settings.robot.links[link].joint;
        say(p, "  %s: %s", joint->name, joint->kind == RB_JOINT_PRISMATIC ? "slides" : "turns");
        if (space->wraps && space->wraps[k - 1])
            say(p, " without limit");
        else
            say(p, " from %.4g to %.4g", joint->lower, joint->upper);
        if (rb_space_scale(space, k - 1) != 1)
            say(p, ", weight %g", rb_space_scale(space, k - 1));
        say(p, "\n");
    }
}

static void say_held(page *p, const rb_model_settings *model)
{
    size_t count = 0;
    for (size_t link = 0; link < model->robot.link_count; link++) {
        const rb_joint *joint = &model->robot.links[link].joint;
        if (model->planned[link] || !rb_joint_is_free(joint) || (joint->is_virtual && model->held[link] == 0))
            continue;
        if (has_room(p, count++, ", ..."))
            say(p, "%s%s = %.4g", count == 1 ? "held joints: " : ", ", joint->name, model->held[link]);
    }
    say(p, "%s", count ? "\n" : "");
}

static void say_links(page *p, const rb_kinematic_model *model)
{
    const rb_robot *robot = &model->settings.robot;
    size_t shaped = 0, shapes = 0, moving = 0;
    for (const rb_link_body *body = model->bodies; body < model->bodies + model->body_count; body++) {
        if (robot->links[body->link].role == RB_LINK_PADDED)
            continue;
        shaped++;
        shapes += robot->links[body->link].shapes.count;
        moving += body->segment != 0;
    }
    say(p, "links with shapes: %zu, of which %zu can move; shapes: %zu; pairs of links checked: %zu\n",
        shaped, moving, shapes, model->link_pair_count);
    size_t padded = 0;
    for (const rb_link *link = robot->links; link < robot->links + robot->link_count; link++) {
        padded += link->has_padded_twin;
        if (link->role == RB_LINK_ATTACHED)
            say(p, "attached: '%s', to '%s'\n", link->name, robot->links[link->parent].name);
    }
    if (padded > 0)
        say(p, "links padded or scaled against the obstacles: %zu\n", padded);
    say(p, "tip: '%s'; reach: %.4g\n", robot->links[model->settings.tip].name, model->reach);
}

static void say_obstacles(page *p, const rb_urdf_arm_settings *arm)
{
    say(p, "shapes among the obstacles: %zu\n", arm->obstacles.count);
    for (size_t i = 0; i < arm->obstacles.count && has_room(p, i, "  ...\n"); i++) {
        say(p, "  %s: ", arm->obstacles.items[i].name);
        say_shape(p, &arm->obstacles.items[i]);
        size_t touching = 0;
        for (const rb_link_body *body = arm->model->bodies;
             body < arm->model->bodies + arm->model->body_count; body++) {
            const rb_link *link = &arm->model->settings.robot.links[body->link];
            if (rb_urdf_may_touch(arm, body->link, i) && !link->has_padded_twin &&
                has_room(p, touching++, ", ..."))
                say(p, "%s'%s'", touching == 1 ? "; may touch " : ", ", link->name);
        }
        say(p, "\n");
    }
}

static void say_joint_goal(page *p, const rb_kinematic_model *model, const rb_urdf_goal *goal)
{
    for (size_t link = 0, k = 0, count = 0; link < model->settings.robot.link_count; link++) {
        if (!model->settings.planned[link] || isinf(goal->half[k++]) || !has_room(p, count++, ", ..."))
            continue;
        say(p, "%s%s = %.4g", count == 1 ? "  " : ", ", model->settings.robot.links[link].joint.name,
            goal->middle[k - 1]);
        if (goal->half[k - 1] > 0)
            say(p, " +- %.4g", goal->half[k - 1]);
    }
    if (goal->distance > 0)
        say(p, ", or a distance of %.4g from there", goal->distance);
    say(p, "\n");
}

static void say_carrier(page *p, const rb_robot *robot, size_t frame)
{
    if (frame != RB_NO_LINK)
        say(p, ", in the frame of '%s'", robot->links[frame].name);
    say(p, "\n");
}

static void say_position(page *p, const rb_robot *robot, const rb_position_constraint *position)
{
    say(p, "  the point ");
    say_point(p, position->offset);
    say(p, " of '%s' is in ", robot->links[position->link].name);
    for (size_t i = 0; i < position->regions.count && has_room(p, i, " or ..."); i++) {
        say(p, "%s", i > 0 ? " or " : "");
        say_shape(p, &position->regions.items[i]);
    }
    say_carrier(p, robot, position->frame);
}

static void say_orientation(page *p, const rb_robot *robot, const rb_orientation_constraint *orientation)
{
    say(p, "  '%s' has its x along ", robot->links[orientation->link].name);
    say_point(p, orientation->wanted.axis[0]);
    say(p, " and its z along ");
    say_point(p, orientation->wanted.axis[2]);
    if (orientation->measure == RB_TURN_ANGLE) {
        say(p, ", within %.4g", orientation->tolerance.x);
    } else {
        say(p, ", within %s ", orientation->measure == RB_TURN_EULER ? "Euler angles" : "a rotation vector");
        say_point(p, orientation->tolerance);
    }
    say_carrier(p, robot, orientation->frame);
}

const char *rb_urdf_describe(const rb_problem *problem, rb_store *store)
{
    const rb_urdf_arm_settings *arm = &rb_urdf_arm_of(problem)->settings;
    const rb_robot *robot = &arm->model->settings.robot;
    page p = {store, ""};
    say_planned(&p, arm->model);
    say_held(&p, &arm->model->settings);
    say_links(&p, arm->model);
    say_obstacles(&p, arm);
    for (size_t i = 0; i < arm->goal_count && has_room(&p, i, "or ...\n"); i++) {
        const rb_urdf_goal *goal = &arm->goals[i];
        say(&p, "%s:\n", i == 0 ? "goal" : "or");
        if (goal->middle)
            say_joint_goal(&p, arm->model, goal);
        for (size_t k = 0; k < goal->position_count; k++)
            say_position(&p, robot, &goal->positions[k]);
        for (size_t k = 0; k < goal->orientation_count; k++)
            say_orientation(&p, robot, &goal->orientations[k]);
    }
    return p.text;
}
