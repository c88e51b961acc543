#include "support/yaml_problem.h"

#include "problems/problem_reader.h"
#include "support/planning.h"
#include "support/temp_files.h"

static const rb_problem *try_reading(const char *text, rb_error *error)
{
    rb_loader loader = {.store = planning_store(), .error = error};
    rb_text decoded;
    ck_assert(rb_text_decode(loader.store, "scene.yaml", text, strlen(text), &decoded, error));
    rb_yaml *map = rb_yaml_parse(loader.store, &decoded, error);
    return map ? rb_problem_read(&loader, map) : NULL;
}

const rb_problem *problem_from_yaml(const char *text)
{
    rb_error error;
    const rb_problem *problem = try_reading(text, &error);
    ck_assert_msg(problem, "%s", error.message);
    return problem;
}

const char *refusal_of_yaml(const char *text)
{
    rb_error error;
    ck_assert_msg(!try_reading(text, &error), "accepted: %s", text);
    return text_of("%s", error.message);
}
