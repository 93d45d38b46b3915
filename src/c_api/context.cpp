#include "arguments.hpp"
#include "objects.hpp"

#include <optional>

using namespace glport;
using namespace glport::detail::c_api;

namespace {

/// `share` holds the context to share with until the new one is made.
ContextOptions read_context_options(const glport_context_options* options,
                                    std::optional<Use<ContextObject>>& share) {
    ContextOptions read;
    if (!options)
        return read;
    const glport_context_options given = read_struct(options, "options");
    read.api = static_cast<Api>(given.api);
    read.version = {given.version_major, given.version_minor};
    read.profile = static_cast<Profile>(given.profile);
    read.debug = given.debug != 0;
    read.forward_compatible = given.forward_compatible != 0;
    read.no_error = given.no_error != 0;
    read.robust = given.robust != 0;
    read.release_behavior = static_cast<ReleaseBehavior>(given.release_behavior);
    read.priority = static_cast<Priority>(given.priority);
    read.native_attributes = read_attributes(given.native_attributes, given.native_attribute_count);
    if (given.share)
        read.share = &share.emplace(given.share)->value;
    return read;
}

const ContextInfo& info_of(const Use<ContextObject>& context) {
    return context->info.first(take(context->value.info()));
}

template <class Work>
glport_status with_context(glport_context* context, Work work) noexcept {
    return call([&] { work(Use<ContextObject>(context)->value); });
}

} // namespace

glport_status glport_device_create_context(glport_device* device, const glport_pixel_format* format,
                                           const glport_context_options* options,
                                           glport_context** context) {
    return call([&] {
        auto& made = new_handle(context, "context");
        const Use<DeviceObject> used(device);
        std::optional<Use<ContextObject>> share;
        const ContextOptions read = read_context_options(options, share);
        made =
            make_handle<ContextObject>(take(used->value.create_context(read_format(format), read)));
    });
}

glport_status glport_context_destroy(glport_context* context) {
    return destroy<ContextObject>(context);
}

glport_status glport_context_drop(glport_context* context) {
    return drop<ContextObject>(context);
}

glport_status glport_context_get_id(glport_context* context, uint64_t* id) {
    return with_context(context, [&](const Context& it) {
        required(id, "id") = while_alive(it, it.id().value, "context");
    });
}

glport_status glport_context_get_format(glport_context* context, glport_pixel_format* format) {
    return with_context(context, [&](const Context& it) {
        write_format(format, while_alive(it, it.format(), "context"));
    });
}

glport_status glport_context_get_info(glport_context* context, glport_context_info* info) {
    return call([&] {
        const Use<ContextObject> used(context);
        const ContextInfo& kept = info_of(used);
        write_struct(
            info,
            {.api = static_cast<glport_api>(kept.api),
             .version_major = kept.version.major,
             .version_minor = kept.version.minor,
             .profile = static_cast<glport_profile>(kept.profile),
             .debug = kept.debug,
             .forward_compatible = kept.forward_compatible,
             .no_error = kept.no_error,
             .robust = kept.robust,
             .release_behavior = static_cast<glport_release_behavior>(kept.release_behavior),
             .priority = static_cast<glport_priority>(kept.priority),
             .vendor = kept.vendor.c_str(),
             .renderer = kept.renderer.c_str(),
             .version_string = kept.version_string.c_str(),
             .workaround_count = kept.workarounds.size()},
            "info");
    });
}

glport_status glport_context_get_workaround(glport_context* context, size_t index,
                                            glport_workaround_info* workaround) {
    return call([&] {
        const Use<ContextObject> used(context);
        const WorkaroundInfo& kept = element(info_of(used).workarounds, index, "workaround");
        write_struct(workaround, {.name = kept.name.c_str(), .reason = kept.reason.c_str()},
                     "workaround");
    });
}

glport_status glport_context_get_native_handle(glport_context* context, void** handle) {
    return with_context(context, [&](const Context& it) {
        required(handle, "handle") = while_alive(it, it.native_handle(), "context");
    });
}
