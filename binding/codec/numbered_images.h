#pragma once

#include <cstdlib>
#include <vector>

#include "include/core/SkImage.h"
#include "modules/skresources/include/SkResources.h"

namespace sd::codec {

// All that Skia's Lottie module can load: decoded images, named by their place in a list.
class NumberedImages final : public skresources::ResourceProvider {
 public:
  explicit NumberedImages(std::vector<sk_sp<SkImage>> images) : images_(std::move(images)) {}

  sk_sp<skresources::ImageAsset> loadImageAsset(const char*, const char* name,
                                                const char*) const override {
    const size_t index = std::atoi(name);
    return index < images_.size() ? sk_make_sp<Still>(images_[index]) : nullptr;
  }

  size_t cost() const {
    size_t bytes = 0;
    for (const auto& image : images_) bytes += image->imageInfo().computeMinByteSize();
    return bytes;
  }

 private:
  struct Still final : skresources::ImageAsset {
    explicit Still(sk_sp<SkImage> image) : image(std::move(image)) {}
    bool isMultiFrame() override { return false; }
    sk_sp<SkImage> getFrame(float) override { return image; }
    sk_sp<SkImage> image;
  };

  std::vector<sk_sp<SkImage>> images_;
};

}  // namespace sd::codec
