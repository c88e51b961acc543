#include "problems/vehicle/mesh_body.h"

#include "collision/mesh/query.h"
#include "collision/mesh/sweep.h"
#include "problems/rigid_body/rigid.h"

/* A pose and a step are a rigid body's state and edge, so that problem lends its verifier and drawing. */
typedef struct mesh_body {
    rb_vehicle_body body;
    const rb_rigid *rigid;
} mesh_body;

static const rb_rigid *rigid_of(const rb_vehicle_body *body)
{
    return ((const mesh_body *)body)->rigid;
}

static rb_mesh_scene scene_of(const rb_body_query *query)
{
    return rb_rigid_scene(rigid_of(query->body), query->simd, query->deadline);
}

static rb_pose pose_of(const rb_body_query *query, const double *numbers)
{
    return rb_rigid_pose(rigid_of(query->body), numbers);
}

static double clearance(const rb_body_query *query, const double *pose, double limit)
{
    const rb_mesh_scene scene = scene_of(query);
    const rb_pose placed = pose_of(query, pose);
    ++*query->checks;
    return rb_mesh_distance_bound(&scene, &placed, limit);
}

static bool within(const rb_body_query *query, const double *pose, double distance)
{
    const rb_mesh_scene scene = scene_of(query);
    const rb_pose placed = pose_of(query, pose);
    ++*query->checks;
    return rb_rigid_within(rigid_of(query->body), &scene, &placed, distance);
}

static bool step_free(const rb_body_query *query, const double *from, const double *to)
{
    const rb_mesh_scene scene = scene_of(query);
    const rb_pose start = pose_of(query, from), end = pose_of(query, to);
    const rb_sweep_result sweep =
        rb_mesh_sweep(&scene, &start, &end, (rb_clearance_band){query->margin / 2, query->margin});
    *query->checks += sweep.pieces;
    return sweep.clear;
}

static bool pose_clear(const rb_vehicle_body *body, const double *pose, double gap, rb_error *why)
{
    return rb_rigid_verifier.state_clear(&rigid_of(body)->problem, pose, gap, why);
}

static bool step_clear(const rb_vehicle_body *body, const double *from, const double *to, double tolerance,
                       rb_error *why)
{
    return rb_rigid_edge_clear_by(&rigid_of(body)->problem, from, to, tolerance, why);
}

static void draw_world(const rb_vehicle_body *body, rb_canvas *canvas)
{
    const rb_rigid_body_settings *s = &rigid_of(body)->settings;
    rb_body_draw(s->world, &RB_POSE_IDENTITY, s->planar, RB_ROLE_OBSTACLE, "obstacle", canvas);
}

static void draw_body(const rb_vehicle_body *body, const double *pose, rb_canvas *canvas)
{
    rb_rigid_drawing.robot(&rigid_of(body)->problem, pose, canvas);
}

const rb_vehicle_body *rb_mesh_body_create(rb_store *store, const rb_rigid_body_settings *settings)
{
    static const rb_vehicle_body_ops ops = {.clearance = clearance,
                                            .within = within,
                                            .step_free = step_free,
                                            .pose_clear = pose_clear,
                                            .step_clear = step_clear,
                                            .draw_world = draw_world,
                                            .draw_body = draw_body};
    mesh_body *body = RB_NEW(store, mesh_body, 1);
    body->body = (rb_vehicle_body){.ops = &ops, .reach = settings->robot->bvh->reach, .exact = false};
    body->rigid = rb_rigid_of(rb_rigid_body_create(store, settings));
    return &body->body;
}
