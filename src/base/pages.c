#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/memory_checker.h"

/* Mappings double in size between these, so that there are few. Pages that are never touched cost nothing. */
enum { SMALLEST_MAPPING = 1 << 20, LARGEST_MAPPING = 64 << 20, RED_ZONE = 32 };

struct rb_pages {
    rb_pages *older;
    size_t size, used; /* with this header */
    bool checked;
};

static size_t rounded_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

static size_t span_of(size_t size)
{
    return rounded_up(size, _Alignof(max_align_t));
}

static rb_pages *map_more(rb_pages *older, size_t needed)
{
    const size_t header = span_of(sizeof(rb_pages));
    const size_t usual = !older                              ? SMALLEST_MAPPING
                         : older->size < LARGEST_MAPPING / 2 ? 2 * older->size
                                                             : LARGEST_MAPPING;
    const size_t size = header + needed > usual ? header + needed : usual;
    rb_pages *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED)
        return NULL;
    *pages = (rb_pages){older, size, header, rb_memory_is_checked()};
    return pages;
}

void *rb_pages_alloc(rb_pages **pages, size_t size)
{
    if (size > SIZE_MAX / 2)
        return NULL;
    const size_t span = span_of(size ? size : 1);
    rb_pages *newest = *pages;
    if (!newest || span + RED_ZONE > newest->size - newest->used)
        newest = map_more(newest, span + RED_ZONE);
    if (!newest)
        return NULL;
    *pages = newest;
    char *start = (char *)newest + newest->used;
    newest->used += span;
    if (newest->checked) {
        newest->used += RED_ZONE;
        rb_memory_forbid(start + size, span - size + RED_ZONE);
    }
    return start;
}

void rb_pages_discard(void *start, size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t skipped = rounded_up((uintptr_t)start, page) - (uintptr_t)start;
    if (size >= skipped + page)
        madvise((char *)start + skipped, (size - skipped) / page * page, MADV_DONTNEED);
    rb_memory_forbid(start, size);
}

bool rb_pages_hold(const rb_pages *pages, const void *address)
{
    for (; pages; pages = pages->older)
        if ((uintptr_t)address - (uintptr_t)pages < pages->size)
            return true;
    return false;
}

bool rb_pages_protect(rb_pages *pages, bool read_only)
{
    for (; pages; pages = pages->older)
        if (mprotect(pages, pages->size, read_only ? PROT_READ : PROT_READ | PROT_WRITE) != 0)
            return false;
    return true;
}

void rb_pages_free(rb_pages *pages)
{
    while (pages) {
        const rb_pages header = *pages;
        /* AddressSanitizer would hold its marks against the next mapping at this address. */
        rb_memory_allow(pages, header.used);
        munmap(pages, header.size);
        pages = header.older;
    }
}
