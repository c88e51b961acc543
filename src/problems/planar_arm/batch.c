#include "problems/planar_arm/batch.h"

#include <assert.h>
#include <string.h>

#include "base/maths.h"

/* ---- Laying out the walls, once for each problem ---- */

/* The largest radius, in arm lengths. Floats misplace a circle's edge by about 1e-7 of its radius. */
static const double WIDEST_CIRCLE = 16;

static rb_arm_clipped_wall clip_wall(const rb_arm *arm, const rb_wall *wall)
{
    const double size = arm->settings.length;
    const double inverse = sqrt(wall->inverse_length_squared);
    const double ux = (wall->bx - wall->ax) * inverse, uy = (wall->by - wall->ay) * inverse;
    const double start = ux * wall->ax + uy * wall->ay, end = ux * wall->bx + uy * wall->by;
    const double a = rb_clamp(-size, start, end) - start, b = rb_clamp(size, start, end) - start;
    const double nearest = rb_clamp(0, start, end) - start;
    const double x = wall->ax + nearest * ux, y = wall->ay + nearest * uy;
    const double links_away = (sqrt(x * x + y * y) - wall->radius) / arm->link_length;
    const double middle = (a + b) / 2, half = (b - a) / 2;
    return (rb_arm_clipped_wall){
        .x = (float)((wall->ax + middle * ux) / size),
        .y = (float)((wall->ay + middle * uy) / size),
        .half_x = (float)(half * ux / size),
        .half_y = (float)(half * uy / size),
        .radius = (float)(wall->radius / size),
        .first_link = (uint32_t)rb_clamp(links_away, 0, (double)arm->links),
    };
}

static bool floats_suffice(const rb_arm *arm)
{
    for (size_t w = 0; w < arm->walls.count; w++)
        if (arm->walls.items[w].radius > WIDEST_CIRCLE * arm->settings.length)
            return false;
    return arm->links <= RB_ARM_BATCH_LINKS && arm->settings.tip_radius == 0;
}

const rb_arm_batch_scene *rb_arm_batch_scene_of(rb_store *store, const rb_arm *arm)
{
    if (!floats_suffice(arm))
        return NULL;
    const size_t room = arm->walls.count + RB_ARM_BATCH;
    rb_arm_batch_scene *scene = RB_NEW(store, rb_arm_batch_scene, 1);
    *scene = (rb_arm_batch_scene){.links = arm->links,
                                  .half_link = 0.5F / (float)arm->links,
                                  .self_collision = arm->settings.self_collision,
                                  .segments = {RB_NEW(store, float, room), RB_NEW(store, float, room),
                                               RB_NEW(store, float, room), RB_NEW(store, float, room)},
                                  .circles = RB_NEW(store, rb_arm_clipped_wall, room)};
    uint32_t segments = 0, circles = 0;
    for (uint32_t link = 0; link < arm->links; link++) {
        for (size_t w = 0; w < arm->walls.count; w++) {
            const rb_arm_clipped_wall wall = clip_wall(arm, &arm->walls.items[w]);
            if (wall.first_link != link)
                continue;
            if (wall.radius > 0) {
                scene->circles[circles++] = wall;
                continue;
            }
            scene->segments.x[segments] = wall.x;
            scene->segments.y[segments] = wall.y;
            scene->segments.half_x[segments] = wall.half_x;
            scene->segments.half_y[segments++] = wall.half_y;
        }
        scene->segments_in_reach[link] = segments;
    }
    scene->circles[circles].first_link = UINT32_MAX;
    return scene;
}

/* ---- Checking an edge ---- */

/* Fills in how far each link turns along the edge, and gives the displacement bound. */
static double find_turns(const rb_arm *arm, const double *from, const double *to, float *turns)
{
    double turn = 0, displacement = 0;
    for (size_t k = 0; k < arm->links; k++) {
        turn += rb_arm_wraps(arm) ? rb_less_whole_turns(to[k] - from[k]) : to[k] - from[k];
        displacement += fabs(turn);
        turns[k] = (float)turn;
    }
    return displacement * arm->link_length;
}

/* Tests the poses between the ends. Each batch is spread over the whole edge, so a blocked one mostly fails
 * in the first. */
static bool inner_poses_free(rb_arm_checker *c, const rb_arm_batch_kernels *kernels, const float *headings,
                             const float *turns, size_t pieces)
{
    const size_t poses = pieces - 1, batches = (poses + RB_ARM_BATCH - 1) / RB_ARM_BATCH;
    const float piece = 1 / (float)pieces;
    for (size_t batch = 0; batch < batches; batch++) {
        float shares[RB_ARM_BATCH];
        for (int lane = 0; lane < RB_ARM_BATCH; lane++) {
            const float point = (float)(1 + batch) + (float)lane * (float)batches;
            shares[lane] = point < (float)pieces ? point * piece : 0;
        }
        c->checker.checks += (poses - batch + batches - 1) / batches;
        if (!kernels->batch_free(c->arm->batch_scene, headings, turns, shares) ||
            rb_deadline_passed(&c->checker.deadline, c->arm->links * (2 + c->arm->walls.count / 4)))
            return false;
    }
    return true;
}

static bool middle_crosses(rb_arm_checker *c, const rb_arm_batch_kernels *kernels, const float *headings,
                           const float *turns, size_t pieces)
{
    float middle[RB_ARM_BATCH_LINKS];
    const size_t links = c->arm->links, point = pieces / 2;
    const float share = (float)point / (float)pieces;
    memset(middle + (links - 1) / RB_ARM_BATCH * RB_ARM_BATCH, 0, RB_ARM_BATCH * sizeof *middle);
    for (size_t k = 0; k < links; k++)
        middle[k] = headings[k] - turns[k] * share;
    const bool crosses = kernels->pose_crosses(c->arm->batch_scene, middle);
    c->checker.checks += crosses;
    return crosses;
}

/* Most edges that collide do so at their far end or middle, and one pose is far cheaper to test than a batch.
 * It counts as a check only if it refuses the edge, so a free edge counts each sample once. */
bool rb_arm_batches_free(rb_arm_checker *c, const double *from, const double *to)
{
    assert(c->arm->batch_scene);
    const rb_arm *arm = c->arm;
    const rb_arm_batch_kernels *kernels = RB_PICK_KERNELS(rb_arm_batch_kernels, c->trial->spec.simd);
    float headings[RB_ARM_BATCH_LINKS], turns[RB_ARM_BATCH_LINKS];
    memset(headings + (arm->links - 1) / RB_ARM_BATCH * RB_ARM_BATCH, 0, RB_ARM_BATCH * sizeof *headings);
    double heading = 0;
    for (size_t k = 0; k < arm->links; k++) {
        heading += to[k];
        headings[k] = (float)rb_less_whole_turns(heading);
    }
    if (kernels->pose_crosses(arm->batch_scene, headings)) {
        c->checker.checks++;
        return false;
    }
    const size_t pieces = rb_edge_pieces(find_turns(arm, from, to, turns), arm->problem.edges.resolution);
    if (middle_crosses(c, kernels, headings, turns, pieces))
        return false;
    return inner_poses_free(c, kernels, headings, turns, pieces);
}
