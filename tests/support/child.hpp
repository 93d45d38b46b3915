#pragma once

#include <support/finding.hpp>

namespace test {

/// Defines a body that runs only when run_child asks for it, in a process of its own.
#define CHILD_PROGRAM(name) TEST_CASE("child:" name* doctest::skip())

/// Holds if the child ran and exited with 0. `seen` is its stdout and stderr.
Finding run_child(const std::string& name);

/// Null removes the variable. Only for a child, where no other thread reads the environment yet.
void set_variable(const char* name, const char* value);

} // namespace test
