#pragma once

#include "wgl/state/gl_call.hpp"
#include "wgl/state/snapshot.hpp"

#include <array>
#include <optional>
#include <tuple>
#include <utility>

namespace glport::win32 {

using Names = std::initializer_list<GLenum>;

/// What `get(buffer)` writes. Empty if it writes nothing, as for state that the context lacks. So
/// nothing here depends on a version or an extension.
template <class T, class Get>
std::optional<std::array<T, 16>> try_query(Get get) {
    constexpr auto untouched = static_cast<T>(-0x5a5a5a);
    std::array<T, 16> values{untouched};
    get(values.data());
    return values[0] == untouched ? std::nullopt : std::optional(values);
}

/// By name, and for indexed state also by index.
template <class T>
auto try_get(GLenum name, std::optional<GLuint> index = {}) {
    if constexpr (std::is_floating_point_v<T>)
        return try_query<GLfloat>([&](GLfloat* to) {
            index ? GLPORT_GL(glGetFloati_v)(name, *index, to) : glGetFloatv(name, to);
        });
    else
        return try_query<GLint>([&](GLint* to) {
            index ? GLPORT_GL(glGetIntegeri_v)(name, *index, to) : glGetIntegerv(name, to);
        });
}

/// Reads the current context's state, and writes down the calls that set it.
class Recorder {
public:
    Recorder(const ContextInfo& its_info, StateGroups its_groups)
        : info(its_info), groups(its_groups) {}

    [[nodiscard]] bool wants(StateGroups any) const noexcept { return groups & any; }
    void then(std::function<void()> step) { snapshot.steps.push_back(std::move(step)); }

    /// For a setter with an argument for each name, or for each value of one name.
    template <class... Arguments>
    void call(void (*set)(Arguments...), Names names) {
        if (const auto values = read<Arguments...>(names, {}))
            then([=] { std::apply(set, *values); });
    }

    /// The same, where one more argument comes first.
    template <class... Arguments>
    void call_for(void (*set)(GLenum, Arguments...), GLenum first, Names names,
                  std::optional<GLuint> index = {}) {
        if (const auto values = read<Arguments...>(names, index))
            then([=] { std::apply(set, std::tuple_cat(std::tuple(first), *values)); });
    }

    /// For each index below the value of `limit`.
    template <class... Arguments>
    void call_indexed(void (*set)(GLuint, Arguments...), GLenum limit, Names names) {
        for (GLint index = 0; index < gl_integer(limit); ++index)
            call_for(set, index, names, index);
    }

    /// For setters such as glHint, which take the name and a value.
    template <class T>
    void parameters(void (*set)(GLenum, T), Names names) {
        for (const GLenum name : names) {
            if constexpr (!std::is_pointer_v<T>)
                call_for(set, name, {name});
            else if (const auto values = try_get<GLfloat>(name))
                then([=] { set(name, values->data()); });
        }
    }

    /// For pairs such as glGetLightfv and glLightfv.
    void parameters(void (*get)(GLenum, GLenum, GLfloat*),
                    void (*set)(GLenum, GLenum, const GLfloat*), GLenum target, Names names) {
        for (const GLenum name : names)
            if (const auto values = try_query<GLfloat>([&](GLfloat* to) { get(target, name, to); }))
                then([=] { set(target, name, values->data()); });
    }

    void switches(Names names, void (*enable)(GLenum) = glEnable,
                  void (*disable)(GLenum) = glDisable) {
        for (const GLenum name : names)
            if (const auto on = try_get<GLint>(name))
                then([name, set = on->front() ? enable : disable] { set(name); });
    }

    /// Records `body` with a selector such as the matrix mode changed. Both contexts keep theirs.
    template <class Body>
    void with(GLenum selector, void (*select)(GLenum), GLenum value, Body body) {
        const auto selected = [=](const auto& work) {
            const GLint former = gl_integer(selector);
            select(value);
            work();
            select(former);
        };
        auto steps = std::exchange(snapshot.steps, {});
        selected(body);
        steps.swap(snapshot.steps);
        then([selected, inner = std::move(steps)] {
            selected([&] {
                for (const auto& step : inner)
                    step();
            });
        });
    }

    /// For each texture unit that has coordinates.
    template <class Body>
    void with_each_unit(Body body) {
        for (GLint unit = 0; unit < gl_integer(GL_MAX_TEXTURE_COORDS); ++unit)
            with(GL_ACTIVE_TEXTURE, GLPORT_GL(glActiveTexture), GL_TEXTURE0 + unit, body);
    }

    const ContextInfo& info;
    const StateGroups groups;
    Snapshot snapshot;

private:
    template <class... Arguments>
    static std::optional<std::tuple<Arguments...>> read(Names names, std::optional<GLuint> index) {
        bool known = true;
        std::size_t position = 0;
        const auto next = [&]<class T>(T /*type*/) {
            const bool one_name = names.size() == 1;
            const auto values = try_get<T>(names.begin()[one_name ? 0 : position], index);
            const T value = values ? static_cast<T>((*values)[one_name ? position : 0]) : T{};
            known = known && values;
            ++position;
            return value;
        };
        const std::tuple<Arguments...> values{next(Arguments{})...};
        return known ? std::optional(values) : std::nullopt;
    }
};

// Each records the groups that are wanted, of its part of the state.
void record_pipeline(Recorder& r);
void record_fixed_function(Recorder& r);
void record_textures(Recorder& r);
void record_client_state(Recorder& r);
/// These come last, since some of them change what other calls do.
void record_switches(Recorder& r);

} // namespace glport::win32
