// Skia leaves out a layer that is larger than the driver's largest texture. This refuses the call.
#include "include/core/SkColorSpace.h"
#include "include/gpu/ganesh/GrRecordingContext.h"
#include "skia_private/intercept.h"
#include "skia_private/working_memory.h"

#ifdef __ELF__

namespace sd {

// Returned in the same way as the unique_ptr to a class that Skia keeps private.
using DrawContext = std::unique_ptr<char>;

// clang-format off
INTERCEPT(makeLayer, "_ZN5skgpu6ganesh18SurfaceDrawContext16MakeWithFallbackEP18GrRecordingContext11GrColorType5sk_spI12SkColorSpaceE12SkBackingFit7SkISizeRK14SkSurfacePropsiNS_9MipmappedENS_9ProtectedE15GrSurfaceOriginNS_8BudgetedE",
          DrawContext, GrRecordingContext* context, int colorType, sk_sp<SkColorSpace> space,
          int fit, SkISize size, const void* props, int samples, bool mipmapped, bool isProtected,
          int origin, bool budgeted) {
  // clang-format on
  if (std::max(size.width(), size.height()) > context->maxRenderTargetSize()) {
    refuseWorkingArea(size.width(), size.height());
  }
  return skias_makeLayer(context, colorType, std::move(space), fit, size, props, samples, mipmapped,
                         isProtected, origin, budgeted);
}

}  // namespace sd

#endif
