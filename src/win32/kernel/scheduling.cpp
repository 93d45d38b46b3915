// Priorities and affinity. A low priority is SCHED_BATCH rather than a nice value, which a user
// could not take back.

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "kernel/thread.hpp"
#include "kernel/wait.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <utility>

namespace glport::win32 {
namespace {

constexpr std::size_t mask_bits = 8 * sizeof(DWORD_PTR);

struct Processors {
    /// Those that the process may use. Bit n of a mask is the nth of them.
    std::vector<int> allowed;
    const int first_nice = getpriority(PRIO_PROCESS, static_cast<id_t>(getpid()));
    DWORD priority_class = NORMAL_PRIORITY_CLASS;

    Processors() {
        cpu_set_t set{};
        sched_getaffinity(getpid(), sizeof set, &set);
        for (int cpu = 0; cpu < CPU_SETSIZE && allowed.size() < mask_bits; ++cpu) {
            if (CPU_ISSET(cpu, &set))
                allowed.push_back(cpu);
        }
    }
    [[nodiscard]] DWORD_PTR mask() const {
        return ~DWORD_PTR{0} >> (mask_bits - std::max<std::size_t>(allowed.size(), 1));
    }
};

int level_of(DWORD priority_class) {
    switch (priority_class) {
    case IDLE_PRIORITY_CLASS: return -4;
    case BELOW_NORMAL_PRIORITY_CLASS: return -2;
    case ABOVE_NORMAL_PRIORITY_CLASS: return 2;
    case HIGH_PRIORITY_CLASS: return 5;
    case REALTIME_PRIORITY_CLASS: return 10;
    default: return 0;
    }
}

} // namespace

void Scheduling::apply_priority() const {
    if (task == 0)
        return;
    const auto& processors = immortal<Processors>();
    const int level = priority + level_of(processors.priority_class);
    const sched_param none{};
    sched_setscheduler(task, level < 0 ? SCHED_BATCH : SCHED_OTHER, &none);
    setpriority(PRIO_PROCESS, static_cast<id_t>(task), processors.first_nice - std::max(level, 0));
}

void Scheduling::apply_affinity() const {
    if (task == 0 || affinity == 0)
        return;
    const auto& allowed = immortal<Processors>().allowed;
    cpu_set_t set{};
    for (std::size_t bit = 0; bit < allowed.size(); ++bit) {
        if (affinity >> bit & 1)
            CPU_SET(allowed[bit], &set);
    }
    sched_setaffinity(task, sizeof set, &set);
}

} // namespace glport::win32

using namespace glport::win32;

BOOL SetThreadPriority(HANDLE thread, int priority) {
    const auto scheduling = find_scheduling(thread);
    if (!scheduling)
        return FALSE;
    if ((priority < THREAD_PRIORITY_LOWEST || priority > THREAD_PRIORITY_HIGHEST) &&
        priority != THREAD_PRIORITY_IDLE && priority != THREAD_PRIORITY_TIME_CRITICAL)
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const auto lock = lock_system();
        scheduling->priority = priority;
        scheduling->apply_priority();
        return TRUE;
    });
}

int GetThreadPriority(HANDLE thread) {
    const auto scheduling = find_scheduling(thread);
    const auto lock = lock_system();
    return scheduling ? scheduling->priority : THREAD_PRIORITY_ERROR_RETURN;
}

BOOL SetPriorityClass(HANDLE process, DWORD priority_class) {
    if (process != GetCurrentProcess())
        return fail(ERROR_INVALID_HANDLE);
    if (level_of(priority_class) == 0 && priority_class != NORMAL_PRIORITY_CLASS)
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const auto own = find_scheduling(GetCurrentThread());
        const auto lock = lock_system();
        immortal<Processors>().priority_class = priority_class;
        std::error_code ignored;
        for (const auto& task : std::filesystem::directory_iterator("/proc/self/task", ignored))
            Scheduling{std::stoi(task.path().filename())}.apply_priority();
        own->apply_priority();
        return TRUE;
    });
}

DWORD GetPriorityClass(HANDLE process) {
    if (process != GetCurrentProcess())
        return fail<DWORD>(ERROR_INVALID_HANDLE);
    const auto lock = lock_system();
    return guarded([] { return immortal<Processors>().priority_class; });
}

DWORD_PTR SetThreadAffinityMask(HANDLE thread, DWORD_PTR mask) {
    const auto scheduling = find_scheduling(thread);
    return guarded([&]() -> DWORD_PTR {
        const DWORD_PTR all = immortal<Processors>().mask();
        if (!scheduling || (mask & all) == 0)
            return fail<DWORD_PTR>(scheduling ? ERROR_INVALID_PARAMETER : ERROR_INVALID_HANDLE);
        const auto lock = lock_system();
        const DWORD_PTR former = std::exchange(scheduling->affinity, mask & all);
        scheduling->apply_affinity();
        return former ? former : all;
    });
}

BOOL GetProcessAffinityMask(HANDLE process, PDWORD_PTR mask, PDWORD_PTR system_mask) {
    if (process != GetCurrentProcess())
        return fail(ERROR_INVALID_HANDLE);
    return guarded([&] {
        for (PDWORD_PTR target : {mask, system_mask}) {
            if (target)
                *target = immortal<Processors>().mask();
        }
        return TRUE;
    });
}
