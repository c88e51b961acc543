/* Every link within the manual leads to a file, and to a heading if it names one. */
#include <ctype.h>

#include "support/manual.h"
#include "support/suite.h"
#include "support/temp_files.h"

/* As GitHub makes it. */
static const char *anchor_of(const char *heading)
{
    const char *anchor = "";
    for (const char *c = heading + strspn(heading, "# "); *c && *c != '\n'; c++)
        if (isalnum((unsigned char)*c) || strchr(" -_", *c))
            anchor = text_of("%s%c", anchor, *c == ' ' ? '-' : tolower((unsigned char)*c));
    return anchor;
}

static bool has_heading(const char *path, const char *anchor)
{
    const char *prose = text_of("\n%s", manual_page_read(path).prose);
    for (const char *at = strstr(prose, "\n#"); at; at = strstr(at + 1, "\n#"))
        if (strcmp(anchor_of(at + 1), anchor) == 0)
            return true;
    return false;
}

static bool resolves(const char *page, const char *link)
{
    if (strstr(link, "://"))
        return true;
    const int length = (int)strcspn(link, "#");
    const char *slash = strrchr(page, '/');
    const char *file =
        length ? text_of("%.*s%.*s", slash ? (int)(slash + 1 - page) : 0, page, length, link) : page;
    return file_exists(file) && (!link[length] || has_heading(file, link + length + 1));
}

START_TEST(links_resolve)
{
    const manual_page page = manual_page_read(manual_page_path(_i));
    const char *broken = "";
    for (const char *at = strstr(page.prose, "]("); at; at = strstr(at + 1, "](")) {
        const char *link = text_of("%.*s", (int)strcspn(at + 2, ") "), at + 2);
        if (!resolves(page.path, link))
            broken = text_of("%s %s", broken, link);
    }
    ck_assert_msg(!*broken, "%s has broken links:%s", page.path, broken);
}
END_TEST

START_TEST(broken_links_are_noticed)
{
    ck_assert_uint_ge(manual_page_count(), 20);
    ck_assert(resolves("docs/reference/claims.md", "reports.md#the-report-section"));
    ck_assert(!resolves("docs/reference/claims.md", "reports.md#the-report"));
    ck_assert(!resolves("docs/reference/claims.md", "reference/reports.md"));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("manual links");
    TCase *tests = tcase_create("manual links");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, links_resolve, 0, (int)manual_page_count());
    tcase_add_test(tests, broken_links_are_noticed);
    suite_add_tcase(suite, tests);
    return suite;
}
