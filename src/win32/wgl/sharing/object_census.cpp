#include "wgl/sharing/object_census.hpp"

#include "wgl/gl_functions.hpp"
#include "wgl/state/pixel_store.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

struct ObjectKind {
    const char *test, *generate, *remove;
};

constexpr ObjectKind generated_kinds[] = {
    {"glIsTexture", "glGenTextures", "glDeleteTextures"},
    {"glIsBuffer", "glGenBuffers", "glDeleteBuffers"},
    {"glIsProgramARB", "glGenProgramsARB", "glDeleteProgramsARB"},
    {"glIsRenderbuffer", "glGenRenderbuffers", "glDeleteRenderbuffers"},
    {"glIsSampler", "glGenSamplers", "glDeleteSamplers"},
    {"glIsFramebuffer", "glGenFramebuffers", "glDeleteFramebuffers"},
    {"glIsVertexArray", "glGenVertexArrays", "glDeleteVertexArrays"},
    {"glIsQuery", "glGenQueries", "glDeleteQueries"},
    {"glIsTransformFeedback", "glGenTransformFeedbacks", "glDeleteTransformFeedbacks"},
    {"glIsProgramPipeline", "glGenProgramPipelines", "glDeleteProgramPipelines"},
};

/// `next` is a name that the driver has just handed out, which many put above all that are in use.
bool any_object(const RenderContext& context, const char* test, GLuint next) {
    constexpr GLuint too_many_to_try = 1 << 20;
    auto* const is_object = gl_function<GLboolean(GLuint)>(test);
    if (next > too_many_to_try)
        return true;
    for (GLuint name = std::max(next, highest_probed_name); name > 0; --name)
        if (is_object(name))
            return true;
    return std::any_of(context.large_names.begin(), context.large_names.end(), is_object);
}

} // namespace

bool may_have_objects(RenderContext& context, const ContextInfo& info) {
    const QuietErrors quiet;
    if (context.sync_objects > 0 || context.large_names.size() >= RenderContext::most_large_names)
        return true;
    if (has_fixed_function(info)) {
        const GLuint next = glGenLists(1);
        glDeleteLists(next, 1);
        if (any_object(context, "glIsList", next))
            return true;
    }
    if (context_has("glCreateProgram", info, context.gl_features)) {
        const GLuint next = GLPORT_GL(glCreateProgram)();
        GLPORT_GL(glDeleteProgram)(next);
        if (any_object(context, "glIsProgram", next) || any_object(context, "glIsShader", next))
            return true;
    }
    return std::ranges::any_of(generated_kinds, [&](const ObjectKind& kind) {
        if (!context_has(kind.test, info, context.gl_features))
            return false;
        GLuint next = 0;
        gl_function<void(GLsizei, GLuint*)>(kind.generate)(1, &next);
        gl_function<void(GLsizei, const GLuint*)>(kind.remove)(1, &next);
        return any_object(context, kind.test, next);
    });
}

} // namespace glport::win32
