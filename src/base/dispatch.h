/* Choosing vector kernels at run time. A file named *.simd.c is compiled once for each level, and defines
 * a table of functions `const TYPE RB_KERNELS(name)`. Other files pick a table by level. */
#ifndef RB_BASE_DISPATCH_H
#define RB_BASE_DISPATCH_H

#include "base/error.h"

typedef enum rb_simd { RB_SIMD_BASELINE, RB_SIMD_AVX2, RB_SIMD_AVX512 } rb_simd;

#define RB_DECLARE_KERNELS(type, name) extern const type name##_baseline, name##_avx2, name##_avx512
#define RB_PICK_KERNELS(name, level) \
    ((level) == RB_SIMD_AVX512 ? &name##_avx512 : (level) == RB_SIMD_AVX2 ? &name##_avx2 : &name##_baseline)

/* The widest level that this CPU runs. Every level below it runs too. */
rb_simd rb_simd_widest(void);
const char *rb_simd_name(rb_simd level);
/* The level of this name, or the widest for NULL or "". Fails on an unknown name or one the CPU lacks. */
bool rb_simd_choose(const char *name, rb_simd *level, rb_error *error);

#endif
