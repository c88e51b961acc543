/* OMPL.app's cars: the models behind a .cfg file's `control` key. */
#ifndef RB_IO_OMPLAPP_VEHICLE_H
#define RB_IO_OMPLAPP_VEHICLE_H

#include "io/loader.h"

/* Turns the mapping that a .cfg file gives for a rigid body into a vehicle's. */
bool rb_ompl_make_vehicle(rb_loader *loader, rb_yaml *problem, const rb_yaml *control);

#endif
