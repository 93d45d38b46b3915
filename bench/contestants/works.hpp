#pragma once

// The binds that every contestant makes, written once. A Rig supplies the calls:
//   Target window();  Context context(Target&);  void destroy(Context&);
//   bool bind(Context&, Target&);  bool release();  bool has_current();  bool swap(Target&);
//   void no_vsync(Target&);  void* proc(const char*);  and optionally Target offscreen(Size).

#include "gl.hpp"
#include "timing.hpp"

#include <optional>
#include <vector>

namespace bench {

template <class Rig>
class Works {
public:
    /// With `crowd` offscreen surfaces, or else with `windows` windows.
    Works(Rig& rig, int windows, int crowd) : rig_(rig) {
        targets_.reserve(crowd + windows);
        if constexpr (requires { rig.offscreen(Size{}); })
            for (int n = 0; n < crowd; ++n)
                targets_.push_back(rig.offscreen({16, 16}));
        for (int n = 0; crowd == 0 && n < windows; ++n)
            targets_.push_back(rig.window());
        for (std::size_t n = 0; n < std::min<std::size_t>(targets_.size(), 100); ++n)
            contexts_.push_back(rig.context(targets_[n]));
        for (std::size_t n = 0; n < targets_.size(); ++n) {
            must(bind(n), "the first bind");
            if (crowd == 0)
                rig.no_vsync(targets_[n]);
        }
        load(gl_.clear, Rig::proc, "glClear");
    }

    bool draw_frame() {
        bool worked = true;
        for (std::size_t n = 0; n < targets_.size(); ++n) {
            worked &= bind(n);
            gl_.clear(Gl::color_buffer_bit);
            worked &= rig_.swap(targets_[n]);
        }
        return worked;
    }

    /// Empty if this contestant cannot do the work.
    std::optional<double> run(const std::string& work, long count) {
        must(bind(0), "a bind");
        if (work == "query")
            return time_steps(count, [&](long) { return rig_.has_current(); });
        if (work == "repeat")
            return time_steps(count, [&](long) { return rig_.bind(contexts_[0], targets_[0]); });
        if (work == "switch")
            return switch_pairs(0, count);
        if (work == "bind_release")
            return time_steps(count, [&](long) { return bind_and_release(); });
        if (work == "hand_over")
            return hand_over(count);
        if (work == "frame")
            return time_steps(count, [&](long) { return draw_frame(); });
        if (work == "two_threads")
            return two_threads(count);
        if (work == "crowd")
            return time_steps(count,
                              [&](long) { return bind(next_ = (next_ + 1) % targets_.size()); });
        if (work == "two_windows" && !Rig::context_is_window)
            return time_steps(count,
                              [&](long n) { return rig_.bind(contexts_[0], targets_[n & 1]); });
        if (work == "create" && !Rig::context_is_window)
            return time_steps(count, [&](long) {
                auto context = rig_.context(targets_[0]);
                rig_.destroy(context);
                return true;
            });
        return {};
    }

private:
    bool bind(std::size_t n) { return rig_.bind(contexts_[n % contexts_.size()], targets_[n]); }
    bool bind_and_release() { return rig_.bind(contexts_[0], targets_[0]) && rig_.release(); }

    double switch_pairs(std::size_t first, long count) {
        return time_steps(count, [&](long n) {
            return rig_.bind(contexts_[first + (n & 1)], targets_[first + (n & 1)]);
        });
    }

    /// A step is there and back.
    double hand_over(long count) {
        rig_.release();
        std::atomic<long> turn{0};
        bool other_worked = true;
        std::jthread other([&] {
            for (long n = 0; n < count + warm_up_steps(count); ++n) {
                wait_for(turn, 2 * n + 1);
                other_worked &= bind_and_release();
                ++turn;
            }
        });
        const double time = time_steps(count, [&](long) {
            const bool worked = bind_and_release();
            wait_for(turn, turn.fetch_add(1) + 2);
            return worked;
        });
        other.join();
        must(other_worked, "the other thread's bind");
        return time;
    }

    double two_threads(long count) {
        std::atomic<long> ready{0};
        const auto switch_own = [&](std::size_t first) {
            bind(first);
            ++ready;
            wait_for(ready, 2);
            const double time = switch_pairs(first, count);
            rig_.release();
            return time;
        };
        double other_time = 0;
        std::jthread other([&] { other_time = switch_own(2); });
        const double time = switch_own(0);
        other.join();
        return std::max(time, other_time);
    }

    Rig& rig_;
    std::vector<typename Rig::Target> targets_;
    std::vector<typename Rig::Context> contexts_;
    Gl gl_;
    std::size_t next_ = 0;
};

} // namespace bench
