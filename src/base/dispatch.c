#include "base/dispatch.h"

#include <string.h>

rb_simd rb_simd_widest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw"))
        return RB_SIMD_AVX512;
    if (__builtin_cpu_supports("avx2"))
        return RB_SIMD_AVX2;
#endif
    return RB_SIMD_BASELINE;
}

const char *rb_simd_name(rb_simd level)
{
    static const char *const names[] = {"baseline", "avx2", "avx512"};
    return names[level];
}

bool rb_simd_choose(const char *name, rb_simd *level, rb_error *error)
{
    const rb_simd widest = rb_simd_widest();
    *level = widest;
    if (!name || !*name)
        return true;
    for (rb_simd named = RB_SIMD_BASELINE; named <= RB_SIMD_AVX512; named++) {
        if (strcmp(name, rb_simd_name(named)) != 0)
            continue;
        if (named > widest)
            return rb_fail(error, "this CPU cannot run %s; its widest is %s", name, rb_simd_name(widest));
        *level = named;
        return true;
    }
    return rb_fail(error, "'%s' is not one of baseline, avx2 and avx512", name);
}
