#include "speed/peers/fcl_meshes.h"

#include <fcl/geometry/bvh/BVH_model.h>
#include <fcl/narrowphase/collision.h>
#include <fcl/narrowphase/distance.h>

using Model = fcl::BVHModel<fcl::OBBRSSd>;

struct fcl_meshes {
    Model robot, world;
};

static void build(Model &model, const double *coordinates, size_t count)
{
    model.beginModel(static_cast<int>(count), static_cast<int>(3 * count));
    for (const double *c = coordinates; c < coordinates + 9 * count; c += 9)
        model.addTriangle(fcl::Vector3d(c), fcl::Vector3d(c + 3), fcl::Vector3d(c + 6));
    model.endModel();
    model.computeLocalAABB();
}

static fcl::Transform3d transform_of(const double *pose)
{
    fcl::Transform3d transform = fcl::Transform3d::Identity();
    transform.translation() = fcl::Vector3d(pose);
    transform.linear() = fcl::Quaterniond(pose + 3).toRotationMatrix();
    return transform;
}

fcl_meshes *fcl_meshes_new(const double *robot, size_t robot_count, const double *world, size_t world_count)
{
    auto *meshes = new fcl_meshes;
    build(meshes->robot, robot, robot_count);
    build(meshes->world, world, world_count);
    return meshes;
}

void fcl_meshes_free(fcl_meshes *meshes)
{
    delete meshes;
}

// As OMPL.app asks: the default request, which stops at the first contact and does not describe it.
bool fcl_meshes_collide(const fcl_meshes *meshes, const double *pose)
{
    const fcl::CollisionRequestd request;
    fcl::CollisionResultd result;
    return fcl::collide(&meshes->robot, transform_of(pose), &meshes->world, fcl::Transform3d::Identity(),
                        request, result) > 0;
}

double fcl_meshes_distance(const fcl_meshes *meshes, const double *pose)
{
    const fcl::DistanceRequestd request;
    fcl::DistanceResultd result;
    return fcl::distance(&meshes->robot, transform_of(pose), &meshes->world, fcl::Transform3d::Identity(),
                         request, result);
}
