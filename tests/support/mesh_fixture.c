#include "support/mesh_fixture.h"

mesh_fixture mesh_fixture_of(rb_store *store, rb_mesh robot, rb_mesh world)
{
    const rb_bounds bounds = rb_mesh_bounds(world);
    return (mesh_fixture){
        {robot, world},
        {rb_mesh_bvh_build(store, robot), rb_mesh_bvh_build(store, world), rb_simd_widest(), NULL},
        {rb_aabb_tree_build(store, robot), rb_aabb_tree_build(store, world)},
        bounds,
        rb_vec_distance(bounds.lower, bounds.upper)};
}

static mesh_pair random_meshes(rb_store *store, int kind)
{
    static const rb_triangle oddments[] = {{{{0, 0, 0}, {1, 0, 0}, {0.3, 0.8, 0}}},
                                           {{{0, 0, 0.2}, {1, 1, 0.2}, {0.5, 0.5, 0.2}}},
                                           {{{0, 0, 0.4}, {0, 1, 0.4}, {0, 1, 0.4}}},
                                           {{{0.5, 0, 0.5}, {0.5, 0, 0.5}, {0.5, 0, 0.5}}},
                                           {{{-1, 0, 0}, {1, 0, 0.3}, {0, 1e-9, 0.15}}}};
    rb_rng rng = rb_rng_seeded(7);
    const rb_mesh plank = box_mesh(store, (rb_point){-0.4, -0.3, 0.1}, (rb_point){1.2, 0.3, 0.3});
    const rb_mesh ring = ring_mesh(store, 0.1, 5, 6), odd = {oddments, RB_COUNT_OF(oddments)};
    const rb_mesh part = kind == 0 ? plank : kind == 1 ? ring : odd;
    const rb_mesh robot = kind == 2 ? scattered_mesh(store, &rng, odd, 4, 0.5) : part;
    return (mesh_pair){robot, scattered_mesh(store, &rng, part, kind == 1 ? 3 : 15, 3)};
}

mesh_fixture random_mesh_fixture(rb_store *store, int kind)
{
    const mesh_pair meshes = random_meshes(store, kind % 3);
    const double factor = kind == 3 ? 1e-9 : kind == 4 ? 1e10 : 1;
    const rb_point scale = {factor, factor, factor};
    const rb_pose place = pose_at(kind == 5 ? 1e4 : 0, 0, 0);
    return mesh_fixture_of(store, rb_mesh_placed(store, meshes.robot, scale, &RB_POSE_IDENTITY),
                           rb_mesh_placed(store, meshes.world, scale, &place));
}

rb_mesh_scene at_level(const mesh_fixture *fixture, int level)
{
    return (rb_mesh_scene){fixture->checker.robot, fixture->checker.world, (rb_simd)level, NULL};
}

double verifier_distance(const mesh_fixture *fixture, const rb_pose *pose)
{
    rb_verifier_contact nearest;
    return rb_verifier_mesh_nearest(&fixture->verifier, pose, INFINITY, &nearest) ? nearest.gap.distance
                                                                                  : INFINITY;
}

rb_pose pose_at(double x, double y, double z)
{
    return (rb_pose){{x, y, z}, RB_QUAT_IDENTITY};
}
