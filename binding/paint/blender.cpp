#include "include/effects/SkBlenders.h"
#include "support/skia_handles.h"

namespace sd {
namespace {

const Group blender("blender", [](Functions& f) {
  f.def("mode(mode)", [](SkBlendMode mode) { return Sure{SkBlender::Mode(mode)}; });
  f.def("arithmetic(k1, k2, k3, k4, enforcePremul)",
        [](float k1, float k2, float k3, float k4, bool enforcePremul) {
    return Sure{SkBlenders::Arithmetic(k1, k2, k3, k4, enforcePremul)};
  });
});

}  // namespace
}  // namespace sd
