#pragma once

// A table of a library's functions is written once as a list, and expanded with these. Every native
// call goes through such a table, which is also where tests make one fail.

// NOLINTBEGIN(bugprone-macro-parentheses)
#define GLPORT_POINTER(name) decltype(&::name) name = nullptr;
#define GLPORT_TYPED_POINTER(type, name) type name = nullptr;
#define GLPORT_REQUIRE(name) library.require(name, #name);
// NOLINTEND(bugprone-macro-parentheses)
