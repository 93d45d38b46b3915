#include "../process.hpp"

#include <support/native/calls.hpp>
#include <support/target.hpp>
#include <support/window.hpp>

#include <cstdio>

#include <dirent.h>
#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <X11/Xlib.h>
#include <X11/extensions/XRes.h>

namespace test {
namespace {

long long count_entries(const char* folder) {
    DIR* entries = checked(opendir(folder), "opendir");
    long long count = 0;
    while (readdir(entries))
        ++count;
    closedir(entries);
    return count;
}

long long count_x_resources(Display* display) {
    int client_count = 0;
    XResClient* clients = nullptr;
    checked(XResQueryClients(display, &client_count, &clients), "XResQueryClients");
    long long total = 0;
    for (int client = 0; client < client_count; ++client) {
        int type_count = 0;
        XResType* types = nullptr;
        XResQueryClientResources(display, clients[client].resource_base, &type_count, &types);
        for (int type = 0; type < type_count; ++type)
            total += types[type].count;
        XFree(types);
    }
    XFree(clients);
    return total;
}

long long count_shared_mappings() {
    std::FILE* maps = checked(std::fopen("/proc/self/maps", "r"), "fopen");
    long long count = 0;
    for (char access[5] = {}; std::fscanf(maps, "%*s %4s %*[^\n]", access) == 1;)
        count += access[3] == 's';
    std::fclose(maps);
    return count;
}

} // namespace

void cap_memory(std::size_t more_bytes) {
    std::FILE* sizes = checked(std::fopen("/proc/self/statm", "r"), "fopen");
    unsigned long pages = 0;
    checked(std::fscanf(sizes, "%lu", &pages) == 1, "fscanf");
    std::fclose(sizes);
    const rlim_t most = pages * static_cast<rlim_t>(getpagesize()) + more_bytes;
    const rlimit limit{most, most};
    checked(setrlimit(RLIMIT_AS, &limit) == 0, "setrlimit");
}

std::map<std::string, long long> resources_in_use() {
    std::map<std::string, long long> used;
    if (target().platform == glport::Platform::x11) {
        // Asked on glport's own connection, so that the server has seen all its requests.
        auto* display = static_cast<Display*>(must(shared_device().info()).native_display);
        used["X resources"] = count_x_resources(display);
    }
    used["file descriptors"] = count_entries("/proc/self/fd");
    used["shared mappings"] = count_shared_mappings();
    const struct mallinfo2 heap = mallinfo2();
    used[heap_bytes] = static_cast<long long>(heap.uordblks) + static_cast<long long>(heap.hblkhd);
    return used;
}

} // namespace test
