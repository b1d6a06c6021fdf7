#include "modules/skparagraph/include/Paragraph.h"

#include <cmath>
#include <variant>

#include "canvas/target.h"
#include "modules/skparagraph/include/FontCollection.h"
#include "modules/skparagraph/include/ParagraphBuilder.h"
#include "path/path.h"
#include "support/large_memory.h"
#include "text/fonts/glyphs.h"
#include "text/paragraph/paragraph_style.h"
#include "text/paragraph/source_text.h"

namespace sd {
namespace {

constexpr size_t kMaxParagraphBytes = 1 << 20;
// What Skia keeps for each byte of laid-out text, roughly.
constexpr size_t kCostPerByte = 200;
constexpr double kMaxWaves = 1 << 22;

// Skia's builder can build only once, so the content is kept here and replayed into a new one.
struct Draft {
  struct Span {
    std::shared_ptr<const layout::TextStyle> style;
    std::variant<std::string, Placeholder> content;
  };

  explicit Draft(layout::ParagraphStyle paragraphStyle) : style(std::move(paragraphStyle)) {
    reset();
  }

  void reset() {
    stack = {std::make_shared<layout::TextStyle>(style.getTextStyle())};
    spans.clear();
    bytes = 0;
  }

  void add(decltype(Span::content) content, size_t size) {
    checkTextLength("the paragraph", bytes + size, kMaxParagraphBytes);
    if (size > 0) spans.push_back({stack.back(), std::move(content)});
    bytes += size;
  }

  size_t cost() const { return bytes + (spans.size() + stack.size()) * sizeof(layout::TextStyle); }

  layout::ParagraphStyle style;
  std::vector<std::shared_ptr<const layout::TextStyle>> stack;
  std::vector<Span> spans;
  size_t bytes = 0;
};

struct Built {
  std::unique_ptr<layout::Paragraph> paragraph;
  std::string text, ellipsis;
  // About the length of the shortest wave in a decoration.
  float shortestWave = INFINITY;
  bool justifiesWithEllipsis = false;
  bool isLaidOut = false;

  size_t cost() const { return 4096 + text.size() * kCostPerByte; }

  layout::Paragraph& laidOut() const {
    if (!isLaidOut) throw Error(Code::InvalidState, "Call layout() on the paragraph first");
    return *paragraph;
  }
};

using TextBox = std::tuple<SkRect, layout::TextDirection>;
using Grapheme = std::tuple<SkRect, size_t, size_t, layout::TextDirection>;

}  // namespace

template <>
inline constexpr const char* kHandle<Draft> = "ParagraphBuilder";
template <>
inline constexpr const char* kHandle<Built> = "Paragraph";
template <>
struct View<layout::Paragraph> {
  using Stored = Built;
  static layout::Paragraph& get(Built& built) { return built.laidOut(); }
};

template <>
inline constexpr EnumRange kEnum<layout::RectHeightStyle>{"RectHeightStyle",
                                                          layout::RectHeightStyle::kStrut};
template <>
inline constexpr EnumRange kEnum<layout::RectWidthStyle>{"RectWidthStyle",
                                                         layout::RectWidthStyle::kMax};

template <>
inline constexpr auto kFields<layout::LineMetrics> =
    std::tuple{field("lineNumber", &layout::LineMetrics::fLineNumber),
               field("startIndex", &layout::LineMetrics::fStartIndex),
               field("endIndex", &layout::LineMetrics::fEndIndex),
               field("endExcludingWhitespaces", &layout::LineMetrics::fEndExcludingWhitespaces),
               field("endIncludingNewline", &layout::LineMetrics::fEndIncludingNewline),
               field("isHardBreak", &layout::LineMetrics::fHardBreak),
               field("ascent", &layout::LineMetrics::fAscent),
               field("descent", &layout::LineMetrics::fDescent),
               field("height", &layout::LineMetrics::fHeight),
               field("width", &layout::LineMetrics::fWidth),
               field("left", &layout::LineMetrics::fLeft),
               field("baseline", &layout::LineMetrics::fBaseline)};

namespace {

float waveLength(const layout::TextStyle& style) {
  if (!style.getDecorationType() || style.getDecorationStyle() != layout::kWavy) return INFINITY;
  return style.getFontSize() * style.getDecorationThicknessMultiplier() / 10;
}

Built build(Runtime& runtime, const Draft& draft) {
  // A collection remembers what it has found, so sharing one would hide later registrations.
  auto fonts = sk_make_sp<layout::FontCollection>();
  fonts->setDefaultFontManager(currentFonts(runtime));
  fonts->getParagraphCache()->turnOn(false);
  const auto builder =
      layout::ParagraphBuilder::make(draft.style, fonts, sk_ref_sp(shaperFactory()->getUnicode()));
  Built built;
  built.ellipsis = draft.style.getEllipsis().c_str();
  built.justifiesWithEllipsis =
      draft.style.ellipsized() && draft.style.getTextAlign() == layout::TextAlign::kJustify;
  for (const auto& [style, content] : draft.spans) {
    builder->pushStyle(*style);
    if (const auto* text = std::get_if<std::string>(&content)) {
      builder->addText(text->data(), text->size());
      built.text += *text;
    } else {
      built.text += "\ufffc";
      const auto& gap = std::get<Placeholder>(content);
      builder->addPlaceholder(
          {gap.width, gap.height, gap.alignment, gap.baseline, gap.baselineOffset});
    }
    builder->pop();
    built.shortestWave = std::min(built.shortestWave, waveLength(*style));
  }
  built.paragraph = builder->Build();
  return built;
}

void layOut(Built& built, float width) {
  layout::Paragraph& paragraph = *built.paragraph;
  if (built.isLaidOut && paragraph.getMaxWidth() == width) return;
  if (!built.isLaidOut) expectHeapUse(built.cost());
  built.isLaidOut = true;
  if (built.justifiesWithEllipsis) {
    // Skia empties a line that has no room for the ellipsis, and then hangs justifying it.
    paragraph.updateTextAlign(layout::TextAlign::kStart);
    paragraph.layout(width);
    layout::LineMetrics last;
    if (!paragraph.getLineMetricsAt(int(paragraph.lineNumber()) - 1, &last) || last.fWidth <= 0)
      return;
    paragraph.updateTextAlign(layout::TextAlign::kJustify);
  }
  paragraph.layout(width);
}

void paint(const Built& built, Target& target, float x, float y) {
  layout::Paragraph& paragraph = built.laidOut();
  // Skia adds the waves one by one, however small they are.
  const float maxWidth = std::isfinite(paragraph.getMaxWidth()) ? paragraph.getMaxWidth() : 0;
  const double length =
      double(std::max(maxWidth, paragraph.getLongestLine())) * paragraph.lineNumber();
  if (std::isfinite(built.shortestWave) && length >= kMaxWaves * built.shortestWave && length > 0) {
    throw Error(Code::Limit, "The wavy decoration is too fine for the paragraph's length");
  }
  if (target.keepsText())
    return paintWithText(paragraph, built.text, built.ellipsis, target.canvas(), {x, y});
  paragraph.paint(&target.canvas(), x, y);
}

std::vector<TextBox> toBoxes(const std::vector<layout::TextBox>& found) {
  std::vector<TextBox> boxes;
  for (const auto& box : found) boxes.emplace_back(box.rect, box.direction);
  return boxes;
}

std::optional<Grapheme> graphemeAt(layout::Paragraph& paragraph, size_t offset) {
  layout::Paragraph::GlyphInfo info{};
  if (!paragraph.getGlyphInfoAtUTF16Offset(offset, &info)) return {};
  const auto& range = info.fGraphemeClusterTextRange;
  return Grapheme{info.fGraphemeLayoutBounds, range.start, range.end, info.fDirection};
}

// Calls `use(line, run)` for each run of glyphs.
template <class Use>
void forEachRun(layout::Paragraph& paragraph, Use use) {
  paragraph.visit([&](int line, const layout::Paragraph::VisitorInfo* run) {
    if (run) use(line, *run);
  });
}

const Group paragraphBuilder("paragraphBuilder", [](Functions& f) {
  f.def("make(style)", [](ParagraphOptions options) {
    checkTextLength("style.ellipsis", options.ellipsis.size(), 256);
    return Draft(toParagraphStyle(options));
  });
  f.def("pushStyle(this, style)", [](Draft& draft, TextStyleChanges changes) {
    draft.stack.push_back(
        std::make_shared<layout::TextStyle>(changed(*draft.stack.back(), changes)));
  });
  f.def("pop(this)", [](Draft& draft) {
    if (draft.stack.size() > 1) draft.stack.pop_back();
  });
  f.def("addText(this, text)", [](Draft& draft, LimitedString<kMaxParagraphBytes> text) {
    draft.add(std::string(text), text.size());
  });
  f.def("addPlaceholder(this, placeholder)", [](Draft& draft, Placeholder placeholder) {
    draft.add(placeholder, sizeof("\ufffc") - 1);
  });
  f.def("reset(this)", [](Draft& draft) { draft.reset(); });
  f.def("build(this)", [](Runtime& runtime, const Draft& draft) { return build(runtime, draft); });
});

const Group paragraph("paragraph", [](Functions& f) {
  using layout::Paragraph;
  f.def("layout(this, width)", [](Built& built, double width) {
    if (!(width >= 0)) throw RangeError{"width", "0 or more", width};
    layOut(built, width > std::numeric_limits<float>::max() ? INFINITY : float(width));
  });
  f.def("isLaidOut(this)", [](const Built& built) { return built.isLaidOut; });
  f.def("paint(paragraph, canvas, x, y)",
        [](const Built& built, Target& target, float x, float y) { paint(built, target, x, y); });
  f.def("getMaxWidth(this)", [](Paragraph& p) { return p.getMaxWidth(); });
  f.def("getHeight(this)", [](Paragraph& p) { return p.getHeight(); });
  f.def("getMinIntrinsicWidth(this)", [](Paragraph& p) { return p.getMinIntrinsicWidth(); });
  f.def("getMaxIntrinsicWidth(this)", [](Paragraph& p) { return p.getMaxIntrinsicWidth(); });
  f.def("getAlphabeticBaseline(this)", [](Paragraph& p) { return p.getAlphabeticBaseline(); });
  f.def("getIdeographicBaseline(this)", [](Paragraph& p) { return p.getIdeographicBaseline(); });
  // With no lines, Skia leaves this at the lowest float.
  f.def("getLongestLine(this)", [](Paragraph& p) { return std::max(p.getLongestLine(), 0.f); });
  f.def("didExceedMaxLines(this)", [](Paragraph& p) { return p.didExceedMaxLines(); });
  f.def("lineNumber(this)", [](Paragraph& p) { return p.lineNumber(); });
  f.def("unresolvedCodepoints(this)", [](Paragraph& p) {
    const auto found = p.unresolvedCodepoints();
    return std::vector<SkUnichar>(found.begin(), found.end());
  });
  f.def("getLineMetrics(this)", [](Paragraph& p) {
    std::vector<layout::LineMetrics> lines;
    p.getLineMetrics(lines);
    return lines;
  });
  f.def("getLineNumberAt(this, offset)",
        [](Paragraph& p, Int<0> offset) { return p.getLineNumberAtUTF16Offset(offset); });
  f.def("getRectsForRange(this, start, end, heightStyle, widthStyle)",
        [](Paragraph& p, Int<0> start, Int<0> end, layout::RectHeightStyle height,
           layout::RectWidthStyle width) {
    return toBoxes(p.getRectsForRange(start, end, height, width));
  });
  f.def("getRectsForPlaceholders(this)",
        [](Paragraph& p) { return toBoxes(p.getRectsForPlaceholders()); });
  f.def("getWordBoundary(this, offset)", [](Paragraph& p, Int<0> offset) {
    const auto range = p.getWordBoundary(offset);
    return std::tuple(range.start, range.end);
  });
  f.def("getGlyphInfoAt(this, offset)",
        [](Paragraph& p, Int<0> offset) { return graphemeAt(p, offset); });
  f.def("getRuns(this)", [](Paragraph& p) {
    std::vector<std::tuple<int, SkFont, std::vector<SkGlyphID>, TypedList<SkPoint>>> runs;
    forEachRun(p, [&](int line, const Paragraph::VisitorInfo& run) {
      TypedList<SkPoint> positions(run.positions, run.positions + run.count);
      for (SkPoint& position : positions) position += run.origin;
      runs.emplace_back(line, run.font, std::vector(run.glyphs, run.glyphs + run.count),
                        std::move(positions));
    });
    return runs;
  });
  f.def("getPath(this, lineNumber)", [](Paragraph& p, std::optional<Int<0>> only) {
    if (only) requireIndex("lineNumber", *only, p.lineNumber());
    SkPathBuilder path;
    forEachRun(p, [&](int line, const Paragraph::VisitorInfo& run) {
      for (int i = 0; i < run.count && (!only || line == *only); ++i) {
        const SkPoint at = run.origin + run.positions[i];
        if (const auto outline = run.font.getPath(run.glyphs[i]))
          path.addPath(*outline, at.fX, at.fY);
      }
    });
    return path.detach();
  });
});

}  // namespace
}  // namespace sd
