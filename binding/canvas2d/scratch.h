// Pixels for a picture that is drawn only to be encoded. They are used again for the next, which
// spares the page faults of new memory and the collections that it would set off in V8.
#pragma once

#include "canvas/target.h"

namespace sd::canvas2d {

class Scratch final : public Target {
 public:
  // The pixels hold whatever they did before.
  explicit Scratch(const SkImageInfo& info);
  ~Scratch() override;

  SkCanvas& canvas() override { return *canvas_; }
  bool keepsCommands() const override { return false; }
  const SkPixmap& pixels() const { return pixels_; }

 private:
  sk_sp<SkData> memory_;
  SkPixmap pixels_;
  std::unique_ptr<SkCanvas> canvas_;
};

}  // namespace sd::canvas2d
