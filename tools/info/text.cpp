#include "survey.hpp"

#include <iomanip>
#include <map>
#include <set>
#include <sstream>

namespace info {
namespace {

using namespace glport;

constexpr std::size_t label_width = 17;
constexpr std::size_t line_width = 100;

/// A label, and its text wrapped in a column beside it.
void row(std::ostream& out, const std::string& label, const std::string& text) {
    std::string line = label;
    line.resize(label_width, ' ');
    std::istringstream words(text);
    for (std::string word; words >> word; line += ' ' + word) {
        if (line.size() > label_width && line.size() + word.size() >= line_width) {
            out << line << '\n';
            line.assign(label_width, ' ');
        }
    }
    out << line << '\n';
}

std::string place(Backend backend, Platform platform) {
    return std::string(to_string(backend)) + " on " + to_string(platform);
}

std::string unavailable(const Error& error) {
    return "unavailable: " + error.message;
}

std::string listed(const std::set<int>& values) {
    std::string text;
    for (const int value : values)
        text += (text.empty() ? "" : ",") + std::to_string(value);
    return text;
}

std::string colour_of(const PixelFormat& format) {
    std::ostringstream out;
    out << format.red_bits << '/' << format.green_bits << '/' << format.blue_bits << '/'
        << format.alpha_bits << (format.srgb ? " sRGB" : "")
        << (format.floating_point ? " float" : "");
    return out.str();
}

// Drivers offer hundreds of formats, so there is one line for each kind of colour buffer.
void print_formats(std::ostream& out, const std::vector<PixelFormat>& formats) {
    struct Group {
        std::set<int> depth, stencil, samples, buffers;
        int windows = 0;
        int offscreen = 0;
    };
    std::map<std::string, Group> groups;
    for (const auto& format : formats) {
        Group& group = groups[colour_of(format)];
        group.depth.insert(format.depth_bits);
        group.stencil.insert(format.stencil_bits);
        group.samples.insert(format.samples);
        group.buffers.insert(format.double_buffered ? 2 : 1);
        group.windows += format.window;
        group.offscreen += format.offscreen;
    }
    const auto line = [&](const auto& colour, const auto&... cells) {
        out << "    " << std::left << std::setw(19) << colour << std::right;
        ((out << ' ' << std::setw(11) << cells), ...) << '\n';
    };
    row(out, "  Formats", std::to_string(formats.size()) + " (--json lists each)");
    line("RGBA", "depth", "stencil", "samples", "buffers", "for windows", "offscreen");
    for (const auto& [colour, group] : groups) {
        line(colour, listed(group.depth), listed(group.stencil), listed(group.samples),
             listed(group.buffers), group.windows, group.offscreen);
    }
}

void print_device(std::ostream& out, const DeviceReport& device) {
    out << '\n';
    const auto& info = device.info;
    row(out, place(device.backend, device.platform),
        info ? info->vendor + ' ' + info->version : unavailable(info.error()));
    if (!info)
        return;
    for (const auto& [kind, newest] : device.contexts) {
        row(out, std::string("  ") + kind,
            newest ? newest->version_string + " on " + newest->renderer
                   : unavailable(newest.error()));
    }
    std::string has;
    std::string lacks;
    for (const auto& [capability, supported] : device.capabilities)
        (supported ? has : lacks) += std::string(" ") + to_string(capability);
    row(out, "  Has", has);
    row(out, "  Lacks", lacks.empty() ? "nothing" : lacks);
    std::string encodings;
    for (const auto& [surface, encoding] : device.srgb_encodings)
        encodings.append(" ").append(surface).append("=").append(to_string(encoding));
    row(out, "  sRGB encoding", encodings.empty() ? "unknown" : encodings);
    std::string spaces = to_string(ColorSpace::srgb);
    for (const ColorSpace space : info->color_spaces)
        spaces.append(" ").append(to_string(space));
    row(out, "  Colour spaces", spaces);
    std::set<std::string> workarounds;
    for (const auto& context : device.contexts)
        for (const auto& [name, reason] : context.newest->workarounds)
            if (workarounds.insert(name).second)
                row(out, "  Workaround", std::string(name).append(": ").append(reason));
    print_formats(out, device.formats);
}

void print_gpus(std::ostream& out, const Result<std::vector<Gpu>>& gpus) {
    if (!gpus || gpus->empty())
        row(out, "GPUs", gpus ? "none" : unavailable(gpus.error()));
    for (const Gpu& gpu : *gpus) {
        row(out, "GPU " + std::to_string(gpu.index),
            gpu.vendor + ' ' + gpu.name + ' ' + gpu.drm_node + ' ' + gpu.drm_render_node +
                (gpu.software ? " (software)" : ""));
    }
}

} // namespace

std::string to_text(const Survey& survey) {
    std::ostringstream out;
    row(out, "glport", survey.version);
    std::string built;
    for (const Backend backend : survey.built)
        built += std::string(" ") + to_string(backend);
    row(out, "Built backends", built);
    const auto& chosen = survey.chosen;
    row(out, "Default",
        chosen ? place(chosen->backend, chosen->platform) : unavailable(chosen.error()));
    print_gpus(out, survey.gpus);
    for (const auto& device : survey.devices)
        print_device(out, device);
    return out.str();
}

} // namespace info
