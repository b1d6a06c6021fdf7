#include "include/core/SkGraphics.h"
#include "include/core/SkMilestone.h"
#include "skia_private/path_op_limit.h"
#include "support/binding.h"

namespace sd {
namespace {

const Group graphics("graphics", [](Functions& f) {
  f.def("milestone()", [] { return SK_MILESTONE; });
  f.def("getResourceCacheLimit()", [] { return SkGraphics::GetResourceCacheTotalByteLimit(); });
  f.def("setResourceCacheLimit(bytes)",
        [](size_t bytes) { return SkGraphics::SetResourceCacheTotalByteLimit(bytes); });
  f.def("getResourceCacheUsed()", [] { return SkGraphics::GetResourceCacheTotalBytesUsed(); });
  f.def("purgeResourceCache()", [] { SkGraphics::PurgeResourceCache(); });
  f.def("getFontCacheLimit()", [] { return SkGraphics::GetFontCacheLimit(); });
  f.def("setFontCacheLimit(bytes)",
        [](size_t bytes) { return SkGraphics::SetFontCacheLimit(bytes); });
  f.def("getFontCacheUsed()", [] { return SkGraphics::GetFontCacheUsed(); });
  f.def("getFontCacheCountLimit()", [] { return SkGraphics::GetFontCacheCountLimit(); });
  f.def("setFontCacheCountLimit(count)",
        [](Int<0> count) { return SkGraphics::SetFontCacheCountLimit(count); });
  f.def("getFontCacheCountUsed()", [] { return SkGraphics::GetFontCacheCountUsed(); });
  f.def("purgeFontCache()", [] { SkGraphics::PurgeFontCache(); });
  f.def("purgeAllCaches()", [] { SkGraphics::PurgeAllCaches(); });
  f.def("getPathOpTimeLimit()", [] { return pathOpTimeLimit.load(); });
  f.def("setPathOpTimeLimit(milliseconds)", [](double milliseconds) {
    if (!(milliseconds > 0)) throw RangeError{"milliseconds", "above 0", milliseconds};
    return pathOpTimeLimit.exchange(milliseconds);
  });
});

}  // namespace
}  // namespace sd
