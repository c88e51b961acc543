/* A generated snake arm: equal capsules from the origin, whose joints alternate yaw and pitch. All zeros
 * points along +x. Joints 1, 3, 5 and so on turn about their link's z, and the others about its y, so an arm
 * whose even joints are zero lies in the plane z = 0, and a positive pitch turns it downward. */
#ifndef RB_PROBLEMS_URDF_ARM_SNAKE_H
#define RB_PROBLEMS_URDF_ARM_SNAKE_H

#include "io/urdf/robot.h"

enum { RB_SNAKE_MIN_JOINTS = 2, RB_SNAKE_MAX_JOINTS = 1000 };

typedef struct rb_snake {
    size_t joints; /* and as many links, each after its joint */
    double length; /* of the whole arm */
    double radius;
    double joint_limit;
} rb_snake;

/* Its links are base, link1, link2 and so on, and tip; its joints joint1, joint2 and so on. */
rb_robot rb_snake_robot(rb_store *store, const rb_snake *snake);
/* Links whose numbers differ by no more than this never count as touching: they are too near along the arm
 * to be told apart from a tight bend. */
size_t rb_snake_neighbours(const rb_snake *snake);

#endif
