// From a Drawing to markup: as SVG's own elements where it has them, and otherwise as pixels.
#include <algorithm>
#include <cmath>

#include "canvas/picture.h"
#include "include/core/SkBBHFactory.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkPathUtils.h"
#include "include/core/SkPictureRecorder.h"
#include "include/core/SkPixmap.h"
#include "svg/blend_modes.h"
#include "svg/definitions.h"
#include "svg/text_writer.h"
#include "vector/drawing.h"

namespace sd::svg {
namespace {

// Pixels stand in at this density, or lower if there would be too many.
constexpr float kRasterScale = 2;
constexpr float kMaxRasterPixels = 32'000'000;
// These keep the nesting within what XML readers accept.
constexpr int kMaxLayerDepth = 8;
constexpr int kMaxErasures = 8;

using Markup = std::optional<std::string>;

bool hasEffects(const SkPaint& paint) {
  return paint.getImageFilter() || paint.getMaskFilter() || paint.getColorFilter();
}

// These would come out too thin in denser pixels.
bool isSizedInPixels(const Draw& draw) {
  const SkPaint& paint = draw.paint;
  const bool isHairline = paint.getStyle() == SkPaint::kStroke_Style && paint.getStrokeWidth() == 0;
  return isHairline || (paint.getMaskFilter() && ignoresMatrix(*paint.getMaskFilter()));
}

std::optional<std::string_view> cssName(std::optional<SkBlendMode> mode) {
  for (const auto& [name, known] : kBlendModes) {
    if (known == mode) return name;
  }
  return {};
}

// Skia's own conversion writes each conic as 32 curves. One cubic follows a quarter of a circle to
// within 0.03% of its radius.
std::string pathData(const SkPath& path) {
  std::string data;
  data.reserve(16 * path.countPoints());
  const auto add = [&](char command, std::initializer_list<SkPoint> points) {
    data += command;
    for (const SkPoint& point : points) {
      if (&point != points.begin()) data += ' ';
      data.append(number(point.fX)).append(1, ' ').append(number(point.fY));
    }
  };
  for (SkPathIter segments = path.iter(); const auto segment = segments.next();) {
    const auto& p = segment->fPoints;
    switch (segment->fVerb) {
      case SkPathVerb::kMove:
        add('M', {p[0]});
        break;
      case SkPathVerb::kLine:
        add('L', {p[1]});
        break;
      case SkPathVerb::kQuad:
        add('Q', {p[1], p[2]});
        break;
      case SkPathVerb::kCubic:
        add('C', {p[1], p[2], p[3]});
        break;
      case SkPathVerb::kClose:
        add('Z', {});
        break;
      case SkPathVerb::kConic: {
        const float weight = segment->fConicWeight;
        if (weight > 0.7f && weight <= 1) {
          const float pull = 4 * weight / (3 * (1 + weight));
          add('C', {p[0] + (p[1] - p[0]) * pull, p[2] + (p[1] - p[2]) * pull, p[2]});
          break;
        }
        SkPoint quads[1 + 2 * 16];
        const int count = SkPath::ConvertConicToQuads(p[0], p[1], p[2], weight, quads, 4);
        for (int i = 0; i < count; ++i) add('Q', {quads[2 * i + 1], quads[2 * i + 2]});
      }
    }
  }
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

class Writer {
 public:
  explicit Writer(const Drawing& drawing) : drawing_(drawing) {}

  std::string document() {
    Draws finished = drawing_.draws;
    const auto isOpen = [](const Draw& draw) {
      return draw.as<LayerStart>() && draw.extent() == 1;
    };
    finished = finished.first(std::ranges::find_if(finished, isOpen) - finished.begin());
    const std::string content = sequence(finished, 0);
    const auto width = std::to_string(drawing_.size.width()),
               height = std::to_string(drawing_.size.height());
    Tag root("svg");
    root.set("xmlns", "http://www.w3.org/2000/svg")
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink");
    root.set("width", width).set("height", height).set("viewBox", "0 0 " + width + " " + height);
    return root.around("\n" + definitions_.markup() + content) + "\n";
  }

 private:
  // How a draw meets what is already there.
  enum class Mixing { Over, Under, Erase, Replace, Flatten };

  Mixing mixingOf(const Draw& draw) const {
    const SkPaint& paint = draw.paint;
    const auto mode = paint.asBlendMode();
    const auto* layer = draw.as<LayerStart>();
    if (layer && (layer->backdrop || (layer->flags & SkCanvas::kInitWithPrevious_SaveLayerFlag)))
      return Mixing::Flatten;
    if (cssName(mode)) return Mixing::Over;
    if (mode == SkBlendMode::kDstOver) return Mixing::Under;
    const bool isPlain =
        (draw.as<SkPath>() || draw.as<Glyphs>()) && !paint.getShader() && !hasEffects(paint);
    if (isPlain && mode == SkBlendMode::kSrc)
      return paint.getAlphaf() == 1 ? Mixing::Over : Mixing::Replace;
    return isPlain && (mode == SkBlendMode::kClear || mode == SkBlendMode::kDstOut)
               ? Mixing::Erase
               : Mixing::Flatten;
  }

  // Draws on one transparent backdrop: the whole canvas, or a layer.
  std::string sequence(Draws draws, int depth) {
    size_t start = 0, flattened = 0;
    for (size_t i = 0, erasures = 0; i < draws.size(); i += draws[i].extent()) {
      const Mixing mixing = mixingOf(draws[i]);
      erasures += mixing == Mixing::Erase || mixing == Mixing::Replace;
      const bool erasesAll = drawing_.erasesAll(draws[i]);
      if (erasesAll) start = i;
      if (erasesAll || mixing == Mixing::Flatten || erasures > kMaxErasures) {
        flattened = erasesAll ? i : i + draws[i].extent();
        erasures = 0;
      }
    }

    std::string done = pixels(draws.subspan(start, flattened - start), false);
    // Neighbours with the same clip share its groups.
    std::string pending;
    int pendingClip = kNoClip;
    const auto flush = [&] { done += clipped(pendingClip, std::exchange(pending, "")); };
    for (size_t i = flattened; i < draws.size(); i += draws[i].extent()) {
      const Draw& draw = draws[i];
      const Mixing mixing = mixingOf(draw);
      const auto mode = draw.paint.asBlendMode();
      const bool erases = mixing == Mixing::Erase || mixing == Mixing::Replace;
      if (draw.clip != pendingClip || mode != SkBlendMode::kSrcOver) flush();
      if (erases && !done.empty()) done = erased(draw, done);
      if (mixing == Mixing::Erase || draw.paint.getAlphaf() == 0) continue;

      const std::string markup = single(draws.subspan(i, draw.extent()), depth);
      if (mixing == Mixing::Under) {
        done.insert(0, clipped(draw.clip, markup));
      } else if (const auto name = cssName(mode); name && mode != SkBlendMode::kSrcOver) {
        // A clipped group is isolated, so the blending goes outside it.
        done += Tag("g")
                    .set("style", "mix-blend-mode:" + std::string(*name))
                    .around(clipped(draw.clip, markup)) +
                "\n";
      } else {
        pendingClip = draw.clip;
        pending += markup;
      }
    }
    flush();
    return done;
  }

  std::string erased(Draw draw, const std::string& backdrop) {
    const bool isPartial = draw.paint.asBlendMode() == SkBlendMode::kDstOut;
    draw.paint.setColor4f({0, 0, 0, isPartial ? draw.paint.getAlphaf() : 1});
    const std::string keep = Tag("rect").setBox(drawing_.bounds()).set("fill", "#ffffff").empty();
    const std::string id =
        definitions_.add(Tag("mask").setBox(drawing_.bounds()).set("maskUnits", "userSpaceOnUse"),
                         keep + clipped(draw.clip, single({&draw, 1}, 0)));
    return Tag("g").set("mask", "url(" + id + ")").around("\n" + backdrop) + "\n";
  }

  static bool needsPixels(const Clip& clip) { return clip.shader || clip.path.isInverseFillType(); }

  std::string clipped(int index, std::string markup) {
    for (; index != kNoClip && !markup.empty(); index = drawing_.clips[index].parent) {
      const Clip& clip = drawing_.clips[index];
      if (!needsPixels(clip)) markup = clippedTo(clip.path, markup);
    }
    return markup;
  }

  std::string clippedTo(const SkPath& path, const std::string& markup) {
    Tag shape = shapeTag(path, true);
    if (path.getFillType() == SkPathFillType::kEvenOdd) shape.set("clip-rule", "evenodd");
    return Tag("g")
               .set("clip-path", "url(" + definitions_.add(Tag("clipPath"), shape.empty()) + ")")
               .around("\n" + markup) +
           "\n";
  }

  // One draw or layer, without its blending and the paths that clip it.
  std::string single(Draws range, int depth) {
    const Draw& draw = range[0];
    if (!draw.matrix.isFinite()) return "";
    bool isExpressible = !hasEffects(draw.paint) && !draw.matrix.hasPerspective();
    for (int i = draw.clip; i != kNoClip; i = drawing_.clips[i].parent)
      isExpressible &= !needsPixels(drawing_.clips[i]);
    Markup markup;
    if (isExpressible) {
      if (const auto* path = draw.as<SkPath>()) markup = shape(*path, draw);
      if (draw.as<Glyphs>()) markup = text(draw);
      if (draw.as<Bitmap>()) markup = bitmap(draw);
      if (draw.as<LayerStart>() && depth < kMaxLayerDepth) markup = layer(range, depth);
    }
    return markup ? *markup : pixels(range, true);
  }

  std::string layer(Draws range, int depth) {
    const Draw& draw = range[0];
    std::string content = sequence(range.subspan(1, range.size() - 2), depth + 1);
    if (const auto& bounds = draw.as<LayerStart>()->bounds) {
      content =
          clippedTo(SkPath::Rect(SkRect::Make(draw.matrix.mapRect(*bounds).roundOut())), content);
    }
    return Tag("g")
               .setUnless("opacity", draw.paint.getAlphaf(), 1)
               .set("style", "isolation:isolate")
               .around("\n" + content) +
           "\n";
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

  static bool isPlainFillOrStroke(const SkPaint& paint) {
    return !paint.getPathEffect() &&
           (paint.getStyle() == SkPaint::kFill_Style ||
            (paint.getStyle() == SkPaint::kStroke_Style && paint.getStrokeWidth() > 0));
  }

  Markup shape(SkPath path, const Draw& draw) {
    SkPaint paint = draw.paint;
    SkMatrix matrix = draw.matrix;
    if (path.isInverseFillType()) return {};
    if (path.isEmpty() || !path.isFinite()) return "";
    if (!isPlainFillOrStroke(paint)) {
      SkPathBuilder result;
      const bool isFill = skpathutils::FillPathWithPaint(path, paint, &result, nullptr, matrix);
      path = result.detach();
      paint.setStroke(!isFill);
      if (!isFill) {
        // A hairline is one pixel wide whatever the matrix.
        path = path.makeTransform(matrix);
        if (paint.getShader()) paint.setShader(paint.getShader()->makeWithLocalMatrix(matrix));
        matrix.reset();
        paint.setStrokeWidth(1);
      }
    }
    Tag tag = shapeTag(path, paint.getStyle() == SkPaint::kFill_Style);
    if (path.getFillType() == SkPathFillType::kEvenOdd) tag.set("fill-rule", "evenodd");
    return setPaint(tag, paint, matrix) ? Markup(tag.empty() + "\n") : std::nullopt;
  }

  Markup text(const Draw& draw) {
    const auto& [blob, origin] = *draw.as<Glyphs>();
    const auto runs = inspectBlob(*blob);
    if (!runs) return {};
    const bool staysText = !drawing_.textAsPaths && isPlainFillOrStroke(draw.paint);
    std::string markup;
    for (const GlyphRun& run : *runs) {
      if (auto element = staysText ? textWriter_.write(run, origin) : std::nullopt) {
        if (!setPaint(element->tag, draw.paint, draw.matrix)) return {};
        markup += element->tag.around(escape(element->text)) + "\n";
        continue;
      }
      const auto outline = outlineOf(run, origin);
      const auto drawn = outline ? shape(*outline, draw) : std::nullopt;
      if (!drawn) return {};
      markup += *drawn;
    }
    return markup;
  }

  Markup bitmap(const Draw& draw) {
    const auto& [image, source, destination, sampling] = *draw.as<Bitmap>();
    if (image->isAlphaOnly()) return {};
    const SkMatrix matrix = draw.matrix * SkMatrix::RectToRectOrIdentity(source, destination);
    Tag use("use");
    use.set("xlink:href", definitions_.addImage(*image))
        .set("transform", matrix)
        .setUnless("opacity", draw.paint.getAlphaf(), 1);
    const bool isEnlarged = matrix.getMinScale() > 1;
    if (isEnlarged && sampling == SkSamplingOptions())
      use.set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
    const std::string markup = use.empty() + "\n";
    return source.contains(SkRect::Make(image->bounds()))
               ? markup
               : clippedTo(SkPath::Rect(destination).makeTransform(draw.matrix), markup);
  }

  // What a layer may paint, for when Skia cannot be asked.
  SkRect reachOf(const Draw& draw) const {
    const auto* layer = draw.as<LayerStart>();
    if (!layer || !layer->bounds || !draw.paint.canComputeFastBounds()) return drawing_.bounds();
    SkRect storage;
    const SkRect reach =
        draw.matrix.mapRect(draw.paint.computeFastBounds(*layer->bounds, &storage));
    return reach.isFinite() ? reach : drawing_.bounds();
  }

  std::string pixels(Draws range, bool alone) {
    if (range.empty()) return "";
    // In finding bounds, Skia applies the matrix twice to the crop of a layer's filter.
    const bool isMisplaced = std::ranges::any_of(range, [](const Draw& draw) {
      return draw.as<LayerStart>() && draw.paint.getImageFilter() && !draw.matrix.isIdentity();
    });
    SkPictureRecorder recorder;
    SkRTreeFactory findsBounds;
    drawing_.replay(
        range, alone,
        *recorder.beginRecording(drawing_.bounds(), isMisplaced ? nullptr : &findsBounds));
    const auto picture = recorder.finishRecordingAsPicture();
    SkRect box =
        SkRect::Make((isMisplaced && alone ? reachOf(range[0]) : picture->cullRect()).roundOut());
    if (box.isEmpty() || !box.intersect(drawing_.bounds())) return "";

    const float density = std::ranges::any_of(range, isSizedInPixels) ? 1 : kRasterScale;
    const float scale = std::min(density, std::sqrt(kMaxRasterPixels / box.width() / box.height()));
    const SkISize size = SkSize{box.width() * scale, box.height() * scale}.toCeil();
    const SkMatrix matrix = SkMatrix::RectToRectOrIdentity(box, SkRect::Make(size));
    const auto image = rasterize(*picture, size, &matrix, Cancel());
    SkPixmap pixmap;
    return image && image->peekPixels(&pixmap) ? imageTag(pixmap, box).empty() + "\n" : "";
  }

  const Drawing& drawing_;
  Definitions definitions_;
  TextWriter textWriter_;
};

}  // namespace

std::string writeMarkup(const Drawing& drawing) { return Writer(drawing).document(); }

}  // namespace sd::svg
