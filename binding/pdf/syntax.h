// Pieces of PDF. Users' text is only ever written by the functions for strings, which leave it no
// way to end its string.
#pragma once

#include <string>
#include <string_view>

#include "include/core/SkMatrix.h"
#include "include/core/SkPath.h"
#include "include/core/SkRect.h"

namespace sd::pdf {

// The number of an object in the file.
using Ref = int;

// Words and numbers, each followed by a space.
class Words {
 public:
  Words& operator<<(std::string_view word) {
    text_.append(word).push_back(' ');
    return *this;
  }
  Words& operator<<(const char* word) { return *this << std::string_view(word); }
  Words& operator<<(const std::string& word) { return *this << std::string_view(word); }
  Words& operator<<(int value) { return *this << std::to_string(value); }
  // To a thousandth, which suits places on a page and the channels of colours.
  Words& operator<<(float value);
  Words& operator<<(SkPoint point) { return *this << point.fX << point.fY; }
  // As an array.
  Words& operator<<(const SkRect& box);
  // Six numbers.
  Words& operator<<(const SkMatrix& matrix);
  // The operators that build it.
  Words& operator<<(const SkPath& path);

  // With all of a float's digits.
  Words& exactly(float value);

  // Without the space.
  Words& append(std::string_view text) {
    text_ += text;
    return *this;
  }

  // Leaves nothing behind.
  std::string take() { return std::move(text_); }

 private:
  std::string text_;
};

std::string reference(Ref object);

// The name by which content knows a resource. It tells the kind and the object, so that what any
// content needs can be read from the content itself.
enum class Resource : char { Font = 'F', State = 'G', Pattern = 'P', External = 'X' };
std::string nameOf(Resource kind, Ref object);

// The dictionary of the resources that are named in it.
std::string resourcesOf(std::string_view content);

std::string byteString(std::string_view bytes);
// These take UTF-8. What is not valid becomes U+FFFD.
std::string utf16Of(std::string_view text);
std::string textBytes(std::string_view text);
inline std::string textString(std::string_view text) { return byteString(textBytes(text)); }
std::string hexOf(std::string_view bytes);

}  // namespace sd::pdf
