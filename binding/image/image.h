// An image, whose pixels are either Skia's own or shared with JavaScript.
#pragma once

#include "include/core/SkImage.h"
#include "pixels/pixels.h"

namespace sd {

class Target;

// An image over pixels that it does not own. It must not outlive the native call.
sk_sp<SkImage> viewAsImage(const SkPixmap& pixmap);

// An image that takes over the pixels.
sk_sp<SkImage> asImage(const PixelBuffer& buffer);

// An image over a copy with the same stride.
sk_sp<SkImage> copyToImage(const SkPixmap& pixmap);

// SkPixmap::scalePixels, safe when both share memory.
bool scalePixels(const SkPixmap& source, const SkPixmap& destination,
                 const SkSamplingOptions& sampling);

// An image in a GPU context. Only that context's surfaces are given it; all else gets its pixels.
class Texture {
 public:
  explicit Texture(const SkImage& image) : info(image.imageInfo()), uniqueID(image.uniqueID()) {}
  virtual ~Texture() = default;

  // Throws if the context is gone.
  virtual void checkReady() const = 0;

  // Null unless the target is in the same context.
  virtual sk_sp<SkImage> on(Target& target) const = 0;

  virtual bool read(const SkPixmap& destination, int x, int y) const = 0;

  const SkImageInfo info;
  const uint32_t uniqueID;
};

// Shared bytes can be detached at any time between calls, so Skia sees them only during one. What
// keeps an image (a shader, a picture, a job) gets a copy.
class Image {
 public:
  explicit Image(sk_sp<SkImage> image) : info_(image->imageInfo()), image_(std::move(image)) {}
  // With `twin`, it takes that image's identity.
  Image(const SkPixmap& pixmap, const Bytes& bytes, const Image* twin = nullptr);

  explicit Image(std::shared_ptr<Texture> texture)
      : info_(texture->info), texture_(std::move(texture)) {}

  const Texture* texture() const { return texture_.get(); }
  const SkImageInfo& info() const { return info_; }
  uint32_t uniqueID() const;

  // For use during this call only.
  sk_sp<SkImage> borrow() const;

  // Safe to keep, and to use on another thread.
  sk_sp<SkImage> keep() const;

  // Whichever of the two a draw on this target needs.
  sk_sp<SkImage> drawnOn(Target& target) const;

  // Null unless the pixels have yet to be made.
  const SkImage* lazy() const {
    return image_ && image_->isLazyGenerated() ? image_.get() : nullptr;
  }

  // Whether the pixels are Skia's own and there already, so that keeping them costs nothing.
  bool isSettled() const { return !shared_ && !texture_ && !lazy(); }

  void checkReady() const;
  size_t cost() const;

 private:
  struct Shared {
    SharedBytes bytes;
    SkPixmap pixmap;
    uint32_t uniqueID;
  };

  SkImageInfo info_;
  std::optional<Shared> shared_;
  std::shared_ptr<Texture> texture_;
  mutable sk_sp<SkImage> image_;  // with shared_ or texture_, the last copy made
};

template <>
inline constexpr const char* kHandle<Image> = "Image";

// A lazy image may be a picture that has not been drawn yet.
template <>
struct Nests<Image> {
  static Nesting of(const NestingTable& table, const Image& image) {
    return table.of(image.lazy());
  }

  static void made(NestingTable& table, const Image& image, Nesting nesting) {
    if (!image.lazy() || !image.lazy()->unique()) return;
    ++nesting.depth;
    nesting.check();
    table.set(image.lazy(), nesting);
  }
};

// As an argument, an image that is safe to keep. As a result, a new Image, or null.
template <>
struct Js<sk_sp<SkImage>> : Declared<"t.Native<'Image'>", "t.Handle<'Image'> | null"> {
  static sk_sp<SkImage> read(const Arg& arg) { return peekHandle<Image>(arg).keep(); }
  static napi_value write(Runtime& runtime, sk_sp<SkImage> image) {
    return image ? toJs(runtime, Image(std::move(image))) : runtime.null();
  }
};

}  // namespace sd
