/* The parts of rrtbench/maths.h that vector kernels share with it. */
#ifndef RB_BASE_MATHS_H
#define RB_BASE_MATHS_H

#include <math.h>

#include "rrtbench/maths.h"

/* Adding this and taking it away again rounds to a whole number, which the sum holds in its low bits. */
#define RB_ROUNDER 0x1.8p52

/* pi/2 in two parts; the first has 33 bits, so its product with a count of quarter turns is exact. */
#define RB_HALF_PI_HIGH 0x1.921fb544p0
#define RB_HALF_PI_LOW 0x1.0b4611a626331p-34

/* Taylor series on [-pi/4, pi/4] with z = r * r. Macros, so that vector kernels share them. */
#define RB_SIN_SERIES(r, z) \
    ((r) + \
     (r) * (z) * \
         (-1.0 / 6 + \
          (z) * (1.0 / 120 + (z) * (-1.0 / 5040 + \
                                    (z) * (1.0 / 362880 + (z) * (-1.0 / 39916800 + \
                                                                 (z) * (1.0 / 6227020800 + \
                                                                        (z) * (-1.0 / 1307674368000))))))))
#define RB_COS_SERIES(z) \
    (1.0 + \
     (z) * (-1.0 / 2 + \
            (z) * (1.0 / 24 + \
                   (z) * (-1.0 / 720 + (z) * (1.0 / 40320 + (z) * (-1.0 / 3628800 + \
                                                                   (z) * (1.0 / 479001600 + \
                                                                          (z) * (-1.0 / 87178291200))))))))

/* rb_wrap_angle without its clamp, so rounding may leave the result just outside [-pi, pi]. */
static inline double rb_less_whole_turns(double angle)
{
    const double turns = (angle * (1 / RB_TAU) + RB_ROUNDER) - RB_ROUNDER;
    return angle - turns * RB_TAU;
}

#endif
