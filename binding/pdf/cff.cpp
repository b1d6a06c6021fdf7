#include "pdf/cff.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "vector/segments.h"

namespace sd::pdf {
namespace {

std::string bigEndian(uint32_t value, int size) {
  std::string bytes;
  while (size-- > 0) bytes += char(value >> (8 * size));
  return bytes;
}

std::string indexOf(const std::vector<std::string>& items) {
  if (items.empty()) return bigEndian(0, 2);
  std::string offsets = bigEndian(1, 4), data;
  for (const std::string& item : items) offsets += bigEndian((data += item).size() + 1, 4);
  return bigEndian(items.size(), 2) + '\4' + offsets + data;
}

// An entry of a dictionary. Its numbers always take five bytes, so that the offsets among them do
// not move what they point at. Operators from 1200 are those of two bytes.
std::string entry(std::initializer_list<int64_t> operands, int op) {
  std::string bytes;
  for (const int64_t operand : operands) bytes += '\x1d' + bigEndian(operand, 4);
  return op < 1200 ? bytes + char(op) : bytes + '\x0c' + char(op - 1200);
}

enum Operator {
  kFontBox = 5,
  kCharset = 15,
  kCharStrings = 17,
  kPrivate = 18,
  kNominalWidth = 21,
  kRegistry = 1230,
  kCidCount = 1234,
  kFontArray = 1236,
  kFontSelect = 1237,
};

// The first of a font's own strings.
constexpr int kFirstString = 391;

class CharString {
 public:
  static std::string of(const CffGlyph& glyph) {
    CharString out;
    out.number(std::clamp(glyph.width, 0, 32000) * kSteps);
    vector::forEachCubicSegment(glyph.outline,
                                [&](SkPathVerb verb, std::initializer_list<SkPoint> points) {
      for (const SkPoint& point : points) out.step(point);
      if (verb != SkPathVerb::kClose)
        out.bytes_ += verb == SkPathVerb::kMove   ? kMove
                      : verb == SkPathVerb::kLine ? kLine
                                                  : kCurve;
    });
    return out.bytes_ + kEnd;
  }

 private:
  static constexpr char kLine = 5, kCurve = 8, kEnd = 14, kMove = 21;
  // Places are kept in these parts of a unit.
  static constexpr int kSteps = 4;

  // Skia's outlines come through a coarser grid, so a nearly whole number was a whole one.
  static int snapped(float value) {
    const float near = std::clamp(value, -16000.f, 16000.f), whole = std::round(near);
    return std::lround((std::abs(near - whole) < 0.2f ? whole : near) * kSteps);
  }

  void step(SkPoint to) {
    const SkIPoint next{snapped(to.fX), snapped(to.fY)};
    number(next.fX - pen_.fX);
    number(next.fY - pen_.fY);
    pen_ = next;
  }

  void number(int steps) {
    const int whole = steps / kSteps, size = std::abs(whole);
    if (steps % kSteps) {
      bytes_ += '\xff' + bigEndian(steps * (0x10000 / kSteps), 4);
    } else if (size <= 107) {
      bytes_ += char(whole + 139);
    } else if (size <= 1131) {
      bytes_ += bigEndian(size - 108 + (whole > 0 ? 0xf700 : 0xfb00), 2);
    } else {
      bytes_ += '\x1c' + bigEndian(whole, 2);
    }
  }

  std::string bytes_;
  SkIPoint pen_{};
};

}  // namespace

std::string writeCff(const std::string& name, std::span<const CffGlyph> glyphs,
                     const SkIRect& box) {
  const int count = int(glyphs.size());
  std::vector<std::string> programs;
  for (const CffGlyph& glyph : glyphs) programs.push_back(CharString::of(glyph));
  // One range of CIDs from 1, and one of glyphs that use the only font dictionary.
  const std::string charset = '\2' + bigEndian(1, 2) + bigEndian(count - 2, 2);
  const std::string select = '\3' + bigEndian(1, 2) + bigEndian(0, 3) + bigEndian(count, 2);
  const std::string charStrings = indexOf(programs), own = entry({0}, kNominalWidth);

  // `start` is the size of the result.
  const auto head = [&](int64_t start) {
    const int64_t selectAt = start + charset.size(), charStringsAt = selectAt + select.size();
    const int64_t arrayAt = charStringsAt + charStrings.size() + own.size();
    const std::string top = entry({kFirstString, kFirstString + 1, 0}, kRegistry) +
                            entry({box.fLeft, box.fTop, box.fRight, box.fBottom}, kFontBox) +
                            entry({count}, kCidCount) + entry({start}, kCharset) +
                            entry({selectAt}, kFontSelect) + entry({charStringsAt}, kCharStrings) +
                            entry({arrayAt}, kFontArray);
    return bigEndian(0x01000404, 4) + indexOf({name}) + indexOf({top}) +
           indexOf({"Adobe", "Identity"}) + indexOf({});
  };
  const std::string front = head(head(0).size()) + charset + select + charStrings;
  return front + own + indexOf({entry({std::ssize(own), std::ssize(front)}, kPrivate)});
}

}  // namespace sd::pdf
