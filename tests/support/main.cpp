#include <doctest/doctest.h>

// Alone in its file, so that the linker leaves it out of a program with its own.
int main(int argc, char** argv) {
    return doctest::Context(argc, argv).run();
}
