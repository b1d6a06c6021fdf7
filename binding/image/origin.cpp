#include "image/origin.h"

#include <map>
#include <mutex>

#include "include/core/SkPixmap.h"

namespace sd {
namespace {

// Skia has no place on an image for this, so files are found by the image's ID.
struct Origins {
  std::mutex mutex;
  std::map<uint32_t, sk_sp<const SkData>> files;
};

// Images may be freed while the process exits.
Origins& origins() {
  static auto* const all = new Origins;
  return *all;
}

struct Owner {
  sk_sp<SkImage> pixels;
  uint32_t id = 0;

  ~Owner() {
    const std::lock_guard lock(origins().mutex);
    origins().files.erase(id);
  }
};

}  // namespace

sk_sp<SkImage> withOrigin(sk_sp<SkImage> image, sk_sp<const SkData> file) {
  SkPixmap pixmap;
  if (!image || !image->peekPixels(&pixmap)) return image;
  auto* owner = new Owner{image};
  auto twin = SkImages::RasterFromPixmap(
      pixmap, [](const void*, void* context) { delete static_cast<Owner*>(context); }, owner);
  const std::lock_guard lock(origins().mutex);
  origins().files[owner->id = twin->uniqueID()] = std::move(file);
  return twin;
}

sk_sp<const SkData> originOf(const SkImage& image) {
  if (auto file = image.refEncodedData()) return file;
  const std::lock_guard lock(origins().mutex);
  const auto found = origins().files.find(image.uniqueID());
  return found == origins().files.end() ? nullptr : found->second;
}

}  // namespace sd
