/* Each model's states as seen from the robot's own frame. */
#ifndef RB_PROBLEMS_VEHICLE_FRAMES_H
#define RB_PROBLEMS_VEHICLE_FRAMES_H

#include "problems/vehicle/model.h"

/* The caller fills in the scales. */
rb_local_frame rb_model_frame(rb_model_kind kind);

#endif
