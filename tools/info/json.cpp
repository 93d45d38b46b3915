#include "survey.hpp"

#include <cstdio>
#include <sstream>
#include <string_view>

namespace info {
namespace {

using namespace glport;

/// A value that is already JSON text.
struct Json {
    std::string text;
};
using Members = std::vector<std::pair<const char*, Json>>;

// Drivers and the environment promise no encoding, so bytes beyond ASCII are read as Latin-1.
Json string(std::string_view value) {
    std::string text = "\"";
    for (const unsigned char byte : value) {
        char escaped[8] = {static_cast<char>(byte)};
        if (byte == '"' || byte == '\\')
            std::snprintf(escaped, sizeof escaped, "\\%c", byte);
        else if (byte < ' ' || byte > '~')
            std::snprintf(escaped, sizeof escaped, "\\u%04x", byte);
        text += escaped;
    }
    return {text + '"'};
}

Json number(long long value) {
    return {std::to_string(value)};
}

Json boolean(bool value) {
    return {value ? "true" : "false"};
}

template <class Items, class Convert>
std::string joined(const Items& items, Convert convert) {
    std::string text;
    for (const auto& item : items)
        text += (text.empty() ? "" : ",") + convert(item).text;
    return text;
}

template <class Items, class Convert>
Json array(const Items& items, Convert convert) {
    return {'[' + joined(items, convert) + ']'};
}

Json object(const Members& members) {
    const auto member = [](const auto& pair) {
        return Json{string(pair.first).text + ':' + pair.second.text};
    };
    return {'{' + joined(members, member) + '}'};
}

Json error_json(const Error& error) {
    return object({{"code", string(to_string(error.code))},
                   {"native_code", number(error.native_code)},
                   {"message", string(error.message)}});
}

/// An object that says whether `result` is available, with `describe`'s members or the error.
template <class T, class Describe>
Json outcome(const Result<T>& result, Describe describe, Members members = {}) {
    members.emplace_back("available", boolean(result.has_value()));
    const Members rest =
        result ? describe(*result) : Members{{"error", error_json(result.error())}};
    members.insert(members.end(), rest.begin(), rest.end());
    return object(members);
}

Members place_members(Backend backend, Platform platform) {
    return {{"backend", string(to_string(backend))}, {"platform", string(to_string(platform))}};
}

Json gpu_json(const Gpu& gpu) {
    return object({{"index", number(gpu.index)},
                   {"vendor", string(gpu.vendor)},
                   {"name", string(gpu.name)},
                   {"drm_node", string(gpu.drm_node)},
                   {"drm_render_node", string(gpu.drm_render_node)},
                   {"software", boolean(gpu.software)}});
}

Json format_json(const PixelFormat& format) {
    return object({{"id", number(format.id)},
                   {"red_bits", number(format.red_bits)},
                   {"green_bits", number(format.green_bits)},
                   {"blue_bits", number(format.blue_bits)},
                   {"alpha_bits", number(format.alpha_bits)},
                   {"depth_bits", number(format.depth_bits)},
                   {"stencil_bits", number(format.stencil_bits)},
                   {"accum_bits", number(format.accum_bits)},
                   {"samples", number(format.samples)},
                   {"srgb", boolean(format.srgb)},
                   {"floating_point", boolean(format.floating_point)},
                   {"double_buffered", boolean(format.double_buffered)},
                   {"window", boolean(format.window)},
                   {"offscreen", boolean(format.offscreen)},
                   {"transparent", boolean(format.transparent)},
                   {"stereo", boolean(format.stereo)}});
}

Json workaround_json(const WorkaroundInfo& workaround) {
    return object({{"name", string(workaround.name)}, {"reason", string(workaround.reason)}});
}

Members context_members(const ContextInfo& context) {
    return {{"version", string(dotted(context.version))},
            {"version_string", string(context.version_string)},
            {"vendor", string(context.vendor)},
            {"renderer", string(context.renderer)},
            {"workarounds", array(context.workarounds, workaround_json)}};
}

Members device_members(const DeviceReport& device) {
    std::vector<std::string> extensions;
    std::istringstream words(device.info->extensions);
    for (std::string word; words >> word;)
        extensions.push_back(word);
    Members contexts;
    for (const auto& context : device.contexts)
        contexts.emplace_back(context.kind, outcome(context.newest, context_members));
    Members capabilities;
    for (const auto& [capability, supported] : device.capabilities)
        capabilities.emplace_back(to_string(capability), boolean(supported));
    Members encodings;
    for (const auto& [surface, encoding] : device.srgb_encodings)
        encodings.emplace_back(surface.c_str(), string(to_string(encoding)));
    const auto space_json = [](ColorSpace space) { return string(to_string(space)); };

    return {{"vendor", string(device.info->vendor)},
            {"version", string(device.info->version)},
            {"extensions", array(extensions, string)},
            {"contexts", object(contexts)},
            {"capabilities", object(capabilities)},
            {"formats", array(device.formats, format_json)},
            {"srgb_encodings", object(encodings)},
            {"color_spaces", array(device.info->color_spaces, space_json)}};
}

Json device_json(const DeviceReport& device) {
    const auto describe = [&](const DeviceInfo&) { return device_members(device); };
    return outcome(device.info, describe, place_members(device.backend, device.platform));
}

} // namespace

std::string to_json(const Survey& survey) {
    const auto name = [](Backend backend) { return string(to_string(backend)); };
    const auto chosen = [](const DeviceInfo& info) {
        return place_members(info.backend, info.platform);
    };
    const auto gpus = [](const auto& list) { return Members{{"list", array(list, gpu_json)}}; };
    const Json root = object({{"version", string(survey.version)},
                              {"built_backends", array(survey.built, name)},
                              {"default", outcome(survey.chosen, chosen)},
                              {"gpus", outcome(survey.gpus, gpus)},
                              {"devices", array(survey.devices, device_json)}});
    return root.text + '\n';
}

} // namespace info
