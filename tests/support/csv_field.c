#include "support/csv_field.h"

#include "results/csv_reader.h"
#include "support/command.h"
#include "support/suite.h"

const char *csv_field(const char *path, int row_number, const char *column)
{
    rb_error error;
    csv_row row;
    csv_reader *reader = csv_reader_open(path, ',', &error);
    ck_assert(reader && csv_reader_next(reader, &row, &error) == CSV_ROW);
    const size_t width = row.count;
    size_t at = 0;
    while (at < width && strcmp(row.fields[at], column) != 0)
        at++;
    ck_assert_msg(at < width, "no column %s", column);
    for (int i = 0; i < row_number; i++)
        ck_assert(csv_reader_next(reader, &row, &error) == CSV_ROW && row.count == width);
    const char *field = text_of("%s", row.fields[at]);
    csv_reader_close(reader);
    return field;
}
