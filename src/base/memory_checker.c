#include "base/memory_checker.h"

#if __has_include(<valgrind/memcheck.h>)
#include <valgrind/memcheck.h>
#else
#define VALGRIND_GET_VBITS(start, bits, size) ((void)(start), (void)(bits), 0)
#define VALGRIND_MAKE_MEM_NOACCESS(start, size) 0
#define VALGRIND_MAKE_MEM_UNDEFINED(start, size) 0
#endif

/* NULL unless the sanitizer's library is linked or preloaded. */
#define OPTIONAL __attribute__((weak, visibility("default")))
void __asan_poison_memory_region(const volatile void *start, size_t size) OPTIONAL;
void __asan_unpoison_memory_region(const volatile void *start, size_t size) OPTIONAL;

/* Of valgrind's tools only memcheck answers this request, so those that count instructions see the usual
 * layout. */
static bool under_memcheck(void)
{
    const char byte = 0;
    char validity = 0;
    return VALGRIND_GET_VBITS(&byte, &validity, 1) == 1;
}

bool rb_memory_is_checked(void)
{
    return __asan_poison_memory_region || under_memcheck();
}

void rb_memory_forbid(const void *start, size_t size)
{
    if (__asan_poison_memory_region)
        __asan_poison_memory_region(start, size);
    (void)VALGRIND_MAKE_MEM_NOACCESS(start, size);
}

void rb_memory_allow(const void *start, size_t size)
{
    if (__asan_unpoison_memory_region)
        __asan_unpoison_memory_region(start, size);
    (void)VALGRIND_MAKE_MEM_UNDEFINED(start, size);
}
