#include "planners/retraction/slide.h"

#include <string.h>

#include "planners/retraction/linear.h"

/* So many of the polyhedron's faces are for contacts, and the rest for bounds. */
enum { MAX_CONTACTS = 32 };

/* The search for a move of a step's full size ends after so many rounds, or once it has this share of it. */
enum { FITTING_ROUNDS = 3 };
static const double FULL_ENOUGH = 0.9;

/* A repair aims for gaps of so many standoffs, with a move of at most this share of the step. */
static const double REPAIR_GAP = 3;
static const double REPAIR_LENGTH = 0.25;

/* Features within this share of a step's displacement constrain it. */
static const double LOOKAHEAD = 0.1;
/* The distance has stopped falling when a step would gain less than this share of its length. */
static const double LEAST_GAIN = 0.05;

rb_slider rb_slider_start(rb_trial *trial)
{
    rb_slider s = {.tangent = rb_tangent_start(trial), .contacts.capacity = MAX_CONTACTS};
    s.allowed = rb_polyhedron_start(trial, s.tangent.size);
    s.contacts.gaps = RB_ALLOC(trial, double, MAX_CONTACTS);
    s.contacts.gradients = s.allowed.normals;
    s.limits = rb_move_limits_new(&s.tangent);
    s.whole = rb_move_new(&s.tangent);
    s.wish = rb_move_new(&s.tangent);
    s.move = rb_move_new(&s.tangent);
    return s;
}

/* Turns a contact's gradient into a face's normal, in place. Gives the gap gained by a unit move along it. */
static double make_normal(const rb_slider *s, size_t face)
{
    double *normal = rb_face_normal(&s->allowed, face);
    for (size_t i = 0; i < s->tangent.size; i++)
        normal[i] /= s->tangent.scales[i];
    return rb_make_unit(normal, s->tangent.size);
}

/* How far to move along a face's normal to change its gap by this much, or 0 if no move changes it. */
static double move_for(double change, double slope)
{
    return slope > 0 ? change / slope : 0;
}

/* Plans a repair: a short move that opens the gaps as well as it can, and closes none by more than half. It
 * is not made. `opened` gets the gaps that it would leave. */
static void try_repair(rb_slider *s, const double *slopes, double wanted, double longest, double *opened)
{
    rb_polyhedron *allowed = &s->allowed;
    const double *gaps = s->contacts.gaps;
    double *repair = s->move;
    for (size_t face = 0; face < allowed->count; face++)
        allowed->least[face] = move_for(wanted - gaps[face], slopes[face]);
    rb_compromise(allowed, repair);
    rb_move_clamp(&s->tangent, &s->limits, repair);

    double share = longest / rb_max(rb_norm(repair, allowed->size), longest);
    double changes[MAX_CONTACTS];
    for (size_t face = 0; face < allowed->count; face++) {
        changes[face] = slopes[face] * rb_dot(rb_face_normal(allowed, face), repair, allowed->size);
        if (changes[face] < 0)
            share = rb_min(share, gaps[face] / 2 / -changes[face]);
    }
    for (size_t face = 0; face < allowed->count; face++)
        opened[face] = gaps[face] + share * changes[face];
}

/* A passage may be too tight for the standoff. So each face asks for no more than half of the gap that a
 * repair would give it: the faces can then all be met, with slack. */
static void build_faces(rb_slider *s, double standoff, double step_length)
{
    const size_t count = s->allowed.count = s->contacts.count;
    double slopes[MAX_CONTACTS] = {0}, opened[MAX_CONTACTS] = {0};
    for (size_t face = 0; face < count; face++)
        slopes[face] = make_normal(s, face);
    try_repair(s, slopes, REPAIR_GAP * standoff, REPAIR_LENGTH * step_length, opened);
    for (size_t face = 0; face < count; face++)
        s->allowed.least[face] =
            move_for(rb_min(standoff, opened[face] / 2) - s->contacts.gaps[face], slopes[face]);
}

/* Few bounds ever matter, so one becomes a face only when the move breaks it. True if any did. */
static bool add_broken_bounds(rb_slider *s)
{
    rb_polyhedron *allowed = &s->allowed;
    const size_t before = allowed->count;
    const double rounding = 1e-6 * rb_norm(s->move, allowed->size);
    for (size_t i = 0; i < allowed->size && allowed->count < RB_MAX_FACES; i++) {
        const bool below = s->move[i] < s->limits.low[i] - rounding;
        if (!below && s->move[i] <= s->limits.high[i] + rounding)
            continue;
        double *normal = memset(rb_face_normal(allowed, allowed->count), 0, allowed->size * sizeof *normal);
        normal[i] = below ? 1 : -1;
        allowed->least[allowed->count++] = below ? s->limits.low[i] : -s->limits.high[i];
    }
    return allowed->count > before;
}

/* The best allowed move of a given length is the projection of some share of the whole way, which is sought
 * by scaling. */
static void fit_move(rb_slider *s, const double *from, rb_measured step, double share)
{
    const size_t size = s->tangent.size;
    double amount = 0;
    for (size_t round = 0; round < FITTING_ROUNDS; round++) {
        rb_scale(s->whole, share, size, s->wish);
        do
            rb_project(&s->allowed, s->wish, s->move);
        while (add_broken_bounds(s));
        amount = rb_measure_move(&s->tangent, from, s->move, step.measure);
        if (share == 1 || amount > FULL_ENOUGH * step.amount)
            break;
        share = rb_min(1, share * step.amount / amount);
    }
    if (amount > step.amount)
        rb_scale(s->move, step.amount / amount, size, s->move);
    rb_move_clamp(&s->tangent, &s->limits, s->move);
}

static double gain_of_move(const rb_slider *s)
{
    const size_t size = s->tangent.size;
    memcpy(s->wish, s->whole, size * sizeof *s->wish);
    rb_add_scaled(s->wish, s->move, -1, size);
    return rb_norm(s->whole, size) - rb_norm(s->wish, size);
}

bool rb_slide(rb_slider *slider, const double *from, const double *target, rb_measured step, double *state)
{
    const rb_tangent *tangent = &slider->tangent;
    const double band = RB_CONTACT_BAND * rb_problem_size(tangent->trial);
    rb_move_between(tangent, from, target, slider->whole);
    const double share = rb_min(1, step.amount / rb_measure_edge(tangent->trial, from, target, step.measure));
    const double displacement = share * rb_displacement(tangent->trial, from, target);
    const double length = share * rb_norm(slider->whole, tangent->size);
    if (!(displacement > band))
        return false;

    const double within = rb_max(LOOKAHEAD * displacement, 2 * band);
    rb_closest_features(tangent->trial, from, within, &slider->contacts);
    if (slider->contacts.count == 0) {
        memcpy(state, target, rb_state_size(tangent->trial) * sizeof *state);
        return true;
    }

    rb_move_limits_at(tangent, from, &slider->limits);
    build_faces(slider, rb_max(RB_STANDOFF * displacement, band / 2), length);
    fit_move(slider, from, step, share);
    if (!(gain_of_move(slider) > LEAST_GAIN * length))
        return false;
    rb_move_apply(tangent, from, slider->move, 1, state);
    return true;
}
