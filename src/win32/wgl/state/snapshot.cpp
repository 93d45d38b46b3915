#include "wgl/state/snapshot.hpp"

#include "wgl/state/pixel_store.hpp"
#include "wgl/state/recorder.hpp"

namespace glport::win32 {
namespace {

Snapshot record(const ContextInfo& info, StateGroups groups) {
    Recorder r(info, groups);
    if (has_fixed_function(info))
        record_fixed_function(r);
    record_textures(r);
    record_pipeline(r);
    if (r.wants(client_state))
        record_client_state(r);
    record_switches(r);
    return std::move(r.snapshot);
}

void put_before(Snapshot& later, Snapshot earlier) {
    later.steps.insert(later.steps.begin(), earlier.steps.begin(), earlier.steps.end());
}

/// GL does not tell the mask of an entry, so each is pushed again with all groups.
void record_attribute_stack(Snapshot& whole, const ContextInfo& info, StateGroups groups,
                            GLenum depth, void (*push)(GLbitfield), void (*pop)()) {
    for (GLint left = gl_integer(depth); left > 0; --left) {
        pop();
        Snapshot entry = record(info, groups);
        entry.steps.emplace_back([push] { push(GL_ALL_ATTRIB_BITS); });
        put_before(whole, std::move(entry));
    }
}

} // namespace

void Snapshot::restore() const {
    QuietErrors quiet;
    for (const auto& step : steps)
        step();
    if (reporting)
        quiet.replace_saved(*reporting);
}

bool can_take_snapshot(const ContextInfo& info) {
    return try_get<GLint>(GL_MAX_TEXTURE_SIZE) &&
           (!has_fixed_function(info) ||
            (gl_integer(GL_LIST_INDEX) == 0 && gl_integer(GL_RENDER_MODE) == GL_RENDER));
}

Snapshot take_snapshot(const ContextInfo& info, StateGroups groups) {
    const QuietErrors quiet;
    Snapshot whole = record(info, groups);
    if (!(groups & ungrouped_state))
        return whole;
    if (has_fixed_function(info)) {
        record_attribute_stack(whole, info, groups & ~(ungrouped_state | client_state),
                               GL_ATTRIB_STACK_DEPTH, glPushAttrib, glPopAttrib);
        record_attribute_stack(whole, info, client_state, GL_CLIENT_ATTRIB_STACK_DEPTH,
                               glPushClientAttrib, glPopClientAttrib);
    }
    whole.reporting = quiet.saved();
    return whole;
}

} // namespace glport::win32
