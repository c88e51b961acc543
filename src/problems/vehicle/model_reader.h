/* Reading the half of a vehicle that no scene changes: its model, physics, controls and weights. */
#ifndef RB_PROBLEMS_VEHICLE_MODEL_READER_H
#define RB_PROBLEMS_VEHICLE_MODEL_READER_H

#include "io/loader.h"
#include "problems/vehicle/vehicle.h"

#define RB_VEHICLE_MODEL_KEYS \
    "model", "step", "steps", "integrator", "wheelbase", "mass", "inertia", "state_bounds", \
        "control_bounds", "weights", "goal_weights", "goal_tolerance"

/* Fills the model's defaults into the mapping. */
bool rb_read_vehicle_model(rb_loader *loader, rb_yaml *map, rb_vehicle_settings *settings);

#endif
