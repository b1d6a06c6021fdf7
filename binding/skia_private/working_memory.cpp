#include "skia_private/working_memory.h"

#include <atomic>
#include <cstdlib>

#include "include/core/SkBitmap.h"
#include "include/core/SkCanvas.h"
#include "pixels/pixels.h"
#include "skia_private/intercept.h"
#include "support/guard.h"

namespace sd {

// A block can outlast its call, in an open layer or a cache, and be freed by another thread.
struct WorkingMemory {
  std::atomic<size_t> total = 0;
  std::atomic<size_t> excess = 0;
};

namespace {

constexpr size_t kMiB = 1 << 20;

// A block is ordinary up to the size that a rotation and the margins of the widest blur give it.
constexpr size_t kOrdinarySurfaces = 4;
constexpr size_t kOrdinaryMargin = 64 * kMiB;
// The most by which the blocks in use may together exceed that.
constexpr size_t kMaxExcess = 512 * kMiB;
// The most that they may take in all, beside a few of the surface's own size.
constexpr size_t kMaxTotal = 4096 * kMiB;
constexpr size_t kSpareSurfaces = 8;

struct Block {
  std::shared_ptr<WorkingMemory> memory;
  size_t bytes;
  size_t excess;

  static void release(void* pixels, void* context) {
    std::free(pixels);
    const std::unique_ptr<Block> block(static_cast<Block*>(context));
    block->memory->total -= block->bytes;
    block->memory->excess -= block->excess;
  }
};

WorkingPixels allocate(Guard& guard, const SkImageInfo& info) {
  if (!guard.workingMemory) guard.workingMemory = std::make_shared<WorkingMemory>();
  WorkingMemory& memory = *guard.workingMemory;
  const bool isValid = info.width() <= kMaxSide && info.height() <= kMaxSide &&
                       info.minRowBytes64() <= kMaxPixelBytes;
  const size_t bytes = isValid ? info.minRowBytes() * info.height() : 0;
  const size_t ordinary = kOrdinarySurfaces * guard.surfaceBytes + kOrdinaryMargin;
  const size_t excess = bytes - std::min(bytes, ordinary);
  if (!isValid || memory.excess + excess > kMaxExcess) {
    refuseWorkingArea(info.width(), info.height());
    return {};
  }
  if (memory.total + bytes > kMaxTotal + kSpareSurfaces * guard.surfaceBytes) {
    guard.refuse(Code::Limit, "The layers and image filters of one draw need more than 4 GiB");
    return {};
  }
  void* pixels = std::calloc(bytes, 1);
  if (!pixels) {
    guard.refuse(Code::OutOfMemory,
                 "Cannot allocate " + std::to_string(bytes) + " bytes for a layer or image filter");
    return {};
  }
  memory.total += bytes;
  memory.excess += excess;
  return {pixels, &Block::release, new Block{guard.workingMemory, bytes, excess}};
}

}  // namespace

void refuseWorkingArea(int64_t width, int64_t height) {
  Guard* guard = Guard::current();
  if (!guard) return;
  guard->refuse(Code::Limit,
                "An image filter or layer needs a working area of " + std::to_string(width) +
                    " x " + std::to_string(height) +
                    " pixels, which is too much for this surface; give the layer bounds, or use "
                    "smaller offsets, radii and scales");
}

void drawingOn(size_t surfaceBytes) {
  if (Guard* guard = Guard::current()) {
    guard->surfaceBytes = std::max(guard->surfaceBytes, surfaceBytes);
  }
}

size_t layerBytes(const SkImageInfo& surface) {
  return size_t(surface.dimensions().area()) * std::max(4, surface.bytesPerPixel());
}

WorkingPixels allocateWorkingPixels(const SkImageInfo& info) noexcept {
  // After a refusal the picture is lost anyway, and Skia gets through the rest of it quickly.
  Guard* guard = Guard::current();
  return guard && !guard->hasRefused() && !info.isEmpty() ? allocate(*guard, info)
                                                          : WorkingPixels{};
}

size_t workingBytes() {
  const Guard* guard = Guard::current();
  return guard && guard->workingMemory ? guard->workingMemory->total.load() : 0;
}

#ifdef __ELF__

// Skia uses this one of its ways to allocate for layers and filters, and for nothing else.
INTERCEPT(tryAllocate, "_ZN8SkBitmap19tryAllocPixelsFlagsERK11SkImageInfoj", bool, SkBitmap* bitmap,
          const SkImageInfo& info, uint32_t flags) {
  if (!Guard::current() || info.isEmpty()) return skias_tryAllocate(bitmap, info, flags);
  const auto [pixels, release, context] = allocateWorkingPixels(info);
  return pixels && bitmap->installPixels(info, pixels, info.minRowBytes(), release, context);
}

// Skia takes a layer too wide for an int to be empty, and allocates nothing.
// clang-format off
INTERCEPT(layerBounds, "_ZNK18SkImageFilter_Base14getInputBoundsERKN4skif7MappingERKNS0_11DeviceSpaceI7SkIRectEENSt3__18optionalINS0_14ParameterSpaceI6SkRectEEEE",
          SkIRect, const void* filter, const void* mapping, const SkIRect& output,
          std::optional<SkRect> content) {
  // clang-format on
  const SkIRect area = skias_layerBounds(filter, mapping, output, content);
  const bool hasPixels = Guard::current() && Guard::current()->surfaceBytes > 0;
  if (hasPixels && area.isEmpty() && !area.isEmpty64()) {
    refuseWorkingArea(area.width64(), area.height64());
  }
  return area;
}

// An image made from a picture is drawn on such a canvas, in whichever call first needs its pixels.
INTERCEPT(makeCanvas, "_ZN8SkCanvas16MakeRasterDirectERK11SkImageInfoPvmPK14SkSurfaceProps",
          std::unique_ptr<SkCanvas>, const SkImageInfo& info, void* pixels, size_t rowBytes,
          const SkSurfaceProps* props) {
  drawingOn(layerBytes(info));
  return skias_makeCanvas(info, pixels, rowBytes, props);
}

#endif

}  // namespace sd
