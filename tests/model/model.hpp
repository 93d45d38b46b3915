#pragma once

#include "step.hpp"

#include <glport/error.hpp>

#include <memory>
#include <vector>

// The contract as plain data, with no call to glport or a driver.
namespace model {

/// Each object has a serial number of its own.
struct Object {
    int serial = 0;
    int device = 0; ///< The device's serial number.
    int format = 0;
};

struct Surface : Object {
    Action made_by = Action::create_offscreen;
    bool lost = false;
    /// Threads that were bound at once got a buffer each, so the contract does not say what the
    /// surface holds. A bitmap's memory reunites them once it is free.
    bool split = false;
    int color = none;
};

struct Thread {
    bool running = false;
    std::shared_ptr<Object> context;
    std::shared_ptr<Surface> surface;
    int own_color = none; ///< What it has drawn to a split surface since it bound it.
    /// The driver has other code's context. `context` and `surface` are then only glport's record.
    bool foreign = false;
};

/// The errors that a step may give; with none it must succeed. Where several faults meet, the
/// contract does not rank them.
using Errors = std::vector<glport::Errc>;

class Model {
public:
    explicit Model(bool shared_back_buffer) : shared_back_buffer_(shared_back_buffer) {
        threads[0].running = true;
    }

    /// False for a step that no program could take, such as one on a thread that has ended.
    [[nodiscard]] bool possible(const Step& step) const;
    Errors apply(const Step& step);

    [[nodiscard]] int binders_of(const Surface& surface) const;
    /// What a thread reads from its surface, if the contract says.
    [[nodiscard]] int color_seen_by(int thread) const;

    /// 0 or null for a handle that is empty or destroyed.
    int devices[device_slots] = {};
    std::shared_ptr<Object> contexts[context_slots];
    std::shared_ptr<Surface> surfaces[surface_slots];
    Thread threads[thread_slots];

private:
    Errors create_surface(const Step& step);
    Errors create_context(const Step& step);
    Errors bind(const Step& step);
    Errors guard(const Step& step);
    Errors swap(const Step& step);
    Errors destroy_context(const Step& step);
    Errors destroy_surface(const Step& step);
    void release(Thread& thread);
    void follow_driver(Thread& thread);
    [[nodiscard]] bool held_elsewhere(const Step& step) const;

    bool shared_back_buffer_;
    int last_serial_ = 0;
};

} // namespace model
