/* Microsoft's <string>, <vector> and streams bring <cmath>, and that has the float functions in
   std, which libstdc++ lacks before version 14. */
#if !defined(GLPORT_HABITS_CMATH_H) && !defined(GLPORT_HABITS_IN_SYSTEM)
#define GLPORT_HABITS_CMATH_H

#include <cfloat>
#include <cmath>

namespace std {
using ::acosf;
using ::asinf;
using ::atan2f;
using ::atanf;
using ::ceilf;
using ::cosf;
using ::coshf;
using ::expf;
using ::fabsf;
using ::floorf;
using ::fmodf;
using ::frexpf;
using ::ldexpf;
using ::log10f;
using ::logf;
using ::modff;
using ::powf;
using ::sinf;
using ::sinhf;
using ::sqrtf;
using ::tanf;
using ::tanhf;
} // namespace std

#endif
