// The canvas that collects a Drawing. Skia's own SVG canvas drops layers, blending and nested
// clips, and writes font names unescaped; its PDF backend is not in the pinned archives.
#pragma once

#include "canvas/target.h"
#include "vector/drawing.h"

namespace sd::vector {

class DrawingTarget : public Target {
 public:
  explicit DrawingTarget(SkISize size);
  ~DrawingTarget() override;

  SkCanvas& canvas() final;
  const Drawing& drawing() const { return drawing_; }

  // Closes any layers, and goes on with an empty drawing under the same saves, matrix and clip.
  Drawing takeDrawing(SkISize nextSize);

 private:
  class Collector;

  Drawing drawing_;
  std::unique_ptr<Collector> collector_;
};

}  // namespace sd::vector
