// Pieces of markup. Every value goes through `escape`, so no text can become a tag or an attribute.
#pragma once

#include <string>
#include <string_view>

#include "include/core/SkMatrix.h"
#include "include/core/SkRect.h"

namespace sd::svg {

// Characters that XML cannot hold become U+FFFD.
std::string escape(std::string_view text);

std::string number(float value);

class Tag {
 public:
  explicit Tag(std::string_view name) : name_(name), text_("<" + name_) {}

  Tag& set(std::string_view name, std::string_view value);
  Tag& set(std::string_view name, float value) { return set(name, number(value)); }
  Tag& setUnless(std::string_view name, float value, float usual) {
    return value == usual ? *this : set(name, value);
  }
  // An identity is left out.
  Tag& set(std::string_view name, const SkMatrix& matrix);
  Tag& setBox(const SkRect& box);

  std::string open() const { return text_ + ">"; }
  std::string empty() const { return text_ + "/>"; }
  std::string around(const std::string& markup) const {
    return open() + markup + "</" + name_ + ">";
  }

 private:
  std::string name_;
  std::string text_;
};

}  // namespace sd::svg
