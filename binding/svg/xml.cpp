#include "svg/xml.h"

#include <charconv>
#include <cmath>

namespace sd::svg {

std::string escape(std::string_view text) {
  // With no early exit this becomes vector code, and most values are long runs of numbers.
  unsigned char isSpecial = 0;
  for (const unsigned char byte : text) {
    isSpecial |= (byte < ' ') | (byte == '<') | (byte == '>') | (byte == '&') | (byte == '"') |
                 (byte == 0xEF);
  }
  if (!isSpecial) return std::string(text);
  std::string escaped;
  for (size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const auto three = text.substr(i, 3);
    if (three == "\uFFFE" || three == "\uFFFF") {
      escaped += "\uFFFD";
      i += 2;
    } else if (byte == '<') {
      escaped += "&lt;";
    } else if (byte == '>') {
      escaped += "&gt;";
    } else if (byte == '&') {
      escaped += "&amp;";
    } else if (byte == '"') {
      escaped += "&quot;";
    } else if (byte < ' ') {
      escaped += byte == '\t' || byte == '\n' || byte == '\r' ? " " : "\uFFFD";
    } else {
      escaped += text[i];
    }
  }
  return escaped;
}

std::string number(float value) {
  char digits[32];
  return {digits,
          std::to_chars(digits, std::end(digits), std::isfinite(value) ? value + 0.0f : 0.0f).ptr};
}

Tag& Tag::set(std::string_view name, std::string_view value) {
  text_.append(" ").append(name).append("=\"").append(escape(value)).append("\"");
  return *this;
}

Tag& Tag::set(std::string_view name, const SkMatrix& matrix) {
  float values[6];
  if (matrix.isIdentity() || !matrix.asAffine(values)) return *this;
  std::string list;
  for (float value : values) list.append(list.empty() ? "matrix(" : " ").append(number(value));
  return set(name, list += ')');
}

Tag& Tag::setBox(const SkRect& box) {
  return set("x", box.x()).set("y", box.y()).set("width", box.width()).set("height", box.height());
}

}  // namespace sd::svg
