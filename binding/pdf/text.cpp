#include "pdf/text.h"

#include <bit>
#include <cmath>

#include "canvas/picture.h"
#include "include/core/SkCanvas.h"
#include "include/core/SkPictureRecorder.h"
#include "pdf/spelling.h"

namespace sd::pdf {
namespace {

// These are in thousandths of the font's size. A glyph may be this far from its place.
constexpr float kTolerance = 2;
// Readers take a wider gap than this for a space, so a letter is made wide enough to close it.
constexpr float kWidestGap = 50;
// Such widths are rounded up to this, to keep the codes few.
constexpr int kWidthStep = 25;

// Pixels to the em, for a colour glyph.
constexpr unsigned kLeastResolution = 128, kGreatestResolution = 1024;

// Writes codes, and the moves between them, into a text object.
class Line {
 public:
  // `toPage` is from thousandths of the font's size, with y upwards.
  Line(Words& out, const SkMatrix& toPage) : out_(out) {
    // Readers judge gaps by the font's size, so that takes all of the scale.
    const float scale = std::hypot(toPage.getSkewX(), toPage.getScaleY());
    size_ = scale * kEm;
    const SkMatrix turn = SkMatrix::MakeAll(
        toPage.getScaleX() / scale, toPage.getSkewX() / scale, toPage.getTranslateX(),
        toPage.getSkewY() / scale, toPage.getScaleY() / scale, toPage.getTranslateY(), 0, 0, 1);
    out_ << "BT";
    turn.isTranslate() ? out_ << turn.getTranslateX() << turn.getTranslateY() << "Td"
                       : out_ << turn << "Tm";
  }

  void add(Face::Coded coded, SkPoint at, int width) {
    if (coded.font != font_) {
      close();
      (out_ << nameOf(Resource::Font, font_ = coded.font) << size_) << "Tf";
    }
    if (std::abs(at.fY - rise_) > kTolerance) {
      close();
      out_ << (rise_ = at.fY) * size_ / kEm << "Ts";
    }
    if (!std::exchange(isOpen_, true)) out_.append("[<");
    if (const float back = std::round(pen_ - at.fX); std::abs(back) > kTolerance) {
      (out_.append(">") << back).append("<");
      pen_ -= back;
    }
    const char bytes[] = {char(coded.code >> 8), char(coded.code)};
    out_.append(hexOf({bytes, 2}));
    pen_ += width;
  }

  void end() {
    close();
    out_.append(rise_ == 0 ? "ET\n" : "0 Ts ET\n");
  }

 private:
  void close() {
    if (std::exchange(isOpen_, false)) out_ << ">]TJ";
  }

  Words& out_;
  float size_;
  Ref font_ = 0;
  bool isOpen_ = false;
  float pen_ = 0, rise_ = 0;
};

class RunWriter {
 public:
  RunWriter(Resources& resources, const vector::GlyphRun& run, const TextStyle& style,
            const Cancel& cancel)
      : resources_(resources),
        run_(run),
        style_(style),
        cancel_(cancel),
        face_(resources.faces.of(run.font)) {
    const float unit = run.font.getSize() / kEm;
    fromGlyph_.setAll(unit * run.font.getScaleX(), -unit * run.font.getSkewX(), 0, 0, -unit, 0, 0,
                      0, 1);
  }

  std::string write() {
    const Spelling spelling(run_, face_, resources_.characterMaps);
    const auto& letters = spelling.letters;
    std::optional<Line> line;
    // Glyphs that are turned alike share a line, which starts at the place of the first.
    const SkMatrix* start = nullptr;
    std::optional<SkMatrix> toLine;
    const auto isOnLine = [&](const SkMatrix& place) {
      return start && place.getScaleX() == start->getScaleX() &&
             place.getSkewY() == start->getSkewY();
    };
    const auto placeOf = [&](const Letter& letter) {
      const SkMatrix& place = run_.placements[letter.index];
      return toLine->mapPoint({place.getTranslateX(), place.getTranslateY()});
    };

    for (auto letter = letters.begin(); letter != letters.end(); ++letter) {
      const SkGlyphID id = run_.glyphs[letter->index];
      const Face::Glyph& glyph = face_.glyph(id);
      const bool isInFont = glyph.hasOutline && face_.isEmbeddable();
      if (!style_.isHidden && letter->part == 0 && (!isInFont || letter->text.empty()))
        drawApart(letter->index, glyph);
      if (letter->text.empty()) continue;

      if (const SkMatrix& place = run_.placements[letter->index]; !isOnLine(place)) {
        if (line) line->end();
        line.reset();
        start = &place;
        toLine = (place * fromGlyph_).invert();
        if (toLine) line.emplace(text_, toPage(letter->index));
      }
      if (!line) continue;
      SkPoint at = placeOf(*letter);
      int width = glyph.width / letter->parts;
      at.fX += letter->part * width;
      const auto next = std::find_if(letter + 1, letters.end(),
                                     [](const Letter& each) { return !each.text.empty(); });
      if (spelling.isExact && letter->text != " " && next != letters.end() && next->part == 0 &&
          isOnLine(run_.placements[next->index])) {
        const float room = placeOf(*next).fX - at.fX;
        if (room > width + kWidestGap && room < width + 2 * kEm)
          width = int(std::ceil(room / kWidthStep)) * kWidthStep;
      }
      const auto shown = letter->part == 0 ? id : face_.space();
      const bool isBlank = style_.isHidden || !isInFont || !shown;
      line->add(face_.encode(resources_.file, shown.value_or(id), width, letter->text, isBlank), at,
                width);
    }
    if (line) line->end();
    return text_.take() + shapes_.take();
  }

 private:
  SkMatrix toPage(size_t index) const {
    return style_.toPage * run_.placements[index] * fromGlyph_;
  }

  void drawApart(size_t index, const Face::Glyph& glyph) {
    const SkGlyphID id = run_.glyphs[index];
    // Skia's glyphs have y downwards.
    const SkMatrix matrix = toPage(index) * SkMatrix::Scale(1, -1);
    if (!glyph.hasOutline) {
      shapes_ << "q" << matrix << "cm" << imageOf(id, matrix.getMaxScale() * kEm) << "Q";
    } else if (const auto outline = face_.source().getPath(id); outline && !outline->isEmpty()) {
      shapes_ << "q" << matrix << "cm" << *outline << "f Q";
    }
  }

  // The operators that draw a colour glyph at the size kEm, fine enough for `size` points.
  const std::string& imageOf(SkGlyphID id, float size) {
    const float wanted =
        std::min(float(kGreatestResolution), std::abs(size) * resources_.density.usual);
    const int resolution = std::max(kLeastResolution, std::bit_ceil(unsigned(wanted)));
    SkFont font = face_.source().makeWithSize(resolution);
    const SkColor color = SkColorSetA(style_.color, 255);
    std::string& drawn =
        resources_.glyphImages[{font.getTypeface()->uniqueID(), id, resolution, color}];
    SkRect box = font.getBounds(id, nullptr);
    const float reach = 4.f * resolution;
    if (!drawn.empty() || !box.intersect({-reach, -reach, reach, reach})) return drawn;

    const SkIRect area = box.roundOut();
    SkPictureRecorder recorder;
    const SkPoint origin{};
    recorder.beginRecording(SkRect::Make(area))
        ->drawGlyphs({&id, 1}, {&origin, 1}, origin, font, SkPaint(SkColor4f::FromColor(color)));
    const SkMatrix toCorner = SkMatrix::Translate(-area.x(), -area.y());
    const auto image =
        rasterize(*recorder.finishRecordingAsPicture(), area.size(), &toCorner, cancel_);
    const SkMatrix toEm = SkMatrix::Scale(kEm / resolution, kEm / resolution) * *toCorner.invert();
    return drawn = resources_.images.draw(resources_.file, *image, toEm, {}, cancel_);
  }

  Resources& resources_;
  const vector::GlyphRun& run_;
  const TextStyle& style_;
  const Cancel& cancel_;
  Face& face_;
  // From thousandths of the size, with y upwards, to the coordinates of a glyph's placement.
  SkMatrix fromGlyph_;
  Words text_, shapes_;
};

}  // namespace

std::string showText(Resources& resources, const vector::GlyphRun& run, const TextStyle& style,
                     const Cancel& cancel) {
  if (!style.toPage.invert() || !(run.font.getSize() > 0)) return "";
  return RunWriter(resources, run, style, cancel).write();
}

}  // namespace sd::pdf
