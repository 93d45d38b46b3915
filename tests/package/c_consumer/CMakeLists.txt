# A project with no C++ compiler. scripts/test-package copies samples/c/clear.c beside this file.
cmake_minimum_required(VERSION 3.21)
project(c_consumer C)

find_package(glport REQUIRED)
add_executable(clear clear.c)
target_link_libraries(clear PRIVATE glport::glport)
