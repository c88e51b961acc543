#include "support/manual.h"

#include <glob.h>

#include "base/store.h"
#include "support/temp_files.h"

static const glob_t *pages(void)
{
    static glob_t found;
    if (found.gl_pathc == 0)
        glob("{README*.md,docs/*/*.md}", GLOB_BRACE, NULL, &found);
    return &found;
}

size_t manual_page_count(void)
{
    return pages()->gl_pathc;
}

const char *manual_page_path(size_t index)
{
    return pages()->gl_pathv[index];
}

manual_page manual_page_read(const char *path)
{
    static rb_store store;
    manual_page page = {.path = path, .prose = ""};
    code_block *open = NULL;
    size_t fence_indent = 0, number = 0;
    char *rest = rb_store_text(&store, read_file(path));
    for (const char *line; (line = strsep(&rest, "\n"));) {
        number++;
        const size_t indent = strspn(line, " ");
        if (strncmp(line + indent, "```", 3) == 0) {
            open = open ? NULL : RB_APPEND(&store, page.blocks, page.block_count);
            if (open)
                *open = (code_block){.language = line + indent + 3, .text = "", .line = number};
            fence_indent = indent;
        } else if (open) {
            open->text =
                text_of("%s%s\n", open->text, line + (indent < fence_indent ? indent : fence_indent));
        } else {
            page.prose = text_of("%s%s\n", page.prose, line);
        }
    }
    ck_assert_msg(!open, "%s ends inside a code block", path);
    return page;
}
