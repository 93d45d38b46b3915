#pragma once

#include "model.hpp"

#include <support/support.hpp>

#include <map>

namespace model {

/// Takes each step for real, and compares the outcome with the model's.
class World {
public:
    World();
    ~World();

    [[nodiscard]] bool possible(const Step& step) const;
    /// Returns the name of the step's error, or "ok". Throws at the first difference.
    const char* take(const Step& step);

private:
    /// These outlive the handle, as the object does while it is bound.
    struct ContextFacts {
        std::weak_ptr<Object> modelled;
        glport::ContextId id;
        void* native;
    };
    struct SurfaceFacts {
        std::weak_ptr<Surface> modelled;
        glport::SurfaceId id;
        std::unique_ptr<test::Canvas> canvas;
    };

    void end_thread(int thread);
    void on_thread(int thread, const std::function<void()>& work);
    glport::Result<void> perform(const Step& step);
    glport::Result<void> create_surface(const Step& step, test::Kind kind);
    glport::Result<void> create_context(const Step& step);
    void open_device(int slot);
    void check_binding(int thread);
    void check_pixels(int thread);
    void check_handles_and_bitmaps();

    Model model_{test::shared_device().supports(glport::Capability::shared_back_buffer)};
    std::unique_ptr<test::ForeignContext> foreign_[thread_slots];
    std::map<int, ContextFacts> context_facts_;
    std::map<int, SurfaceFacts> surface_facts_;
    glport::Device devices_[device_slots];
    glport::PixelFormat formats_[device_slots][2];
    glport::Context contexts_[context_slots];
    glport::Surface surfaces_[surface_slots];
    /// Thread 0 is the main thread.
    std::unique_ptr<test::Worker> workers_[thread_slots];
};

} // namespace model
