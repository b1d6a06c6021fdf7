// A Ganesh context, and the objects that live in one.
//
// Skia calls GL whenever it likes, destructors included, and always on whichever context is
// current. So each GPU object shares ownership of its Gpu, makes it current before each use, and is
// destroyed during a Visit.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "canvas/target.h"
#include "gpu/egl.h"
#include "image/image.h"
#include "include/gpu/ganesh/GrBackendSurface.h"
#include "include/gpu/ganesh/GrDirectContext.h"

namespace sd {

class Gpu : public std::enable_shared_from_this<Gpu> {
 public:
  Gpu(Runtime& runtime, const std::string& libraryName);
  ~Gpu() { shutDown(); }

  GrDirectContext* skia() const { return skia_.get(); }
  const std::string& renderer() const { return renderer_; }
  bool isOpen() const { return egl_.has_value(); }
  void checkOpen() const;

  // Makes this context current until another is used. Throws if it is closed.
  void checkReady() const;

  // Frees everything in the context now. Its objects throw from then on.
  void close();

  // Something that takes its content off the GPU when the context is closed, and so outlives it.
  class Survivor {
   public:
    virtual ~Survivor() = default;
    virtual void leave() noexcept = 0;
  };
  std::set<Survivor*> survivors;

  // Drops an object soon, but not from inside Skia.
  void dropLater(std::shared_ptr<void> object) { dropped_.push_back(std::move(object)); }

  // Makes a context current for a while, perhaps in the middle of a call on another.
  class Visit {
   public:
    explicit Visit(const Gpu& gpu) noexcept;
    ~Visit();

   private:
    const Gpu* previous_;
  };

 private:
  bool enter() const noexcept;
  void checkNotInCallback() const;
  void shutDown() noexcept;

  Runtime& runtime_;
  std::optional<EglContext> egl_;
  std::string renderer_;
  sk_sp<GrDirectContext> skia_;
  mutable std::vector<std::shared_ptr<void>> dropped_;
};

using GpuPtr = std::shared_ptr<Gpu>;

// A Skia object together with its context.
template <class T>
class InContext {
 public:
  InContext(Gpu& gpu, T value) : gpu_(gpu.shared_from_this()), value_(std::move(value)) {}
  InContext(InContext&&) = default;
  ~InContext() {
    if (!gpu_) return;
    const Gpu::Visit visit(*gpu_);
    value_.reset();
  }

  Gpu& gpu() const { return *gpu_; }
  const T& operator*() const { return *value_; }
  const T& operator->() const { return *value_; }
  T& operator*() { return *value_; }
  void checkReady() const { gpu_->checkOpen(); }

 private:
  GpuPtr gpu_;
  std::optional<T> value_;
};

// A GL texture or framebuffer. Whatever wraps it holds a share, so it cannot go too early.
struct Backend {
  ~Backend();

  Gpu& gpu;
  GrBackendTexture texture;
  GrBackendRenderTarget renderTarget;
  SkColorType colorType;
  GrSurfaceOrigin origin;
  // The image or surface that it belongs to. Without one, the texture is deleted with this.
  sk_sp<SkRefCnt> owner;
};

using BackendPtr = std::shared_ptr<Backend>;
using BackendHandle = InContext<BackendPtr>;

// The two arguments by which Skia holds a share of a Backend.
void* share(const BackendPtr& backend);
void releaseShare(void* share);

// An image in a context; nothing for null.
std::optional<Image> textureImage(Gpu& gpu, sk_sp<SkImage> image);

// An image's texture if it is in this context, and otherwise null.
sk_sp<SkImage> textureIn(const Gpu& gpu, const Image& image);

class GpuTarget final : public Target {
 public:
  static constexpr char kKind = 0;

  GpuTarget(Gpu& gpu, sk_sp<SkSurface> surface, BackendPtr wrapped);

  const void* kind() const override { return &kKind; }
  SkCanvas& canvas() override { return *surface_->getCanvas(); }
  SkSurface* surface() override { return (*surface_).get(); }
  void checkReady() const override;
  void flush() override;
  std::shared_ptr<Texture> holdTexture(sk_sp<SkImage> snapshot) override;

  Gpu& gpu() const { return surface_.gpu(); }

  // What the surface was made over; null if Skia allocated it.
  BackendHandle wrapped;

 private:
  InContext<sk_sp<SkSurface>> surface_;
  size_t pixelBytes_;
  mutable int callsSinceFlush_ = 0;
};

template <>
inline constexpr const char* kHandle<GpuPtr> = "DirectContext";
template <>
inline constexpr const char* kHandle<BackendHandle> = "BackendSurface";
template <>
struct View<Gpu> : WholeView<GpuPtr> {};
template <>
inline constexpr EnumRange kEnum<GrSurfaceOrigin>{"SurfaceOrigin", kBottomLeft_GrSurfaceOrigin};

}  // namespace sd
