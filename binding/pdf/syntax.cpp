#include "pdf/syntax.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

#include "skia_private/utf8.h"
#include "vector/segments.h"

namespace sd::pdf {
namespace {

// PDF has no exponents, and readers hold a whole number in 32 bits.
float writable(float value) { return std::isnan(value) ? 0 : std::clamp(value, -2e9f, 2e9f); }

bool isPrintable(char byte) { return byte >= ' ' && byte <= '~'; }

}  // namespace

Words& Words::operator<<(float value) {
  const int64_t thousandths = std::llround(writable(value) * 1000.0), size = std::abs(thousandths);
  char digits[24], *end = digits;
  if (thousandths < 0) *end++ = '-';
  if (size == 0 || size >= 1000) end = std::to_chars(end, std::end(digits), size / 1000).ptr;
  int fraction = size % 1000;
  if (fraction) *end++ = '.';
  for (int unit = 100; fraction; fraction %= unit, unit /= 10) *end++ = '0' + fraction / unit;
  return *this << std::string_view(digits, end);
}

Words& Words::exactly(float value) {
  char digits[64];
  const float number = std::abs(value) < 1e-20f ? 0 : writable(value);
  return *this << std::string_view(
             digits, std::to_chars(digits, std::end(digits), number, std::chars_format::fixed).ptr);
}

Words& Words::operator<<(const SkRect& box) {
  return *this << "[" << box.fLeft << box.fTop << box.fRight << box.fBottom << "]";
}

Words& Words::operator<<(const SkMatrix& m) {
  exactly(m.getScaleX()).exactly(m.getSkewY()).exactly(m.getSkewX()).exactly(m.getScaleY());
  return *this << m.getTranslateX() << m.getTranslateY();
}

Words& Words::operator<<(const SkPath& path) {
  vector::forEachCubicSegment(path, [&](SkPathVerb verb, std::initializer_list<SkPoint> points) {
    for (const SkPoint& point : points) *this << point;
    *this << std::string_view(&"ml--ch"[int(verb)], 1);
  });
  return *this;
}

std::string reference(Ref object) { return std::to_string(object) + " 0 R"; }

std::string nameOf(Resource kind, Ref object) {
  return std::string{'/', char(kind)} + std::to_string(object);
}

// Content has strings only in hexadecimal, so every slash in it starts a name.
std::string resourcesOf(std::string_view content) {
  std::set<std::pair<char, Ref>> used;
  for (size_t at = 0; (at = content.find('/', at)) < content.size(); ++at) {
    const std::string_view name = content.substr(at + 1);
    Ref object = 0;
    if (!name.empty()) std::from_chars(name.data() + 1, name.data() + name.size(), object);
    if (object) used.emplace(name[0], object);
  }
  constexpr std::pair<Resource, const char*> kSections[] = {{Resource::Font, "/Font<<"},
                                                            {Resource::State, "/ExtGState<<"},
                                                            {Resource::Pattern, "/Pattern<<"},
                                                            {Resource::External, "/XObject<<"}};
  std::string dictionary = "<<";
  for (const auto& [kind, section] : kSections) {
    std::string entries;
    for (const auto& [letter, object] : used) {
      if (letter == char(kind)) entries += nameOf(kind, object) + " " + reference(object);
    }
    if (!entries.empty()) dictionary += section + entries + ">>";
  }
  return dictionary + ">>";
}

std::string hexOf(std::string_view bytes) {
  std::string digits;
  for (const uint8_t byte : bytes)
    digits += {"0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
  return digits;
}

std::string byteString(std::string_view bytes) {
  const bool isPlain =
      std::ranges::all_of(bytes, isPrintable) && bytes.find_first_of("()\\<>/") == bytes.npos;
  return isPlain ? "(" + std::string(bytes) + ")" : "<" + hexOf(bytes) + ">";
}

std::string utf16Of(std::string_view text) {
  std::string bytes;
  const auto add = [&](int unit) { bytes += {char(unit >> 8), char(unit)}; };
  while (!text.empty()) {
    const SkUnichar character = takeCharacter(text), beyond = character - 0x10000;
    if (beyond >= 0) add(0xd800 | beyond >> 10);
    add(beyond >= 0 ? 0xdc00 | (beyond & 0x3ff) : character);
  }
  return bytes;
}

std::string textBytes(std::string_view text) {
  return std::ranges::all_of(text, isPrintable) ? std::string(text) : "\xfe\xff" + utf16Of(text);
}

}  // namespace sd::pdf
