/* The checker's queries on a robot mesh at one pose in a world mesh. Only surfaces count here; interior.h
 * adds the insides of solids. Answers are as exact as doubles allow, and have the same bits at every vector
 * level. Nothing here allocates or changes the scene. */
#ifndef RB_COLLISION_MESH_QUERY_H
#define RB_COLLISION_MESH_QUERY_H

#include "collision/mesh/traversal.h"

/* The closest points of two triangles, in the world's coordinates. */
typedef struct rb_mesh_contact {
    rb_point on_robot, on_world;
    rb_point normal; /* of length 1, from the world toward the robot; zero if they touch */
    double distance;
} rb_mesh_contact;

typedef struct rb_contact_search {
    double within;
    /* Of two contacts, the farther is dropped if its point on the robot is within `merge_distance` of the
     * other's and the cosine between their normals is at least `merge_cosine`. */
    double merge_distance, merge_cosine;
} rb_contact_search;

/* Whether the surfaces cross, or touch to within the rounding of doubles. */
bool rb_mesh_collides(const rb_mesh_scene *scene, const rb_pose *pose);
/* Whether the distance is at most the margin. With a small margin it costs no more than rb_mesh_collides. */
bool rb_mesh_within(const rb_mesh_scene *scene, const rb_pose *pose, double margin);
/* The distance, or `limit` (which may be INFINITY) if that is less. A low limit ends the search early. */
double rb_mesh_distance(const rb_mesh_scene *scene, const rb_pose *pose, double limit);
/* A lower bound on rb_mesh_distance that is cheaper, since it uses floats alone. */
double rb_mesh_distance_bound(const rb_mesh_scene *scene, const rb_pose *pose, double limit);
/* Fills the buffer, nearest first, and gives the count. If it is too small, the farthest are left out. */
size_t rb_mesh_contacts(const rb_mesh_scene *scene, const rb_pose *pose, const rb_contact_search *search,
                        rb_mesh_contact *contacts, size_t capacity);

#endif
