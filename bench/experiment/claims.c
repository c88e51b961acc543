#include "experiment/claims.h"

#include "formats/yaml.h"

bool claims_check(rb_store *store, const rb_yaml *root, const cell *cells, size_t cell_count,
                  bool cells_removed, rb_error *error)
{
    (void)store, (void)cells, (void)cell_count, (void)cells_removed;
    const rb_yaml *published = rb_yaml_given(root, "published"), *claims = rb_yaml_given(root, "claims");
    return (!published || rb_yaml_expect(published, RB_YAML_MAP, error)) &&
           (!claims || rb_yaml_expect(claims, RB_YAML_LIST, error));
}
