#pragma once

#include "wgl/context.hpp"

namespace glport::win32 {

/// Whether this context, which is the current one, may have any object. It errs towards yes.
bool may_have_objects(RenderContext& context, const ContextInfo& info);

} // namespace glport::win32
