/* A report that was made before a folder gained rows would be mistaken for a report on all of them. */
#ifndef BENCH_RUN_STALE_REPORT_H
#define BENCH_RUN_STALE_REPORT_H

/* Removes the summary and the page. The figures stay, since users edit their scripts. */
void stale_report_remove(const char *folder);
/* Warns if figures are left of a report that was removed. */
void stale_report_warn(const char *folder);

#endif
