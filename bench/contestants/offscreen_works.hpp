#pragma once

// Work with no window, for a Rig as in works.hpp that also has destroy_offscreen(Target&).

#include "gl.hpp"
#include "timing.hpp"

#include <future>
#include <map>
#include <optional>
#include <vector>

namespace bench {

template <class Rig>
class OffscreenWorks {
public:
    explicit OffscreenWorks(Rig& rig) : rig_(rig) {}

    std::optional<double> run(const std::string& work, long count) {
        if (work.starts_with("read_back_")) {
            const int rows = number_in(work);
            Canvas& canvas = canvases_.try_emplace(rows, rig_, wide_picture(rows)).first->second;
            return time_steps(count, [&](long n) { return draw_and_read(canvas, n); });
        }
        if (work.starts_with("jobs_"))
            return jobs(number_in(work), count);
        return {};
    }

private:
    struct Canvas {
        Canvas(Rig& rig, Size its_size)
            : size(its_size), target(rig.offscreen(size)), context(rig.context(target)),
              pixels(size.pixels()) {}

        Size size;
        typename Rig::Target target;
        typename Rig::Context context;
        std::vector<std::uint32_t> pixels;
    };

    bool draw_and_read(Canvas& canvas, long step) {
        if (!rig_.bind(canvas.context, canvas.target))
            return false;
        static const Gl gl(Rig::proc);
        const std::uint32_t colour = gl.clear_for(step);
        gl.read_pixels(0, 0, canvas.size.width, canvas.size.height, Gl::bgra, Gl::unsigned_byte,
                       canvas.pixels.data());
        return shows(canvas.pixels.data(), canvas.size, colour);
    }

    /// The time of the whole batch, for each job in it.
    double jobs(int threads, long each) {
        const auto work = [&] {
            for (long n = 0; n < each; ++n) {
                Canvas canvas(rig_, {256, 256});
                must(draw_and_read(canvas, n) && rig_.release(), "a job");
                rig_.destroy(canvas.context);
                rig_.destroy_offscreen(canvas.target);
            }
        };
        const double batch = nanoseconds_of([&] {
            std::vector<std::future<void>> workers(threads);
            for (auto& worker : workers)
                worker = std::async(std::launch::async, work);
            for (auto& worker : workers)
                worker.get();
        });
        return batch / static_cast<double>(threads * each);
    }

    Rig& rig_;
    std::map<int, Canvas> canvases_;
};

} // namespace bench
