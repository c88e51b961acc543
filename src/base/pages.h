/* Memory in pages of its own, handed out in order, so that all of it can be made read-only. */
#ifndef RB_BASE_PAGES_H
#define RB_BASE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

/* A mapping, which leads to the older ones. NULL is none. */
typedef struct rb_pages rb_pages;

/* Zeroed, and aligned for any type. May put a new mapping at the front. NULL if memory runs out. */
void *rb_pages_alloc(rb_pages **pages, size_t size);
/* Gives the whole pages of an allocation that is no longer used back to the system. */
void rb_pages_discard(void *start, size_t size);
/* Safe in a signal handler. */
bool rb_pages_hold(const rb_pages *pages, const void *address);
/* While they are read-only, a write raises SIGSEGV. False, with errno set, if the system refuses. */
bool rb_pages_protect(rb_pages *pages, bool read_only);
void rb_pages_free(rb_pages *pages);

#endif
