/* One field of a CSV file that rrtbench wrote. */
#ifndef TESTS_SUPPORT_CSV_FIELD_H
#define TESTS_SUPPORT_CSV_FIELD_H

/* Row 1 is the first after the header. Fails the test if the row or column is absent, or a row is ragged. */
const char *csv_field(const char *path, int row_number, const char *column);

#endif
