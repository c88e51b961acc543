/* The Halton sequence of rrtbench/space.h, with a Cranley-Patterson rotation. */
#ifndef RB_SPACE_HALTON_H
#define RB_SPACE_HALTON_H

#include "base/arena.h"
#include "space/space.h"

rb_halton *rb_halton_in(rb_arena *arena, const rb_space *space, rb_rng *rng);

#endif
