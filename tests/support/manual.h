/* The pages of the manual, README.md and docs/, taken apart into code and prose. */
#ifndef TESTS_SUPPORT_MANUAL_H
#define TESTS_SUPPORT_MANUAL_H

#include <stddef.h>

typedef struct code_block {
    const char *language; /* "" for none */
    const char *text;     /* without the fence's own indent */
    size_t line;
} code_block;

typedef struct manual_page {
    const char *path;
    const char *prose; /* all that is outside the blocks */
    code_block *blocks;
    size_t block_count;
} manual_page;

size_t manual_page_count(void);
const char *manual_page_path(size_t index);
manual_page manual_page_read(const char *path);

#endif
