// From a Drawing to markup.
#include "svg/writer.h"

#include "include/core/SkPixmap.h"
#include "svg/blend_modes.h"
#include "svg/definitions.h"
#include "svg/text_writer.h"
#include "vector/segments.h"
#include "vector/writer.h"

namespace sd::svg {
namespace {

using vector::Attempt;

// The depth keeps the nesting within what XML readers accept.
constexpr vector::Abilities kAbilities = {.density = {2}, .maxLayerDepth = 8};

std::optional<std::string_view> cssName(std::optional<SkBlendMode> mode) {
  for (const auto& [name, known] : kBlendModes) {
    if (known == mode) return name;
  }
  return {};
}

std::string pathData(const SkPath& path) {
  std::string data;
  data.reserve(16 * path.countPoints());
  vector::forEachSegment(path, [&](SkPathVerb verb, std::initializer_list<SkPoint> points) {
    data += "MLQ-CZ"[int(verb)];
    for (const SkPoint& point : points) {
      if (&point != points.begin()) data += ' ';
      data.append(number(point.fX)).append(1, ' ').append(number(point.fY));
    }
  });
  return data;
}

Tag shapeTag(const SkPath& path, bool isFilled) {
  if (SkRect box; isFilled && path.isRect(&box)) return Tag("rect").setBox(box.makeSorted());
  if (SkRect box; path.isOval(&box) && !box.isEmpty()) {
    return Tag("ellipse")
        .set("cx", box.centerX())
        .set("cy", box.centerY())
        .set("rx", box.width() / 2)
        .set("ry", box.height() / 2);
  }
  return Tag("path").set("d", pathData(path));
}

std::string group(Tag tag, const std::string& markup) { return tag.around("\n" + markup) + "\n"; }

class Writer final : vector::Writer {
 public:
  Writer(const vector::Drawing& drawing, bool textAsPaths)
      : vector::Writer(drawing, kAbilities), textAsPaths_(textAsPaths) {}

  std::string document() {
    const std::string markup = content();
    const auto width = std::to_string(drawing_.size.width()),
               height = std::to_string(drawing_.size.height());
    Tag root("svg");
    root.set("xmlns", "http://www.w3.org/2000/svg")
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink");
    root.set("width", width).set("height", height).set("viewBox", "0 0 " + width + " " + height);
    return root.around("\n" + definitions_.markup() + markup) + "\n";
  }

 private:
  bool canBlend(SkBlendMode mode) const override { return cssName(mode).has_value(); }

  std::string blended(SkBlendMode mode, const std::string& markup) override {
    return Tag("g").set("style", "mix-blend-mode:" + std::string(*cssName(mode))).around(markup) +
           "\n";
  }

  std::string masked(Mask, const std::string& mask, const std::string& markup) override {
    const std::string id = definitions_.add(
        Tag("mask").setBox(drawing_.bounds()).set("maskUnits", "userSpaceOnUse"), mask);
    return group(Tag("g").set("mask", "url(" + id + ")"), markup);
  }

  std::string clippedTo(const SkPath& path, const std::string& markup) override {
    Tag shape = shapeTag(path, true);
    if (path.getFillType() == SkPathFillType::kEvenOdd) shape.set("clip-rule", "evenodd");
    const std::string id = definitions_.add(Tag("clipPath"), shape.empty());
    return group(Tag("g").set("clip-path", "url(" + id + ")"), markup);
  }

  std::string grouped(const std::string& markup, float opacity, const SkRect&) override {
    return group(Tag("g").setUnless("opacity", opacity, 1).set("style", "isolation:isolate"),
                 markup);
  }

  bool setPaint(Tag& tag, const SkPaint& paint, const SkMatrix& matrix) {
    const auto server = definitions_.paintServer(paint);
    if (!server) return false;
    tag.set("transform", matrix);
    if (paint.getStyle() == SkPaint::kFill_Style) {
      tag.set("fill", *server).setUnless("fill-opacity", paint.getAlphaf(), 1);
      return true;
    }
    tag.set("fill", "none")
        .set("stroke", *server)
        .setUnless("stroke-opacity", paint.getAlphaf(), 1);
    tag.setUnless("stroke-width", paint.getStrokeWidth(), 1)
        .setUnless("stroke-miterlimit", std::max(1.0f, paint.getStrokeMiter()), 4);
    if (const auto cap = paint.getStrokeCap())
      tag.set("stroke-linecap", cap == SkPaint::kRound_Cap ? "round" : "square");
    if (const auto join = paint.getStrokeJoin())
      tag.set("stroke-linejoin", join == SkPaint::kRound_Join ? "round" : "bevel");
    return true;
  }

  bool canStroke(const SkPath&, const SkPaint& paint) const override {
    return !paint.getPathEffect();
  }

  Attempt shape(const SkPath& path, const SkPaint& paint, const SkMatrix& matrix) override {
    Tag tag = shapeTag(path, paint.getStyle() == SkPaint::kFill_Style);
    if (path.getFillType() == SkPathFillType::kEvenOdd) tag.set("fill-rule", "evenodd");
    return setPaint(tag, paint, matrix) ? Attempt(tag.empty() + "\n") : std::nullopt;
  }

  Attempt text(const vector::GlyphRun& run, const vector::Draw& draw) override {
    const bool staysText = !textAsPaths_ && isPlain({}, draw.paint);
    auto element =
        staysText ? textWriter_.write(run, draw.as<vector::Glyphs>()->origin) : std::nullopt;
    if (!element || !setPaint(element->tag, draw.paint, draw.matrix)) return {};
    return element->tag.around(escape(element->text)) + "\n";
  }

  std::string image(const SkImage& image, const SkMatrix& matrix, float opacity,
                    bool isSmooth) override {
    Tag use("use");
    use.set("xlink:href", definitions_.addImage(image))
        .set("transform", matrix)
        .setUnless("opacity", opacity, 1);
    if (!isSmooth && matrix.getMinScale() > 1)
      use.set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
    return use.empty() + "\n";
  }

  std::string standIn(const SkImage& pixels, const SkRect& box) override {
    SkPixmap pixmap;
    return pixels.peekPixels(&pixmap) ? imageTag(pixmap, box).empty() + "\n" : "";
  }

  const bool textAsPaths_;
  Definitions definitions_;
  TextWriter textWriter_;
};

}  // namespace

std::string writeMarkup(const vector::Drawing& drawing, bool textAsPaths) {
  return Writer(drawing, textAsPaths).document();
}

}  // namespace sd::svg
