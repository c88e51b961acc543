#include "problems/vehicle/verifier_step.h"

#include <math.h>

typedef struct rates {
    double of[RB_MAX_PLANAR_STATE];
} rates;

static rates rates_at(const rb_physics *physics, const double *x, const double *u)
{
    switch (physics->kind) {
    case RB_UNICYCLE1:
        return (rates){{u[0] * cos(x[2]), u[0] * sin(x[2]), u[1]}};
    case RB_UNICYCLE2:
        return (rates){{x[3] * cos(x[2]), x[3] * sin(x[2]), x[4], u[0], u[1]}};
    case RB_KINEMATIC_CAR:
        return (rates){{u[0] * cos(x[2]), u[0] * sin(x[2]), u[0] * tan(u[1]) / physics->wheelbase}};
    case RB_DYNAMIC_CAR:
        return (rates){
            {x[3] * cos(x[2]), x[3] * sin(x[2]), x[3] * tan(x[4]) / physics->wheelbase, u[0], u[1]}};
    default:
        return (rates){{x[2], x[3], u[0], u[1]}};
    }
}

static rates rates_ahead(const rb_physics *physics, const double *x, const double *u, rates slope, double h)
{
    double ahead[RB_MAX_PLANAR_STATE] = {0};
    for (size_t i = 0; i < rb_model_of(physics->kind)->state_size; i++)
        ahead[i] = x[i] + h * slope.of[i];
    return rates_at(physics, ahead, u);
}

void rb_verifier_step(const rb_physics *physics, const double *from, const double *control, double *to)
{
    const rb_model *model = rb_model_of(physics->kind);
    const double h = physics->step;
    rates slope = rates_at(physics, from, control);
    if (physics->integrator == RB_RUNGE_KUTTA) {
        const rates second = rates_ahead(physics, from, control, slope, h / 2);
        const rates third = rates_ahead(physics, from, control, second, h / 2);
        const rates fourth = rates_ahead(physics, from, control, third, h);
        for (size_t i = 0; i < RB_MAX_PLANAR_STATE; i++)
            slope.of[i] = (slope.of[i] + 2 * second.of[i] + 2 * third.of[i] + fourth.of[i]) / 6;
    }
    for (size_t i = 0; i < model->state_size; i++)
        to[i] = from[i] + h * slope.of[i];
    if (rb_model_has_yaw(model))
        to[RB_YAW] = remainder(to[RB_YAW], 2 * M_PI);
}
