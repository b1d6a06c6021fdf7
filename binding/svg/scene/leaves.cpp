// Shapes, glyphs and images, and the paints that they take.
#include "include/core/SkContourMeasure.h"
#include "include/core/SkPathBuilder.h"
#include "include/effects/SkDashPathEffect.h"
#include "include/effects/SkGradient.h"
#include "svg/scene/painter.h"

namespace sd::svg {
namespace {

SkPath readSegments(Cursor cursor, SkPathFillType fillType) {
  SkPathBuilder path(fillType);
  for (;;) {
    switch (cursor.read<Verb>()) {
      case Verb::Move:
        path.moveTo(cursor.read<SkPoint>());
        break;
      case Verb::Line:
        path.lineTo(cursor.read<SkPoint>());
        break;
      case Verb::Cubic: {
        const auto points = cursor.read<std::array<SkPoint, 3>>();
        path.cubicTo(points[0], points[1], points[2]);
        break;
      }
      case Verb::Close:
        path.close();
        break;
      default:
        return path.detach();
    }
  }
}

float lengthOf(const SkPath& path) {
  float length = 0;
  for (SkContourMeasureIter contours(path, false, 16); const auto contour = contours.next();) {
    length += contour->length();
  }
  return length;
}

sk_sp<SkShader> readGradient(Cursor cursor, Server kind) {
  const auto shape = cursor.read<Gradient>();
  std::vector<float> offsets;
  std::vector<SkColor4f> colors;
  auto add = [&](float offset, SkColor4f color) {
    offsets.push_back(offset);
    colors.push_back(color);
  };
  // Skia would add both ends itself, but may then serialize the gradient wrongly.
  for (uint32_t i = 0; i < shape.stopCount; ++i) {
    const auto offset = cursor.read<float>();
    const auto color = cursor.read<SkColor4f>();
    if (i == 0 && offset > 0) add(0, color);
    add(offset, color);
    if (i + 1 == shape.stopCount && offset < 1) add(1, color);
  }
  SkGradient::Interpolation interpolation;
  if (shape.isLinearLight)
    interpolation.fColorSpace = decltype(interpolation.fColorSpace)::kSRGBLinear;
  const SkGradient gradient{{colors, offsets, SkTileMode(shape.tileMode)}, interpolation};
  const SkPoint ends[] = {shape.start, shape.end};
  if (kind == Server::Linear) return SkShaders::LinearGradient(ends, gradient);
  return SkShaders::TwoPointConicalGradient(shape.start, shape.startRadius, shape.end,
                                            shape.endRadius, gradient);
}

sk_sp<SkShader> readServer(Session& session, Cursor cursor) {
  const auto kind = cursor.read<Server>();
  if (kind != Server::Pattern) return readGradient(cursor, kind);
  const auto pattern = cursor.read<Pattern>();
  const SkRect tile = SkRect::MakeSize(pattern.tile);
  if (!tile.isFinite()) return nullptr;
  return record(session, pattern.node, tile)
      ->makeShader(SkTileMode::kRepeat, SkTileMode::kRepeat, SkFilterMode::kLinear, nullptr, &tile);
}

}  // namespace

sk_sp<SkShader> serverShader(Session& session, Ref server) {
  constexpr size_t kMostKept = 1024;
  if (const auto known = session.servers.find(server); known != session.servers.end())
    return known->second;
  const auto shader = readServer(session, session.scene.at(server));
  if (session.servers.size() == kMostKept) session.servers.clear();
  return session.servers[server] = shader ? shader : SkShaders::Empty();
}

Outline Outline::read(const Scene& scene, const Shape& shape) {
  Cursor cursor = scene.at(shape.geometry);
  const auto kind = cursor.read<Geometry>();
  if (kind == Geometry::Path) return {scene.paths[cursor.read<uint32_t>()], {}};
  if (kind == Geometry::Segments) {
    const bool isEvenOdd = shape.options & Shape::kEvenOdd;
    return {readSegments(cursor, isEvenOdd ? SkPathFillType::kEvenOdd : SkPathFillType::kWinding),
            {}};
  }
  const auto rect = cursor.read<SkRect>();
  if (kind == Geometry::Oval) return {std::nullopt, SkRRect::MakeOval(rect)};
  const auto radii = cursor.read<SkVector>();
  return {std::nullopt, SkRRect::MakeRectXY(rect, radii.x(), radii.y())};
}

SkPath Outline::asPath() const {
  if (path) return *path;
  return rrect.isOval() ? SkPath::Oval(rrect.rect())
                        : SkPath::RRect(rrect, SkPathDirection::kCW, 0);
}

Painter::HostInk Painter::hostInk(Ref ink) {
  SkPaint paint;
  if (!applyInk(ink, 1, paint)) return {};
  const SkShader* shader = paint.getShader();
  return {paint.getColor4f(),
          shader ? shader->makeWithLocalMatrix(canvas_.getTotalMatrix()) : nullptr};
}

bool Painter::applyInk(Ref ref, float opacity, SkPaint& paint) {
  if (!ref) return false;
  Cursor cursor = scene_.at(ref);
  const auto ink = cursor.read<Ink>();
  SkColor4f color = ink.color;
  if (ink.kind == Ink::kServer) {
    const auto shader = serverShader(session_, cursor.read<Ref>());
    paint.setShader(shader->makeWithLocalMatrix(cursor.read<Affine>().matrix()));
  } else if (ink.kind != Ink::kColor) {
    const HostInk& host = ink.kind == Ink::kContextFill ? contextFill_ : contextStroke_;
    color = host.color;
    color.fA *= ink.color.fA;
    const auto toLocal = canvas_.getTotalMatrix().invert();
    if (host.shader && toLocal) paint.setShader(host.shader->makeWithLocalMatrix(*toLocal));
  }
  color.fA *= opacity;
  paint.setColor(color);
  paint.setAntiAlias(true);
  return color.fA > 0;
}

bool Painter::applyStroke(Ref ref, float opacity, float dashScale, SkPaint& paint) {
  if (!ref) return false;
  Cursor cursor = scene_.at(ref);
  const auto stroke = cursor.read<Stroke>();
  paint.setStyle(SkPaint::kStroke_Style);
  paint.setStrokeWidth(stroke.width);
  paint.setStrokeCap(SkPaint::Cap(stroke.cap));
  paint.setStrokeJoin(SkPaint::Join(stroke.join));
  paint.setStrokeMiter(stroke.miterLimit);
  if (stroke.dashCount > 0) {
    auto dashes = cursor.readList<float>(stroke.dashCount);
    for (float& dash : dashes) dash *= dashScale;
    paint.setPathEffect(SkDashPathEffect::Make(dashes, stroke.dashOffset * dashScale));
  }
  return stroke.width > 0 && applyInk(stroke.ink, opacity, paint);
}

void Painter::drawOutline(const Outline& outline, const SkPaint& paint) {
  if (!outline.path && paint.getPathEffect()) return drawOutline({outline.asPath(), {}}, paint);
  figures_.draw({outline.path ? &*outline.path : nullptr, outline.rrect}, paint);
}

void Painter::drawShape(const Shape& shape, float opacity) {
  const Outline outline = Outline::read(scene_, shape);
  const bool isSmooth = !(shape.options & Shape::kCrisp);
  if (SkPaint fill; applyInk(shape.fill, opacity, fill)) {
    fill.setAntiAlias(isSmooth);
    drawOutline(outline, fill);
  }
  SkPaint stroke;
  const float dashScale = shape.pathLength > 0 ? lengthOf(outline.asPath()) / shape.pathLength : 1;
  if (!applyStroke(shape.stroke, opacity, dashScale, stroke)) return;
  stroke.setAntiAlias(isSmooth);
  const auto fromDevice = shape.options & Shape::kUnscaledStroke ? base_.invert() : std::nullopt;
  if (!fromDevice) return drawOutline(outline, stroke);

  const SkMatrix toDocument = *fromDevice * canvas_.getTotalMatrix();
  if (stroke.getShader()) stroke.setShader(stroke.getShader()->makeWithLocalMatrix(toDocument));
  const SkAutoCanvasRestore restore(&canvas_, true);
  canvas_.setMatrix(base_);
  drawOutline({outline.asPath().makeTransform(toDocument), {}}, stroke);
}

void Painter::drawGlyphs(const Glyphs& glyphs, float opacity) {
  const SkTextBlob* blob = scene_.blobs[glyphs.blob].get();
  const auto [x, y] = glyphs.origin;
  if (SkPaint fill; applyInk(glyphs.fill, opacity, fill)) canvas_.drawTextBlob(blob, x, y, fill);
  if (SkPaint stroke; applyStroke(glyphs.stroke, opacity, 1, stroke))
    canvas_.drawTextBlob(blob, x, y, stroke);
}

void Painter::drawBitmap(const Bitmap& bitmap, float opacity) {
  SkPaint paint;
  paint.setAlphaf(opacity);
  paint.setAntiAlias(true);
  const SkSamplingOptions smooth(SkFilterMode::kLinear, SkMipmapMode::kLinear);
  canvas_.drawImage(scene_.images[bitmap.image], 0, 0,
                    bitmap.isCrisp ? SkSamplingOptions() : smooth, &paint);
}

}  // namespace sd::svg
