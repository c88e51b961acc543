/* Tells AddressSanitizer or valgrind's memcheck which bytes of our own allocators are in use. Either is found
 * at run time, so a plug-in can be checked inside an ordinary build. Without one, these do nothing. */
#ifndef RB_BASE_MEMORY_CHECKER_H
#define RB_BASE_MEMORY_CHECKER_H

#include <stdbool.h>
#include <stddef.h>

bool rb_memory_is_checked(void);
/* Any use of these bytes is then reported. */
void rb_memory_forbid(const void *start, size_t size);
/* Makes them usable again, as uninitialised. */
void rb_memory_allow(const void *start, size_t size);

#endif
