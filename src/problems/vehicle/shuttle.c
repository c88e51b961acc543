#include "problems/vehicle/shuttle.h"

#include <ode/ode.h>
#include <stdlib.h>

/* ODE aborts on a quaternion that it cannot normalise, so a motion ends long before a step can overflow. */
static const double BLOWN_UP = 1e30;

struct rb_worker_state {
    dWorldID world;
    dBodyID body;
    dThreadingImplementationID threading;
    double step;
};

bool rb_shuttle_start_engine(void)
{
    return dInitODE2(0) != 0;
}

struct rb_worker_state *rb_shuttle_open(const rb_physics *physics)
{
    struct rb_worker_state *w = malloc(sizeof *w);
    /* Worlds share one threading object unless each has its own, and two threads cannot step through it. */
    const bool ready = w && dAllocateODEDataForThread(dAllocateFlagBasicData);
    dThreadingImplementationID threading = ready ? dThreadingAllocateSelfThreadedImplementation() : NULL;
    if (!threading) {
        free(w);
        return NULL;
    }
    *w = (struct rb_worker_state){.world = dWorldCreate(), .threading = threading, .step = physics->step};
    dWorldSetStepThreadingImplementation(w->world, dThreadingImplementationGetFunctions(threading),
                                         threading);
    dWorldSetGravity(w->world, 0, 0, 0);

    dMass mass;
    const double *inertia = physics->inertia;
    dMassSetParameters(&mass, physics->mass, 0, 0, 0, inertia[0], inertia[1], inertia[2], 0, 0, 0);
    w->body = dBodyCreate(w->world);
    dBodySetMass(w->body, &mass);

    /* The first step allocates the world's working memory, which no trial should pay for. */
    dWorldStep(w->world, w->step);
    return w;
}

void rb_shuttle_close(struct rb_worker_state *world)
{
    dWorldSetStepThreadingImplementation(world->world, NULL, NULL);
    dThreadingFreeImplementation(world->threading);
    dWorldDestroy(world->world);
    free(world);
}

/* These are all that a body without joints remembers: each step clears its forces. */
static void set_state(dBodyID body, const double *state)
{
    const double *q = state + RB_SHUTTLE_ROTATION;
    const double *v = state + RB_SHUTTLE_VELOCITY;
    const double *spin = state + RB_SHUTTLE_SPIN;
    dBodySetPosition(body, state[0], state[1], state[2]);
    dBodySetQuaternion(body, (const dQuaternion){q[3], q[0], q[1], q[2]});
    dBodySetLinearVel(body, v[0], v[1], v[2]);
    dBodySetAngularVel(body, spin[0], spin[1], spin[2]);
}

static void get_state(dBodyID body, double *state)
{
    const dReal *position = dBodyGetPosition(body), *q = dBodyGetQuaternion(body);
    const dReal *v = dBodyGetLinearVel(body), *spin = dBodyGetAngularVel(body);
    for (size_t i = 0; i < 3; i++) {
        state[i] = position[i];
        state[RB_SHUTTLE_ROTATION + i] = q[i + 1];
        state[RB_SHUTTLE_VELOCITY + i] = v[i];
        state[RB_SHUTTLE_SPIN + i] = spin[i];
    }
    state[RB_SHUTTLE_ROTATION + 3] = q[0];
}

static bool moderate(const double *numbers, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += fabs(numbers[i]);
    return sum < BLOWN_UP;
}

size_t rb_shuttle_simulate(struct rb_worker_state *world, const double *from, const rb_control *control,
                           double *states)
{
    const double *q = from + RB_SHUTTLE_ROTATION;
    const bool has_rotation = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3] > 0;
    if (!has_rotation || !moderate(from, RB_SHUTTLE_SIZE) || !moderate(control->value, RB_MAX_CONTROL_SIZE))
        return 0;
    set_state(world->body, from);
    for (size_t step = 0; step < control->steps; step++) {
        double *state = states + step * RB_SHUTTLE_SIZE;
        dBodyAddRelForce(world->body, control->value[0], 0, 0);
        dBodyAddRelTorque(world->body, 0, control->value[1], control->value[2]);
        const bool stepped = dWorldStep(world->world, world->step);
        get_state(world->body, state);
        if (!stepped || !moderate(state, RB_SHUTTLE_SIZE))
            return step;
    }
    return control->steps;
}
