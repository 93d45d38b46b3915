#pragma once

#include "stage.hpp"

#include <optional>

namespace test {

/// Sees whether a context was flushed: it reads a shared texture from a thread of its own.
class FlushWitness {
public:
    explicit FlushWitness(const Stage& stage) : reader_(stage.context()) {
        thread_.run([&] {
            bind(reader_, surfaceless);
            texture_.emplace(nth_color(round_));
        });
    }

    [[nodiscard]] Context
    make_writer(const Stage& stage,
                glport::ReleaseBehavior behavior = glport::ReleaseBehavior::flush) const {
        return stage.context({.release_behavior = behavior, .share = &reader_});
    }

    /// Call with a writer current.
    void leave_work_pending() { texture_->paint_unflushed(nth_color(++round_)); }

    Finding saw_flush() {
        return eventually([&] { return sees(round_); });
    }
    Finding saw_no_flush() { return sees(round_ - 1); }

private:
    Finding sees(int round) {
        Finding finding;
        thread_.run([&] { finding = texture_->holds(nth_color(round)); });
        return finding;
    }

    Context reader_;
    std::optional<Texture> texture_;
    int round_ = 0;
    Worker thread_;
};

} // namespace test
