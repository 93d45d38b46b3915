#pragma once

#include <cstdint>
#include <random>
#include <string>

namespace model {

/// Steps name handles and threads by slot. A slot may hold an empty or destroyed handle.
inline constexpr int thread_slots = 4;
inline constexpr int device_slots = 2;
inline constexpr int context_slots = 5;
inline constexpr int surface_slots = 5;
inline constexpr int none = -1;

enum class Action {
    open_device,
    drop_device,
    create_window,
    create_offscreen,
    create_bitmap,
    create_context,
    bind,
    bind_surfaceless,
    release,
    foreign_bind, ///< Other code binds a context of its own, and does not tell glport.
    guard,        ///< A ScopedCurrent begins and ends.
    sync,
    draw,
    swap,
    lose_window,
    destroy_context,
    destroy_surface,
    drop_context,
    drop_surface,
    start_thread,
    exit_thread,
};

const char* name_of(Action action);

/// Each action uses only some of the operands.
struct Step {
    Action action = Action::release;
    int thread = 0;
    int device = 0;
    int context = 0;
    int surface = 0;
    int format = 0; ///< 0 or 1.
    int share = none;
    int color = 0;
};

/// The same seed gives the same steps with every standard library.
Step random_step(std::mt19937_64& random);
std::string describe(const Step& step);

} // namespace model
