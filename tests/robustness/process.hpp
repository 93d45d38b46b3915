#pragma once

#include <cstddef>
#include <map>
#include <string>

namespace test {

/// From now on the process can take only this much more memory.
void cap_memory(std::size_t more_bytes);

inline constexpr const char* heap_bytes = "heap bytes";

/// How much the process holds of each resource that this system can count.
std::map<std::string, long long> resources_in_use();

} // namespace test
