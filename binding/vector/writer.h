// From a Drawing to a vector file: in the format's own terms where it has them, and otherwise as
// pixels. This decides which; a subclass spells the pieces. Each piece is text that stands alone,
// so that it can be joined to others or wrapped in a clip, a mask or a group.
#pragma once

#include "skia_private/inspect.h"
#include "vector/stand_in.h"

namespace sd::vector {

// Nothing where the format has no way to say it.
using Attempt = std::optional<std::string>;

struct Abilities {
  Density density;
  int maxLayerDepth;
  // Whether a layer can be the mask of what is below it.
  bool masksByLayer = false;
  // A draw that needs the pixels below it turns them into an image. With this only its own area is,
  // and the image lies over the vectors. Browsers would show a seam around it.
  bool patches = false;
};

class Writer {
 public:
  virtual ~Writer() = default;

  // All but the layers that are still open.
  std::string content();

 protected:
  enum class Mask { Luminance, Alpha };

  Writer(const Drawing& drawing, const Abilities& abilities, const Cancel* cancel = nullptr);

  virtual bool canBlend(SkBlendMode mode) const = 0;
  virtual std::string blended(SkBlendMode mode, const std::string& piece) = 0;
  virtual std::string masked(Mask kind, const std::string& mask, const std::string& piece) = 0;
  virtual std::string clippedTo(const SkPath& path, const std::string& piece) = 0;
  // Drawn on nothing, and then as one. No part of it is outside `reach`.
  virtual std::string grouped(const std::string& piece, float opacity, const SkRect& reach) = 0;

  // Asked of a stroke with a width. If not, its outline is filled.
  virtual bool canStroke(const SkPath& path, const SkPaint& paint) const = 0;
  // For a plain fill or stroke. Without a result there are pixels.
  virtual Attempt shape(const SkPath& path, const SkPaint& paint, const SkMatrix& matrix) = 0;
  // Without a result there are outlines or pixels, with `hiddenText`.
  virtual Attempt text(const GlyphRun& run, const Draw& draw) = 0;
  // What shows nothing, but lets a reader find and copy the run.
  virtual std::string hiddenText(const GlyphRun&, const Draw&) { return ""; }
  // `matrix` takes the image's pixels to the canvas.
  virtual std::string image(const SkImage& image, const SkMatrix& matrix, float opacity,
                            bool isSmooth) = 0;
  virtual std::string standIn(const SkImage& pixels, const SkRect& box) = 0;

  bool isPlain(const SkPath& path, const SkPaint& paint) const;

  const Drawing& drawing_;
  const Cancel& cancel_;

 private:
  // How a draw meets what is already there.
  enum class Mixing { Over, Under, Erase, Replace, Mask, Flatten };

  Mixing mixingOf(Draws range) const;
  std::string sequence(Draws draws, int depth);
  std::string patched(const std::string& vectors, Draws draws, const SkRect& box);
  std::string clippedAround(const SkPath& convex, const std::string& piece);
  std::string erased(Draw draw, const std::string& backdrop);
  std::string clipped(int index, std::string piece);
  std::string single(Draws range, int depth);
  std::string layer(Draws range, int depth);
  Attempt outline(SkPath path, const Draw& draw);
  Attempt glyphs(const Draw& draw);
  Attempt bitmap(const Draw& draw);
  std::string pixels(Draws range, bool alone);
  std::string hiddenTextIn(Draws range);

  const Abilities abilities_;
};

}  // namespace sd::vector
