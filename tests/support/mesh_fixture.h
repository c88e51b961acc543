/* Small scenes for the mesh tests, each built for the checker and for the verifier. */
#ifndef TESTS_SUPPORT_MESH_FIXTURE_H
#define TESTS_SUPPORT_MESH_FIXTURE_H

#include "collision/mesh/query.h"
#include "collision/mesh/verifier.h"
#include "speed/support/mesh_scenes.h"

typedef struct mesh_fixture {
    mesh_pair meshes;
    rb_mesh_scene checker; /* at the widest level */
    rb_verifier_scene verifier;
    rb_bounds bounds; /* of the world */
    double size;
} mesh_fixture;

enum { MESH_FIXTURE_KINDS = 6 };

mesh_fixture mesh_fixture_of(rb_store *store, rb_mesh robot, rb_mesh world);
/* Boxes, slivers, a soup with triangles of no area, and those again tiny, huge and far from the origin. */
mesh_fixture random_mesh_fixture(rb_store *store, int kind);
rb_mesh_scene at_level(const mesh_fixture *fixture, int level);
double verifier_distance(const mesh_fixture *fixture, const rb_pose *pose);
rb_pose pose_at(double x, double y, double z);

#endif
