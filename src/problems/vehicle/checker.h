/* What one trial keeps of a vehicle. */
#ifndef RB_PROBLEMS_VEHICLE_CHECKER_H
#define RB_PROBLEMS_VEHICLE_CHECKER_H

#include "problems/vehicle/vehicle.h"

typedef struct rb_vehicle_checker {
    rb_checker checker;
    const rb_vehicle *vehicle;
    rb_hull_query query;
} rb_vehicle_checker;

static inline const rb_vehicle_checker *rb_vehicle_checker_of(const rb_checker *checker)
{
    return (const rb_vehicle_checker *)checker;
}

#endif
