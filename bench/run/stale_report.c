#include "run/stale_report.h"

#include <unistd.h>

#include "report/page/page.h"
#include "report/pairs_csv.h"
#include "report/summary_csv.h"
#include "support/files.h"
#include "support/notice.h"

void stale_report_remove(const char *folder)
{
    static const char *const names[] = {SUMMARY_FILE, SCENE_SUMMARY_FILE, PAIRS_FILE, PAGE_FILE};
    rb_store scratch = {0};
    for (size_t i = 0; i < RB_COUNT_OF(names); i++)
        unlink(path_join(&scratch, folder, names[i]));
    rb_store_free(&scratch);
}

void stale_report_warn(const char *folder)
{
    rb_store scratch = {0};
    static const char *const names[] = {"figures", "tables"};
    for (size_t i = 0; i < RB_COUNT_OF(names); i++) {
        const char *path = path_join(&scratch, folder, names[i]);
        if (is_folder(path) && !path_exists(path_join(&scratch, folder, SUMMARY_FILE)))
            notice_warning("%s lacks the latest trials; `rrtbench report` makes it again", path);
    }
    rb_store_free(&scratch);
}
