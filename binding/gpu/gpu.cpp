#include "gpu/gpu.h"

#include "include/gpu/ganesh/gl/GrGLDirectContext.h"

namespace sd {
namespace {

// The context that the latest call on this thread used.
thread_local const Gpu* inUse = nullptr;

}  // namespace

Gpu::Gpu(Runtime& runtime, const std::string& libraryName) : runtime_(runtime) {
#ifndef SK_GL
  throw Error(Code::Gpu,
              "This build of Skia has no OpenGL backend. For GPU surfaces, build Skia from source");
#endif
  checkNotInCallback();
  const auto interface = egl_.emplace(libraryName).makeInterface();
  if (interface) skia_ = GrDirectContexts::MakeGL(interface);
  if (!skia_) throw Error(Code::Gpu, "Skia cannot use this OpenGL ES driver");
  constexpr GrGLenum kRenderer = 0x1f01;
  const auto* name = interface->fFunctions.fGetString(kRenderer);
  renderer_ = name ? reinterpret_cast<const char*>(name) : "";
  inUse = this;
}

bool Gpu::enter() const noexcept {
  if (!isOpen() || !egl_->makeCurrent()) return false;
  inUse = this;
  return true;
}

// The call that is waiting for the callback may be drawing, and needs its context afterwards.
void Gpu::checkNotInCallback() const {
  if (inUse && runtime_.callbackDepth > 0) {
    throw Error(Code::Busy, "A callback from Skia cannot make, change or dispose a DirectContext");
  }
}

void Gpu::checkOpen() const {
  if (!isOpen())
    throw Error(Code::Disposed, "The DirectContext that this belongs to has been disposed");
}

void Gpu::checkReady() const {
  checkOpen();
  if (inUse != this) checkNotInCallback();
  if (!enter() || skia_->abandoned()) throw Error(Code::Gpu, "The GPU context has been lost");
  while (!dropped_.empty()) std::exchange(dropped_, {});
}

void Gpu::close() {
  if (inUse == this) checkNotInCallback();
  for (Survivor* survivor : std::exchange(survivors, {})) survivor->leave();
  shutDown();
}

void Gpu::shutDown() noexcept {
  if (!isOpen()) return;
  const Gpu* other = inUse == this ? nullptr : inUse;
  if (enter()) {
    skia_->releaseResourcesAndAbandonContext();
  } else {
    skia_->abandonContext();
  }
  // Surfaces and images that remain hold references of their own.
  skia_.reset();
  egl_.reset();
  while (!dropped_.empty()) std::exchange(dropped_, {});
  inUse = nullptr;
  if (other) other->enter();
}

Gpu::Visit::Visit(const Gpu& gpu) noexcept : previous_(inUse) { gpu.enter(); }

Gpu::Visit::~Visit() {
  if (previous_) previous_->enter();
}

Backend::~Backend() {
  if (!owner && texture.isValid() && gpu.skia()) gpu.skia()->deleteBackendTexture(texture);
}

void* share(const BackendPtr& backend) { return new BackendPtr(backend); }

void releaseShare(void* share) {
  const std::unique_ptr<BackendPtr> backend(static_cast<BackendPtr*>(share));
  if (Gpu& gpu = (*backend)->gpu; gpu.isOpen()) gpu.dropLater(std::move(*backend));
}

namespace {

const Group gpuContext("gpuContext", [](Functions& f) {
  f.def("makeGL(eglLibrary)", [](Runtime& runtime, std::string library) {
    // What a driver's context weighs, roughly, so that forgotten ones are collected.
    constexpr size_t kContextCost = 32 << 20;
    return Sure{Weighing{std::make_shared<Gpu>(runtime, library), kContextCost}};
  });
  f.def("close(this)", [](GpuPtr gpu) { gpu->close(); });
  f.def("abandoned(this)", [](GpuPtr gpu) { return !gpu->isOpen() || gpu->skia()->abandoned(); });
  f.def("renderer(this)", [](const Gpu& gpu) { return gpu.renderer(); });
  f.def("flush(this)", [](const Gpu& gpu) { gpu.skia()->flush(); });
  f.def("submit(this, syncCpu)",
        [](const Gpu& gpu, bool sync) { return gpu.skia()->submit(GrSyncCpu{sync}); });
  f.def("checkAsyncWorkCompletion(this)",
        [](const Gpu& gpu) { gpu.skia()->checkAsyncWorkCompletion(); });
  f.def("maxTextureSize(this)", [](const Gpu& gpu) { return gpu.skia()->maxTextureSize(); });
  f.def("maxRenderTargetSize(this)",
        [](const Gpu& gpu) { return gpu.skia()->maxRenderTargetSize(); });
  f.def("supportsImage(this, colorType)", [](const Gpu& gpu, SkColorType type) {
    return gpu.skia()->colorTypeSupportedAsImage(type);
  });
  f.def("supportsSurface(this, colorType)", [](const Gpu& gpu, SkColorType type) {
    return gpu.skia()->colorTypeSupportedAsSurface(type);
  });
  f.def("maxSampleCount(this, colorType)", [](const Gpu& gpu, SkColorType type) {
    return gpu.skia()->maxSurfaceSampleCountForColorType(type);
  });
  f.def("cacheLimit(this)", [](const Gpu& gpu) { return gpu.skia()->getResourceCacheLimit(); });
  f.def("setCacheLimit(this, bytes)",
        [](const Gpu& gpu, size_t bytes) { gpu.skia()->setResourceCacheLimit(bytes); });
  f.def("cacheUsage(this)", [](const Gpu& gpu) {
    std::tuple<int, size_t> usage;
    gpu.skia()->getResourceCacheUsage(&std::get<0>(usage), &std::get<1>(usage));
    return usage;
  });
  f.def("freeGpuResources(this)", [](const Gpu& gpu) { gpu.skia()->freeGpuResources(); });
});

}  // namespace
}  // namespace sd
