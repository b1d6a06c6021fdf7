// Draws the nodes of a scene with ordinary canvas calls.
#pragma once

#include <optional>
#include <unordered_map>

#include "canvas/target.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkRRect.h"
#include "include/core/SkShader.h"
#include "raster/figures.h"
#include "support/cancel.h"
#include "svg/scene/scene.h"

namespace sd::svg {

// What the painters of one drawing share.
struct Session {
  const Scene& scene;
  const Cancel& cancel;
  std::unordered_map<Ref, sk_sp<SkShader>> servers = {};
};

// A rectangle with or without round corners, unless there is a path.
struct Outline {
  std::optional<SkPath> path;
  SkRRect rrect;

  static Outline read(const Scene& scene, const Shape& shape);
  // It starts where SVG's dashes do.
  SkPath asPath() const;
};

class Painter {
 public:
  // The canvas's present coordinates are those of the document.
  Painter(Session& session, Target& target)
      : session_(session),
        scene_(session.scene),
        target_(target),
        canvas_(target.canvas()),
        base_(canvas_.getTotalMatrix()),
        figures_(target) {}

  // An opacity is only for a node in which nothing overlaps.
  void draw(Ref node, float opacity = 1);

 private:
  // A colour, or a shader in the device's coordinates with the colour's alpha.
  struct HostInk {
    SkColor4f color = SkColors::kTransparent;
    sk_sp<SkShader> shader;
  };

  // In painter.cpp.
  void drawParent(const Header& header, Cursor cursor, float opacity);
  void saveLayer(const SkRect& ink, const SkPaint& paint);
  void drawMasked(Ref child, const Mask& mask, const SkRect& ink, float opacity);
  void drawClipped(Ref child, Ref clip, const SkRect& ink, float opacity);

  // In leaves.cpp.
  HostInk hostInk(Ref ink);
  bool applyInk(Ref ink, float opacity, SkPaint& paint);
  bool applyStroke(Ref stroke, float opacity, float dashScale, SkPaint& paint);
  void drawOutline(const Outline& outline, const SkPaint& paint);
  void drawShape(const Shape& shape, float opacity);
  void drawGlyphs(const Glyphs& glyphs, float opacity);
  void drawBitmap(const Bitmap& bitmap, float opacity);

  Session& session_;
  const Scene& scene_;
  Target& target_;
  SkCanvas& canvas_;
  const SkMatrix base_;
  raster::Figures figures_;
  HostInk contextFill_, contextStroke_;
};

sk_sp<SkPicture> record(Session& session, Ref node, const SkRect& bounds);

// A gradient or a pattern, in its own coordinates.
sk_sp<SkShader> serverShader(Session& session, Ref server);

// `scale` is the device pixels in a unit of the filter's coordinates.
sk_sp<SkImageFilter> makeFilter(Session& session, Ref lastStep, float scale);

}  // namespace sd::svg
