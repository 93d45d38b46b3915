#pragma once

// The guide's frame loop, written once. A Window has a context, which is current once it is made:
//   Window(backend, Size);  void raise_and_bind();  void pump();  Size size();  bool swap();
//   void open_loader();  bool bind_loader();  void release_loader();  static void* proc(name).

#include "../gl.hpp"
#include "../serve.hpp"

#include <future>
#include <optional>
#include <utility>
#include <vector>

namespace bench {

template <class Window>
class Loop {
public:
    explicit Loop(const char* backend)
        : backend_(backend), small_(backend_, {window_side, window_side}), gl_(Window::proc) {}

    // A window is raised first, because a server has less to do for one that is covered.
    std::optional<double> run(const std::string& work, long count) {
        if (work == "loop_hd") {
            Window& large = large_ ? *large_ : large_.emplace(backend_, full_hd);
            large.raise_and_bind();
            return time_steps(count, [&](long) { return frame(large, full_hd.width); });
        }
        small_.raise_and_bind();
        if (work == "size")
            return time_steps(count, [&](long) { return small_.size().width == window_side; });
        if (work == "loop")
            return time_steps(count, [&](long) { return frame(small_, window_side); });
        if (work.starts_with("loader_"))
            return frame_beside_loader(number_in(work));
        return {};
    }

private:
    bool frame(Window& window, int width) {
        window.pump();
        const Size size = window.size();
        gl_.viewport(0, 0, size.width, size.height);
        gl_.clear(Gl::color_buffer_bit);
        return window.swap() && size.width == width;
    }

    /// That percentile of 200 frames, while another thread uploads textures without a pause.
    double frame_beside_loader(int percentile) {
        if (!std::exchange(has_loader_, true)) {
            small_.open_loader();
            small_.raise_and_bind();
        }
        std::atomic<long> started{0};
        std::atomic<bool> done{false};
        auto loader = std::async(std::launch::async, [&] {
            constexpr int side = 512;
            const std::vector<std::uint32_t> texels(Size{side, side}.pixels(), 0xFF336699);
            const bool bound = small_.bind_loader();
            ++started;
            while (bound && !done) {
                gl_.tex_image_2d(Gl::texture_2d, 0, Gl::rgba, side, side, 0, Gl::rgba,
                                 Gl::unsigned_byte, texels.data());
                gl_.finish();
            }
            small_.release_loader();
            return bound;
        });
        wait_for(started, 1);
        std::vector<double> times(200);
        bool worked = true;
        for (double& time : times)
            time = nanoseconds_of([&] { worked &= frame(small_, window_side); });
        done = true;
        must(loader.get() && worked, "drawing beside a loader");
        std::sort(times.begin(), times.end());
        return times.at(times.size() * percentile / 100 - 1);
    }

    std::string backend_;
    Window small_;
    std::optional<Window> large_;
    Gl gl_;
    bool has_loader_ = false;
};

} // namespace bench
