#include "skia_private/clip_coverage.h"

#include <utility>

#include "include/core/SkBlendMode.h"
#include "include/core/SkPaint.h"
#include "include/core/SkShader.h"
#include "include/core/SkSurfaceProps.h"
#include "skia_private/intercept.h"

class SkArenaAlloc;
enum class SkDrawCoverage : bool;

namespace sd {
namespace {

thread_local const DrawIntoMask* current = nullptr;

}  // namespace

DrawIntoMask::DrawIntoMask(const SkPixmap& pixels, const SkPixmap& mask, SkIPoint corner)
    : pixels_(pixels), mask_(mask), corner_(corner) {
  current = this;
}

DrawIntoMask::~DrawIntoMask() { current = nullptr; }

SkPixmap DrawIntoMask::standInFor(const SkPixmap& part) const {
  // Skia draws a very large surface in parts.
  const size_t offset = uintptr_t(part.addr()) - uintptr_t(pixels_.addr());
  const intptr_t x = intptr_t(offset % pixels_.rowBytes()) / pixels_.info().bytesPerPixel();
  const intptr_t y = offset / pixels_.rowBytes();
  // This address lies outside the mask, but those of the pixels within the clip do not.
  const uintptr_t origin =
      uintptr_t(mask_.addr()) + (y - corner_.y()) * mask_.rowBytes() + (x - corner_.x());
  return {SkImageInfo::MakeA8(part.dimensions()), reinterpret_cast<void*>(origin),
          mask_.rowBytes()};
}

#ifdef __ELF__

// clang-format off
void* chooseMaskBlitter(const SkPixmap&, const SkMatrix&, const SkPaint&, SkArenaAlloc*,
                        SkDrawCoverage, sk_sp<SkShader>, const SkSurfaceProps&, const SkRect&)
    asm("_Z18SkA8Blitter_ChooseRK8SkPixmapRK8SkMatrixRK7SkPaintP12SkArenaAlloc14SkDrawCoverage5sk_spI8SkShaderERK14SkSurfacePropsRK6SkRect");
// clang-format on

// A blitter is what turns a shape's spans, once they are clipped, into pixels.
// clang-format off
INTERCEPT(chooseBlitter, "_ZN9SkBlitter6ChooseERK8SkPixmapRK8SkMatrixRK7SkPaintP12SkArenaAlloc14SkDrawCoverage5sk_spI8SkShaderERK14SkSurfacePropsRK6SkRect",
          void*, const SkPixmap& device, const SkMatrix& matrix, const SkPaint& paint,
          SkArenaAlloc* arena, SkDrawCoverage coverage, sk_sp<SkShader> clipShader,
          const SkSurfaceProps& props, const SkRect& bounds) {
  // clang-format on
  if (!current) {
    return skias_chooseBlitter(device, matrix, paint, arena, coverage, std::move(clipShader), props,
                               bounds);
  }
  // The one for masks is quicker but knows no shaders. A shader may have drawing of its own to do,
  // such as a picture's, which is not to be redirected.
  const auto choose = clipShader ? skias_chooseBlitter : chooseMaskBlitter;
  const DrawIntoMask* redirect = std::exchange(current, nullptr);
  // With an opaque colour this changes no value, and makes a full span a plain fill of bytes.
  SkPaint replacing = paint;
  replacing.setBlendMode(SkBlendMode::kSrc);
  void* blitter = choose(redirect->standInFor(device), matrix, replacing, arena, coverage,
                         std::move(clipShader), props, bounds);
  current = redirect;
  return blitter;
}

#endif

}  // namespace sd
