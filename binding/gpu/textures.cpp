// Images on the GPU, and the GL textures under them.
#include "gpu/gpu.h"
#include "image/filter_clip.h"
#include "include/gpu/ganesh/GrYUVABackendTextures.h"
#include "include/gpu/ganesh/SkImageGanesh.h"
#include "include/gpu/ganesh/SkSurfaceGanesh.h"
#include "include/gpu/ganesh/gl/GrGLBackendSurface.h"
#include "pixels/yuv.h"

namespace sd {
namespace {

class GpuTexture : public Texture {
 public:
  GpuTexture(Gpu& gpu, sk_sp<SkImage> image) : Texture(*image), image(gpu, std::move(image)) {}

  void checkReady() const override { image.checkReady(); }

  sk_sp<SkImage> on(Target& target) const override {
    const auto* onGpu = target.as<GpuTarget>();
    return onGpu && &onGpu->gpu() == &image.gpu() ? *image : nullptr;
  }

  bool read(const SkPixmap& destination, int x, int y) const override {
    const Gpu::Visit visit(image.gpu());
    image.gpu().skia()->flush();
    return image->readPixels(image.gpu().skia(), destination, x, y);
  }

  InContext<sk_sp<SkImage>> image;
};

// A texture that was made from another. Nothing says to its holder that it is one, as a factory
// that takes a context does, so its pixels are read back when the context is closed.
class DerivedTexture final : public GpuTexture, Gpu::Survivor {
 public:
  DerivedTexture(Gpu& gpu, sk_sp<SkImage> image) : GpuTexture(gpu, std::move(image)) {
    gpu.survivors.insert(this);
  }
  ~DerivedTexture() override { image.gpu().survivors.erase(this); }

  void checkReady() const override {
    if (!pixels_) GpuTexture::checkReady();
  }

  bool read(const SkPixmap& destination, int x, int y) const override {
    return pixels_ ? pixels_->readPixels(nullptr, destination, x, y)
                   : GpuTexture::read(destination, x, y);
  }

 private:
  void leave() noexcept override {
    const Gpu::Visit visit(image.gpu());
    pixels_ = image->makeNonTextureImage(image.gpu().skia());
  }

  sk_sp<SkImage> pixels_;
};

// Null unless the image is on a GPU now. Every Texture is made in this file.
const InContext<sk_sp<SkImage>>* textureOf(const Image& image) {
  const auto* texture = static_cast<const GpuTexture*>(image.texture());
  return texture && texture->image.gpu().isOpen() ? &texture->image : nullptr;
}

std::optional<BackendHandle> own(Gpu& gpu, const GrBackendTexture& texture, SkColorType type,
                                 GrSurfaceOrigin origin) {
  if (!texture.isValid()) return std::nullopt;
  return BackendHandle(gpu, BackendPtr(new Backend{gpu, texture, {}, type, origin, nullptr}));
}

GrRenderable renderable(const Gpu& gpu, SkColorType type) {
  return GrRenderable{gpu.skia()->colorTypeSupportedAsSurface(type)};
}

sk_sp<SkImage> upload(Gpu& gpu, const Image& image, bool mips, bool budgeted) {
  const auto source = textureOf(image) ? textureIn(gpu, image) : image.keep();
  if (!source) return nullptr;
  return SkImages::TextureFromImage(gpu.skia(), source.get(), skgpu::Mipmapped{mips},
                                    skgpu::Budgeted{budgeted});
}

sk_sp<SkImage> fromPlanes(Gpu& gpu, SkYUVColorSpace yuv, const BackendHandle& y,
                          const BackendHandle& u, const BackendHandle* v, GrSurfaceOrigin origin,
                          sk_sp<SkColorSpace> space) {
  using Subsampling = SkYUVAInfo::Subsampling;
  if (&y.gpu() != &gpu || &u.gpu() != &gpu || (v && &v->gpu() != &gpu)) return nullptr;
  const GrBackendTexture planes[SkYUVAInfo::kMaxPlanes] = {y->texture, u->texture,
                                                           v ? (*v)->texture : GrBackendTexture()};
  const auto config = v ? SkYUVAInfo::PlaneConfig::kY_U_V : SkYUVAInfo::PlaneConfig::kY_UV;
  for (const auto subsampling : {Subsampling::k444, Subsampling::k420, Subsampling::k422,
                                 Subsampling::k440, Subsampling::k411, Subsampling::k410}) {
    // Only the subsampling that fits the planes' sizes gives a valid set.
    const GrYUVABackendTextures set({planes[0].dimensions(), config, subsampling, yuv}, planes,
                                    origin);
    if (!set.isValid()) continue;
    const auto image = SkImages::TextureFromYUVATextures(gpu.skia(), set, space);
    const auto copy = SkSurfaces::RenderTarget(
        gpu.skia(), skgpu::Budgeted::kYes,
        SkImageInfo::MakeN32Premul(planes[0].dimensions(), space), 0, origin, nullptr);
    if (!image || !copy) return nullptr;
    gpu.skia()->flush();
    copy->getCanvas()->drawImage(image, 0, 0, SkFilterMode::kLinear);
    // The planes are the caller's again after this.
    gpu.skia()->flush();
    return copy->makeImageSnapshot();
  }
  return nullptr;
}

// What `make(context, texture)` gives, in the texture's own context. Nothing for any other image.
template <class Make>
std::optional<Image> derive(const Image& image, bool mips, Make make) {
  const auto* texture = textureOf(image);
  if (!texture) return std::nullopt;
  Gpu& gpu = texture->gpu();
  gpu.checkReady();
  auto result = make(*gpu.skia(), **texture);
  if (result && mips)
    result = SkImages::TextureFromImage(gpu.skia(), result, skgpu::Mipmapped::kYes);
  if (!result || !result->isTextureBacked()) return std::nullopt;
  // A borrowed texture is the caller's again after this.
  gpu.skia()->flush();
  return Image(std::make_shared<DerivedTexture>(gpu, std::move(result)));
}

std::optional<std::tuple<Image, SkIRect, SkIPoint>> filtered(const Image& image,
                                                             const SkImageFilter& filter,
                                                             SkIRect subset, SkIRect clipBounds) {
  if (!textureOf(image)) return std::nullopt;
  const auto clip = filterClip(image.info(), filter, subset, clipBounds);
  if (!clip) return std::nullopt;
  SkIPoint offset;
  auto result = derive(image, false, [&](GrDirectContext& context, sk_sp<SkImage> source) {
    SkIRect valid;
    const auto padded =
        SkImages::MakeWithFilter(&context, source, &filter, subset, *clip, &valid, &offset);
    // Around the valid part lies whatever the GPU's memory held before.
    return padded ? padded->makeSubset(context.asRecorder(), valid, {}) : nullptr;
  });
  if (!result) return std::nullopt;
  const SkIRect bounds = result->info().bounds();
  return std::tuple{std::move(*result), bounds, offset};
}

const Group gpuTextures("gpuTextures", [](Functions& f) {
  f.def("createFilled(this, width, height, colorType, color, mipmapped)",
        [](Gpu& gpu, int width, int height, SkColorType type, SkColor4f color,
           bool mips) -> std::optional<BackendHandle> {
    const auto info = SkImageInfo::Make(width, height, type, kPremul_SkAlphaType);
    if (!isValidLayout(info, info.minRowBytes())) return std::nullopt;
    const auto [r, g, b, a] = color.premul().array();
    return own(gpu,
               gpu.skia()->createBackendTexture(width, height, type, {r, g, b, a},
                                                skgpu::Mipmapped{mips}, renderable(gpu, type)),
               type, kTopLeft_GrSurfaceOrigin);
  });
  f.def("createFrom(this, pixmap, origin)",
        [](Gpu& gpu, const Pixels& pixels, GrSurfaceOrigin origin) -> std::optional<BackendHandle> {
    const auto pixmap = pixels.pixmap();
    if (!pixmap) return std::nullopt;
    const SkColorType type = pixmap->colorType();
    return own(
        gpu,
        gpu.skia()->createBackendTexture(*pixmap, origin, renderable(gpu, type), GrProtected::kNo),
        type, origin);
  });
  f.def("update(this, texture, pixmap)",
        [](Gpu& gpu, const BackendHandle& handle, const Pixels& pixels) {
    const auto pixmap = pixels.pixmap();
    if (!pixmap || &handle.gpu() != &gpu || pixmap->dimensions() != handle->texture.dimensions() ||
        pixmap->colorType() != handle->colorType)
      return false;
    gpu.skia()->flush();
    return gpu.skia()->updateBackendTexture(handle->texture, *pixmap, handle->origin);
  });
  f.def("describe(this)", [](const BackendHandle& handle) {
    GrGLTextureInfo texture{};
    GrGLFramebufferInfo framebuffer{};
    const bool isTexture = GrBackendTextures::GetGLTextureInfo(handle->texture, &texture);
    GrBackendRenderTargets::GetGLFramebufferInfo(handle->renderTarget, &framebuffer);
    return std::tuple{isTexture ? handle->texture.dimensions() : handle->renderTarget.dimensions(),
                      isTexture ? texture.fID : framebuffer.fFBOID, handle->origin,
                      handle->colorType, isTexture && handle->texture.hasMipmaps()};
  });

  f.def("owns(context, image)",
        [](const Gpu& gpu, const Image& image) { return bool(textureIn(gpu, image)); });
  f.def("upload(context, image, mipmapped, budgeted)",
        [](Gpu& gpu, const Image& image, bool mips, bool budgeted) {
    return textureImage(gpu, upload(gpu, image, mips, budgeted));
  });
  f.def("borrow(context, backendTexture, origin, colorType, alphaType, colorSpace)",
        [](Gpu& gpu, const BackendHandle& handle, GrSurfaceOrigin origin,
           std::optional<SkColorType> type, SkAlphaType alpha,
           OrNull<SkColorSpace> space) -> std::optional<Image> {
    if (&handle.gpu() != &gpu || !handle->texture.isValid()) return std::nullopt;
    gpu.skia()->flush();
    return textureImage(gpu, SkImages::BorrowTextureFrom(gpu.skia(), handle->texture, origin,
                                                         type.value_or(handle->colorType), alpha,
                                                         space, releaseShare, share(*handle)));
  });
  f.def("fromPlanes(context, yuvColorSpace, y, u, v, surfaceOrigin, colorSpace)",
        [](Gpu& gpu, SkYUVColorSpace yuv, const BackendHandle& y, const BackendHandle& u,
           const BackendHandle* v, GrSurfaceOrigin origin, OrNull<SkColorSpace> space) {
    return textureImage(gpu, fromPlanes(gpu, yuv, y, u, v, origin, space));
  });
  f.def("makeSubset(this, subset, mipmapped)", [](const Image& image, SkIRect subset, bool mips) {
    return derive(image, mips, [&](GrDirectContext& context, sk_sp<SkImage> source) {
      return source->bounds().contains(subset)
                 ? source->makeSubset(context.asRecorder(), subset, {})
                 : nullptr;
    });
  });
  f.def("makeColorSpace(this, target, mipmapped)",
        [](const Image& image, sk_sp<SkColorSpace> target, bool mips) {
    return derive(image, mips, [&](GrDirectContext& context, sk_sp<SkImage> source) {
      return source->makeColorSpace(context.asRecorder(), target, {});
    });
  });
  f.def("makeScaled(this, info, sampling)",
        [](const Image& image, SkImageInfo info, SkSamplingOptions sampling) {
    return derive(image, false, [&](GrDirectContext& context, sk_sp<SkImage> source) {
      return isValidLayout(info, info.minRowBytes())
                 ? source->makeScaled(context.asRecorder(), info, sampling)
                 : nullptr;
    });
  });
  f.def("makeWithFilter(this, filter, subset, clipBounds)",
        [](const Image& image, const SkImageFilter& filter, SkIRect subset, SkIRect clip) {
    return filtered(image, filter, subset, clip);
  });
  f.def("backend(this, flushPendingGrContextIO)",
        [](const Image& image, bool flush) -> std::optional<BackendHandle> {
    const auto* texture = textureOf(image);
    if (!texture) return std::nullopt;
    Gpu& gpu = texture->gpu();
    gpu.checkReady();
    BackendPtr backend(
        new Backend{gpu, {}, {}, image.info().colorType(), kTopLeft_GrSurfaceOrigin, **texture});
    if (!SkImages::GetBackendTextureFromImage(**texture, &backend->texture, flush,
                                              &backend->origin))
      return std::nullopt;
    return BackendHandle(gpu, std::move(backend));
  });
});

}  // namespace

std::optional<Image> textureImage(Gpu& gpu, sk_sp<SkImage> image) {
  if (!image) return std::nullopt;
  return Image(std::make_shared<GpuTexture>(gpu, std::move(image)));
}

sk_sp<SkImage> textureIn(const Gpu& gpu, const Image& image) {
  const auto* texture = textureOf(image);
  return texture && &texture->gpu() == &gpu ? **texture : nullptr;
}

std::shared_ptr<Texture> GpuTarget::holdTexture(sk_sp<SkImage> snapshot) {
  return std::make_shared<GpuTexture>(gpu(), std::move(snapshot));
}

}  // namespace sd
