#include "trial/preparation.h"

#include <assert.h>
#include <fenv.h>

#include "base/hash.h"

/* A budget that is set low, to see trials run out of memory, should not stop them from starting. */
enum { LEAST_MEMORY = 64 << 20 };

typedef enum stage { SHAPE, CHUNK, FINISH } stage;

typedef struct call {
    stage stage;
    rb_preparation_shape shape;
    unsigned char *block;
    size_t chunk;
} call;

size_t rb_preparation_memory(const rb_budget *budget)
{
    return budget->memory_bytes > LEAST_MEMORY ? budget->memory_bytes : LEAST_MEMORY;
}

static bool call_within_memory(rb_trial *trial, call *c)
{
    if (setjmp(trial->out_of_memory) != 0)
        return false;
    const rb_preparation *preparation = trial->spec.planner->preparation;
    rb_trial_begin_checks(trial);
    if (c->stage == SHAPE)
        c->shape = preparation->shape(trial, trial->spec.settings);
    else if (c->stage == CHUNK)
        preparation->build_chunk(trial, trial->spec.settings, c->block, c->chunk);
    else if (preparation->finish)
        preparation->finish(trial, trial->spec.settings, c->block);
    return true;
}

static bool call_on_new_trial(const rb_preparer *preparer, call *c)
{
    const rb_trial_spec *given = &preparer->spec;
    assert(given->planner->preparation);
    const rb_trial_spec spec = {.problem = given->problem,
                                .planner = given->planner,
                                .settings = given->settings,
                                .seed = rb_hash_word(rb_hash_word(0, c->shape.seed), c->chunk),
                                .simd = given->simd,
                                .worker_state = given->worker_state};
    rb_trial trial;
    femode_t modes;
    fegetmode(&modes);
    rb_trial_begin(&trial, &spec, preparer->arena);
    const bool fitted = call_within_memory(&trial, c);
    rb_trial_end(&trial);
    fesetmode(&modes);
    return fitted && trial.stop_reason != RB_OUT_OF_MEMORY;
}

bool rb_prepare_shape(const rb_preparer *preparer, rb_preparation_shape *shape)
{
    call c = {.stage = SHAPE};
    const bool fitted = call_on_new_trial(preparer, &c);
    *shape = c.shape;
    return fitted;
}

bool rb_prepare_chunk(const rb_preparer *preparer, const rb_preparation_shape *shape, unsigned char *block,
                      size_t chunk)
{
    assert(chunk < shape->chunk_count);
    return call_on_new_trial(preparer,
                             &(call){.stage = CHUNK, .shape = *shape, .block = block, .chunk = chunk});
}

bool rb_prepare_finish(const rb_preparer *preparer, const rb_preparation_shape *shape, unsigned char *block)
{
    return call_on_new_trial(
        preparer, &(call){.stage = FINISH, .shape = *shape, .block = block, .chunk = shape->chunk_count});
}
