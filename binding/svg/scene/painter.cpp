// The nodes that group and change others.
#include "svg/scene/painter.h"

#include "include/core/SkColorFilter.h"
#include "include/core/SkPictureRecorder.h"
#include "include/effects/SkLumaColorFilter.h"
#include "include/pathops/SkPathOps.h"
#include "support/guard.h"

namespace sd::svg {
namespace {

// Uniting takes quadratic time, so a clip of more shapes than this is always a mask.
constexpr size_t kMostUnited = 16;

struct ClipShapes {
  const Scene& scene;
  const size_t most;
  std::vector<SkPath> paths = {};
  bool isCrisp = false;

  // False if there are too many, or they are clipped themselves.
  bool collect(Ref node, const SkMatrix& matrix) {
    Cursor cursor = scene.at(node);
    switch (cursor.read<Header>().kind) {
      case Kind::List:
        for (auto count = cursor.read<uint32_t>(); count > 0; --count) {
          if (!collect(cursor.read<Ref>(), matrix)) return false;
        }
        return true;
      case Kind::Transform: {
        const Ref child = cursor.read<Ref>();
        return collect(child, matrix * cursor.read<Affine>().matrix());
      }
      case Kind::Shape: {
        if (paths.size() == most) return false;
        const auto shape = cursor.read<Shape>();
        paths.push_back(Outline::read(scene, shape).asPath().makeTransform(matrix));
        isCrisp = shape.options & Shape::kCrisp;
        return true;
      }
      default:
        return false;
    }
  }

  std::optional<SkPath> united() const {
    std::optional<SkPath> all;
    for (const SkPath& path : paths) {
      all = all ? Op(*all, path, kUnion_SkPathOp) : path;
      if (!all) break;
    }
    return all;
  }
};

SkPaint withOpacity(float opacity) {
  SkPaint paint;
  paint.setAlphaf(opacity);
  return paint;
}

float scaleOf(const SkMatrix& matrix) {
  SkSize scale;
  return matrix.decomposeScale(&scale) ? (scale.width() + scale.height()) / 2 : 1;
}

}  // namespace

void Painter::draw(Ref node, float opacity) {
  if (!node || session_.cancel.requested()) return;
  Cursor cursor = scene_.at(node);
  const auto header = cursor.read<Header>();
  if (header.ink.isFinite() && canvas_.quickReject(header.ink)) return;
  switch (header.kind) {
    case Kind::List:
      for (auto count = cursor.read<uint32_t>(); count > 0; --count) draw(cursor.read<Ref>());
      return;
    case Kind::Shape:
      return drawShape(cursor.read<Shape>(), opacity);
    case Kind::Glyphs:
      return drawGlyphs(cursor.read<Glyphs>(), opacity);
    case Kind::Image:
      return drawBitmap(cursor.read<Bitmap>(), opacity);
    default:
      if (Guard::current() && Guard::current()->hasRefused()) return;
      const auto outerClip = figures_.uprightClip();
      drawParent(header, cursor, opacity);
      if (header.kind != Kind::Transform) figures_.clipChanged(outerClip);
  }
}

void Painter::drawParent(const Header& header, Cursor cursor, float opacity) {
  const SkAutoCanvasRestore restore(&canvas_, true);
  const Ref child = cursor.read<Ref>();
  switch (header.kind) {
    case Kind::Transform:
      canvas_.concat(cursor.read<Affine>().matrix());
      return draw(child, opacity);
    case Kind::Crop:
      figures_.clip(SkPath::Rect(cursor.read<SkRect>()), true);
      return draw(child, opacity);
    case Kind::Layer: {
      const auto layer = cursor.read<Layer>();
      if (layer.isNeedless) return draw(child, opacity * layer.opacity);
      SkPaint paint = withOpacity(opacity * layer.opacity);
      paint.setBlendMode(SkBlendMode(layer.blendMode));
      saveLayer(header.ink, paint);
      return draw(child);
    }
    case Kind::Clip:
      return drawClipped(child, cursor.read<Ref>(), header.ink, opacity);
    case Kind::Mask:
      return drawMasked(child, cursor.read<Mask>(), header.ink, opacity);
    case Kind::Filter: {
      const auto filter = cursor.read<Filter>();
      SkPaint paint = withOpacity(opacity);
      paint.setImageFilter(makeFilter(session_, filter.step, scaleOf(canvas_.getTotalMatrix())));
      // A filter of CSS has no region, and sees all of its source.
      if (filter.isBounded) {
        canvas_.saveLayer(header.ink, &paint);
        figures_.clipChanged();
      } else {
        saveLayer(scene_.at(child).read<Header>().ink, paint);
      }
      return draw(child);
    }
    case Kind::Host: {
      const auto host = cursor.read<Host>();
      HostInk fill = hostInk(host.fill), stroke = hostInk(host.stroke);
      std::swap(contextFill_, fill);
      std::swap(contextStroke_, stroke);
      draw(child, opacity);
      contextFill_ = std::move(fill);
      contextStroke_ = std::move(stroke);
      return;
    }
    default:
      return;
  }
}

// Thin strokes and glyphs reach a pixel beyond their geometry.
void Painter::saveLayer(const SkRect& ink, const SkPaint& paint) {
  const float pixel = 1 / canvas_.getTotalMatrix().getMinScale();
  const SkRect bounds = ink.makeOutset(pixel, pixel);
  const bool isKnown = pixel > 0 && bounds.isFinite() && bounds.width() < 1e17f;
  canvas_.saveLayer(isKnown ? &bounds : nullptr, &paint);
  figures_.clipChanged();
}

void Painter::drawMasked(Ref child, const Mask& mask, const SkRect& ink, float opacity) {
  saveLayer(ink, withOpacity(opacity));
  draw(child);
  SkPaint paint;
  paint.setBlendMode(SkBlendMode::kDstIn);
  if (mask.type != Mask::kAlpha) {
    paint.setColorFilter(SkColorFilters::Compose(
        SkLumaColorFilter::Make(),
        mask.type == Mask::kLinearLuminance ? SkColorFilters::SRGBToLinearGamma() : nullptr));
  }
  saveLayer(ink, paint);
  draw(mask.node);
}

void Painter::drawClipped(Ref child, Ref clip, const SkRect& ink, float opacity) {
  // A mask is quicker than uniting shapes, but a vector file would have to hold it as pixels.
  ClipShapes shapes{scene_, target_.surface() ? 1 : kMostUnited};
  const auto path = shapes.collect(clip, SkMatrix::I()) ? shapes.united() : std::nullopt;
  if (!path) return drawMasked(child, {clip, Mask::kAlpha}, ink, opacity);
  figures_.clip(*path, !shapes.isCrisp);
  draw(child, opacity);
}

sk_sp<SkPicture> record(Session& session, Ref node, const SkRect& bounds) {
  struct Recording final : Target {
    SkCanvas& canvas() override { return *recorder.getRecordingCanvas(); }
    SkPictureRecorder recorder;
  } recording;
  // A recording skips what is outside its bounds in whole units, however small those are.
  recording.recorder.beginRecording(bounds.makeOutset(1, 1));
  Painter(session, recording).draw(node);
  return recording.recorder.finishRecordingAsPicture();
}

}  // namespace sd::svg
