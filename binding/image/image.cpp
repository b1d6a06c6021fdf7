#include "image/image.h"

#include <cstring>

#include "canvas/target.h"

namespace sd {

sk_sp<SkImage> viewAsImage(const SkPixmap& pixmap) {
  auto data = SkData::MakeWithoutCopy(pixmap.addr(), pixmap.computeByteSize());
  return SkImages::RasterFromData(pixmap.info(), std::move(data), pixmap.rowBytes());
}

sk_sp<SkImage> asImage(const PixelBuffer& buffer) {
  return SkImages::RasterFromData(buffer.pixmap.info(), buffer.data, buffer.pixmap.rowBytes());
}

sk_sp<SkImage> copyToImage(const SkPixmap& pixmap) {
  auto data = allocateData(pixmap.computeByteSize());
  std::memcpy(data->writable_data(), pixmap.addr(), data->size());
  return SkImages::RasterFromData(pixmap.info(), std::move(data), pixmap.rowBytes());
}

bool scalePixels(const SkPixmap& source, const SkPixmap& destination,
                 const SkSamplingOptions& sampling) {
  if (!overlaps(source, destination)) return source.scalePixels(destination, sampling);
  const auto copy = copyToImage(source);
  return copy && copy->scalePixels(destination, sampling);
}

Image::Image(const SkPixmap& pixmap, const Bytes& bytes, const Image* twin) {
  const auto view = viewAsImage(pixmap);
  info_ = view->imageInfo();
  shared_.emplace(Shared{SharedBytes(bytes), pixmap, twin ? twin->uniqueID() : view->uniqueID()});
}

uint32_t Image::uniqueID() const {
  return shared_ ? shared_->uniqueID : texture_ ? texture_->uniqueID : image_->uniqueID();
}

void Image::checkReady() const {
  if (texture_) texture_->checkReady();
  if (shared_) shared_->bytes.validate();
}

size_t Image::cost() const {
  if (!shared_ && !texture_ && image_->isLazyGenerated()) {
    if (const auto encoded = image_->refEncodedData()) return encoded->size();
  }
  return std::min(info_.computeMinByteSize(), kMaxPixelBytes);
}

sk_sp<SkImage> Image::borrow() const { return shared_ ? viewAsImage(shared_->pixmap) : keep(); }

sk_sp<SkImage> Image::keep() const {
  checkReady();
  if (texture_ && !image_) {
    const PixelBuffer copy(info_);
    if (!texture_->read(copy.pixmap, 0, 0))
      throw Error(Code::Gpu, "Cannot read the image from the GPU");
    image_ = asImage(copy);
  }
  if (!shared_) return image_;
  // One copy serves for as long as the bytes stay the same.
  const SkPixmap& now = shared_->pixmap;
  SkPixmap copy;
  if (!image_ || !image_->peekPixels(&copy) ||
      std::memcmp(copy.addr(), now.addr(), now.computeByteSize()) != 0) {
    image_ = copyToImage(now);
  }
  return image_;
}

sk_sp<SkImage> Image::drawnOn(Target& target) const {
  if (auto resident = texture_ ? texture_->on(target) : nullptr) return resident;
  if (!shared_) return keep();
  SkPixmap destination;
  const bool drawsOnItself =
      target.canvas().peekPixels(&destination) && overlaps(destination, shared_->pixmap);
  return target.keepsCommands() || drawsOnItself ? keep() : borrow();
}

namespace {

SkImage::CachingHint hintFor(bool cache) {
  return cache ? SkImage::kAllow_CachingHint : SkImage::kDisallow_CachingHint;
}

const Group image("image", [](Functions& f) {
  f.def("makeRasterCopy(pixmap)", [](const Pixels& pixels) {
    const auto pixmap = pixels.pixmap();
    return pixmap && viewAsImage(*pixmap) ? copyToImage(*pixmap) : nullptr;
  });
  f.def("makeShared(source, twin)",
        [](const Pixels& pixels, const Image* twin) -> std::optional<Image> {
    if (pixels.bytes.size() < pixels.info.computeByteSize(pixels.rowBytes)) return std::nullopt;
    const auto pixmap = pixels.pixmap();
    if (!pixmap || !viewAsImage(*pixmap)) return std::nullopt;
    return Image(*pixmap, pixels.bytes, twin);
  });

  f.def("imageInfo(this)", [](const Image& image) { return image.info(); });
  f.def("dimensions(this)", [](const Image& image) { return image.info().dimensions(); });
  f.def("uniqueID(this)", [](const Image& image) { return image.uniqueID(); });
  f.def("isAlphaOnly(this)", [](const Image& image) {
    const SkColorType type = image.info().colorType();
    return type == kAlpha_8_SkColorType || type == kA16_unorm_SkColorType ||
           type == kA16_float_SkColorType;
  });
  f.def("isTextureBacked(this)", [](const Image& image) { return image.texture() != nullptr; });
  f.def("isLazyGenerated(this)",
        [](const Image& image) { return !image.texture() && image.borrow()->isLazyGenerated(); });
  f.def("rowBytes(this)", [](const Image& image) {
    SkPixmap pixels;
    return image.borrow()->peekPixels(&pixels) ? pixels.rowBytes() : 0;
  });
  f.def("refEncodedData(this)",
        [](const Image& image) { return image.lazy() ? image.lazy()->refEncodedData() : nullptr; });
  f.def("scalePixels(this, dst, sampling, cache)",
        [](const Image& image, const Pixels& dst, SkSamplingOptions sampling, bool cache) {
    const auto pixmap = dst.pixmap();
    if (!pixmap) return false;
    const auto source = image.borrow()->makeRasterImage(nullptr, hintFor(cache));
    SkPixmap pixels;
    return source && source->peekPixels(&pixels) && scalePixels(pixels, *pixmap, sampling);
  });
  f.def("readPixels(this, dst, srcX, srcY, cache)",
        [](const Image& image, const Pixels& dst, int x, int y, bool cache) {
    const auto pixmap = dst.pixmap();
    if (!pixmap || !touches(pixmap->dimensions(), x, y, image.info().dimensions())) return false;
    if (image.texture()) return image.texture()->read(*pixmap, x, y);
    const auto source = image.borrow();
    if (SkPixmap pixels; source->peekPixels(&pixels)) return copyPixels(pixels, *pixmap, x, y);
    return source->readPixels(*pixmap, x, y, hintFor(cache));
  });
});

}  // namespace
}  // namespace sd
