/* Which simulator moves each model. */
#include "problems/vehicle/checker.h"
#include "problems/vehicle/planar.h"
#include "problems/vehicle/shuttle.h"

/* One control needs no wide lanes, and every level gives the same bits. */
static size_t simulate_planar(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                              const rb_control *control, double *states)
{
    (void)worker;
    return rb_planar_kernels_baseline.simulate(&rb_vehicle_of(problem)->settings.physics, from, control,
                                               states);
}

static size_t best_planar_control(rb_checker *checker, const double *from, const rb_control *controls,
                                  size_t count, const double *target)
{
    const rb_vehicle_checker *c = rb_vehicle_checker_of(checker);
    return RB_PICK_KERNELS(rb_planar_kernels, c->query.simd)
        ->best_control(&c->vehicle->settings.physics, &checker->problem->space, from, controls, count, target,
                       &checker->deadline);
}

static size_t simulate_shuttle(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                               const rb_control *control, double *states)
{
    (void)problem;
    return rb_shuttle_simulate(worker, from, control, states);
}

void rb_vehicle_connect_simulator(rb_model_kind kind, rb_dynamics_ops *ops)
{
    ops->simulate = kind == RB_SHUTTLE ? simulate_shuttle : simulate_planar;
    ops->best_control = kind == RB_SHUTTLE ? NULL : best_planar_control;
}
