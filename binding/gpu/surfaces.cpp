// Surfaces on the GPU, and display lists for them.
#include "gpu/gpu.h"
#include "include/gpu/ganesh/SkSurfaceGanesh.h"
#include "skia_private/display_lists.h"

namespace sd {

using Characterization = InContext<GrSurfaceCharacterization>;

template <>
inline constexpr const char* kHandle<Characterization> = "SurfaceCharacterization";

GpuTarget::GpuTarget(Gpu& gpu, sk_sp<SkSurface> surface, BackendPtr backend)
    : wrapped(gpu, std::move(backend)),
      surface_(gpu, std::move(surface)),
      pixelBytes_(surface_->imageInfo().computeMinByteSize()) {
  setCost(pixelBytes_);
}

void GpuTarget::checkReady() const {
  gpu().checkReady();
  // Skia keeps commands, and the pixels copied for them, until it is told to flush.
  constexpr int kMaxCalls = 1 << 16;
  constexpr size_t kMaxCopiedBytes = 64 << 20;
  if (++callsSinceFlush_ > kMaxCalls || ownCost() > pixelBytes_ + kMaxCopiedBytes) {
    const_cast<GpuTarget*>(this)->flush();
  }
}

void GpuTarget::flush() {
  // Naming the surface also resolves its samples; the rest of the context's work goes with it.
  gpu().skia()->flush(surface());
  gpu().skia()->flushAndSubmit();
  callsSinceFlush_ = 0;
  setCost(pixelBytes_);
}

namespace {

TargetPtr targetFor(Gpu& gpu, sk_sp<SkSurface> surface, BackendPtr wrapped = nullptr) {
  return surface ? std::make_unique<GpuTarget>(gpu, std::move(surface), std::move(wrapped))
                 : nullptr;
}

bool isValid(const SkImageInfo& info) { return isValidLayout(info, info.minRowBytes()); }

sk_sp<SkSurface> wrapTexture(const BackendPtr& backend, GrSurfaceOrigin origin, int samples,
                             SkColorType type, sk_sp<SkColorSpace> space,
                             const SkSurfaceProps* props) {
  return SkSurfaces::WrapBackendTexture(backend->gpu.skia(), backend->texture, origin, samples,
                                        type, space, props, releaseShare, share(backend));
}

// Skia may swap a surface's texture at the next draw, so the result is owned by something that
// holds on to this very one: a snapshot, or a second surface over a texture that is wrapped.
std::optional<BackendHandle> backendOf(GpuTarget& target, bool asRenderTarget, bool forWriting) {
  using Access = SkSurfaces::BackendHandleAccess;
  Gpu& gpu = target.gpu();
  SkSurface* surface = target.surface();
  if (forWriting) surface->notifyContentWillChange(SkSurface::kRetain_ContentChangeMode);
  target.flush();
  GrSurfaceCharacterization kind;
  const auto origin = surface->characterize(&kind) ? kind.origin() : kTopLeft_GrSurfaceOrigin;
  const SkColorType type = surface->imageInfo().colorType();

  sk_sp<SkRefCnt> owner;
  if (const BackendPtr& wrapped = *target.wrapped; !wrapped) {
    owner = surface->makeImageSnapshot();
  } else if (asRenderTarget == wrapped->renderTarget.isValid()) {
    return BackendHandle(gpu, wrapped);
  } else if (asRenderTarget) {
    auto second = wrapTexture(wrapped, origin, 1, type, nullptr, nullptr);
    surface = second.get();
    owner = std::move(second);
  }
  if (!owner) return std::nullopt;
  BackendPtr backend(new Backend{gpu, {}, {}, type, origin, owner});
  if (asRenderTarget) {
    backend->renderTarget = SkSurfaces::GetBackendRenderTarget(surface, Access::kFlushRead);
  } else {
    backend->texture = SkSurfaces::GetBackendTexture(surface, Access::kFlushRead);
  }
  if (!backend->texture.isValid() && !backend->renderTarget.isValid()) return std::nullopt;
  return BackendHandle(gpu, std::move(backend));
}

const Group gpuSurfaces("gpuSurfaces", [](Functions& f) {
  f.def(
      "renderTarget(context, budgeted, imageInfo, sampleCount, surfaceOrigin, surfaceProps, "
      "shouldCreateWithMips)",
      [](Gpu& gpu, bool budgeted, SkImageInfo info, Int<0> samples, GrSurfaceOrigin origin,
         const SkSurfaceProps* props, bool mips) -> TargetPtr {
    if (!isValid(info)) return nullptr;
    const int most = gpu.skia()->maxSurfaceSampleCountForColorType(info.colorType());
    return targetFor(gpu,
                     SkSurfaces::RenderTarget(gpu.skia(), skgpu::Budgeted{budgeted}, info,
                                              std::min<int>(samples, most), origin, props, mips));
  });
  f.def("renderTargetLike(context, characterization, budgeted)",
        [](Gpu& gpu, const Characterization& kind, bool budgeted) -> TargetPtr {
    if (&kind.gpu() != &gpu) return nullptr;
    return targetFor(gpu, SkSurfaces::RenderTarget(gpu.skia(), *kind, skgpu::Budgeted{budgeted}));
  });
  f.def("makeSurface(this, imageInfo, props)",
        [](Target& target, SkImageInfo info, const SkSurfaceProps* props) -> TargetPtr {
    auto* like = target.as<GpuTarget>();
    if (!like || !isValid(info)) return nullptr;
    return targetFor(like->gpu(), props ? like->canvas().makeSurface(info, props)
                                        : like->surface()->makeSurface(info));
  });
  f.def("wrap(context, backend, origin, sampleCnt, colorType, colorSpace, surfaceProps)",
        [](Gpu& gpu, const BackendHandle& handle, GrSurfaceOrigin origin, Int<0> samples,
           std::optional<SkColorType> colorType, OrNull<SkColorSpace> space,
           const SkSurfaceProps* props) -> TargetPtr {
    if (&handle.gpu() != &gpu) return nullptr;
    const BackendPtr& backend = *handle;
    const SkColorType type = colorType.value_or(backend->colorType);
    gpu.skia()->flush();
    auto surface =
        backend->texture.isValid()
            ? wrapTexture(backend, origin, samples, type, space, props)
            : SkSurfaces::WrapBackendRenderTarget(gpu.skia(), backend->renderTarget, origin, type,
                                                  space, props, releaseShare, share(backend));
    return targetFor(gpu, std::move(surface), backend);
  });
  f.def("backend(this, asRenderTarget, forWriting)",
        [](Target& target, bool asRenderTarget, bool forWriting) {
    auto* onGpu = target.as<GpuTarget>();
    return onGpu ? backendOf(*onGpu, asRenderTarget, forWriting) : std::nullopt;
  });
  f.def("replaceTexture(this, backendTexture, origin, retain)",
        [](Target& target, const BackendHandle& handle, GrSurfaceOrigin origin, bool retain) {
    auto* onGpu = target.as<GpuTarget>();
    if (!onGpu || &handle.gpu() != &onGpu->gpu() || !*onGpu->wrapped) return false;
    const auto mode =
        retain ? SkSurface::kRetain_ContentChangeMode : SkSurface::kDiscard_ContentChangeMode;
    onGpu->flush();
    if (!onGpu->surface()->replaceBackendTexture(handle->texture, origin, mode, releaseShare,
                                                 share(*handle)))
      return false;
    onGpu->surface()->notifyContentWillChange(SkSurface::kRetain_ContentChangeMode);
    *onGpu->wrapped = *handle;
    return true;
  });

  f.def("characterize(this)", [](Target& target) -> std::optional<Characterization> {
    auto* onGpu = target.as<GpuTarget>();
    GrSurfaceCharacterization kind;
    if (!onGpu || !onGpu->surface()->characterize(&kind) || !kind.isValid()) return std::nullopt;
    return Characterization(onGpu->gpu(), kind);
  });
  f.def("isCompatible(this, characterization)",
        [](const SkSurface& surface, const Characterization& kind) {
    return surface.isCompatible(*kind);
  });
  f.def("describe(this)", [](const Characterization& handle) {
    const auto& kind = *handle;
    return std::tuple{kind.imageInfo(), kind.origin(), kind.sampleCount(), kind.isMipMapped()};
  });
  f.def("resized(this, width, height)",
        [](const Characterization& kind, int width, int height) -> std::optional<Characterization> {
    const auto resized = (*kind).createResized(width, height);
    if (!resized.isValid() || !isValid(resized.imageInfo())) return std::nullopt;
    return Characterization(kind.gpu(), resized);
  });

  // Skia's list can be drawn only once, so each replay makes one from the recorded picture. It
  // draws straight on the surface, whatever the matrix, clip and layers of the canvas.
  f.def("replay(this, characterization, picture)",
        [](Target& target, const Characterization& kind, const SkPicture& picture) {
    auto* onGpu = target.as<GpuTarget>();
    if (!onGpu || &onGpu->gpu() != &kind.gpu() || !onGpu->surface()->isCompatible(*kind))
      return false;
    GrDeferredDisplayListRecorder recorder(*kind);
    SkCanvas* canvas = recorder.getCanvas();
    if (!canvas) return false;
    picture.playback(canvas);
    // Skia would otherwise draw into a texture that a snapshot shares.
    onGpu->surface()->notifyContentWillChange(SkSurface::kRetain_ContentChangeMode);
    const bool drawn = skgpu::ganesh::DrawDDL(onGpu->surface(), recorder.detach());
    onGpu->flush();
    return drawn;
  });
});

}  // namespace
}  // namespace sd
