// What a canvas draws on. A Surface and its Canvas share one handle, and so one lifetime.
#pragma once

#include <memory>

#include "canvas/clip_shaders.h"
#include "include/core/SkCanvas.h"
#include "include/core/SkImage.h"
#include "include/core/SkSurface.h"
#include "pixels/pixels.h"

namespace sd {

class Texture;

// A target, for a call that touches only its matrix and its stack of saves. That spares the check
// that its pixels are still there, which would be half of the call's time.
class CanvasState {
 public:
  virtual ~CanvasState() = default;
  virtual SkCanvas& canvas() = 0;
  virtual void restoreToCount(int count) = 0;
};

class Target : public CanvasState {
 public:
  // Null for a canvas with no surface.
  virtual SkSurface* surface() { return nullptr; }

  // Whether a draw may be carried out after its call returns, so that borrowed pixels must be
  // copied.
  virtual bool keepsCommands() const { return true; }

  // Whether glyphs should come with their characters, which a PDF gives back to its readers.
  virtual bool keepsText() const { return false; }

  // Runs before every use; throws if the target cannot be drawn on now.
  virtual void checkReady() const {}

  // The same, for a use that touches no pixels.
  virtual void checkState() const { checkReady(); }

  // Sends the draws that are waiting to the GPU.
  virtual void flush() {}

  // Ties a snapshot of a GPU surface to its context.
  virtual std::shared_ptr<Texture> holdTexture(sk_sp<SkImage>) { return nullptr; }

  // Runs before every call that changes the canvas; throws if its arguments cannot be kept.
  virtual void receive(const Nesting&) {}

  // Saves a layer and counts it. If it is one too many, or too large, throws and saves nothing.
  int saveLayer(const SkCanvas::SaveLayerRec& layer);

  // Clips to a shader and counts it; throws if it is one too many.
  void clipShader(sk_sp<SkShader> shader, SkClipOp op);

  void restoreToCount(int count) final;

  // Forgets the layers and clip shaders that have been restored.
  void releaseRestored();

  size_t cost() const { return cost_ + layerBytes_; }
  void addCost(size_t bytes) { cost_ += bytes; }

  // Subclasses that must be recognised return the address of their own static `kKind`.
  virtual const void* kind() const { return nullptr; }

  template <class Subclass>
  Subclass* as() {
    return kind() == &Subclass::kKind ? static_cast<Subclass*>(this) : nullptr;
  }

 protected:
  // The cost without open layers.
  size_t ownCost() const { return cost_; }
  void setCost(size_t bytes) { cost_ = bytes; }

  const ClipShaders& clipShaders() const { return clipShaders_; }

 private:
  struct OpenLayer {
    int saveCount;
    size_t bytes;
  };

  size_t cost_ = 0;
  std::vector<OpenLayer> layers_;
  size_t layerBytes_ = 0;
  ClipShaders clipShaders_;
};

using TargetPtr = std::unique_ptr<Target>;

template <>
inline constexpr const char* kHandle<TargetPtr> = "Canvas";

template <>
struct View<SkCanvas> {
  using Stored = TargetPtr;
  static SkCanvas& get(Stored& target) { return target->canvas(); }
};

template <>
struct View<CanvasState> : WholeView<TargetPtr> {
  static void checkReady(const Target& target) { target.checkState(); }
};

template <>
struct View<SkSurface> {
  using Stored = TargetPtr;
  static SkSurface& get(Stored& target) {
    if (!target->surface()) throw Error(Code::InvalidState, "This canvas has no surface");
    return *target->surface();
  }
};

class SurfaceTarget : public Target {
 public:
  explicit SurfaceTarget(sk_sp<SkSurface> surface) : surface_(std::move(surface)) {}
  SkCanvas& canvas() override { return *surface_->getCanvas(); }
  SkSurface* surface() override { return surface_.get(); }

 private:
  sk_sp<SkSurface> surface_;
};

template <>
struct Js<SkSurfaceProps> : Declared<"t.SurfacePropsRecord", "Required<t.SurfacePropsRecord>"> {
  static SkSurfaceProps read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkSurfaceProps& props);
};

}  // namespace sd
