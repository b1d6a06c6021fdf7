// Skia's reading of UTF-8, which is not in a public header.
#pragma once

#include <string_view>

#include "include/core/SkTypes.h"
#include "src/core/SkUTF.h"

namespace sd {

// Takes a character from the front of a text that is not empty. What is not valid gives U+FFFD, and
// may take the rest with it.
inline SkUnichar takeCharacter(std::string_view& text) {
  const char* at = text.data();
  const SkUnichar character = SkUTF::NextUTF8WithReplacement(&at, at + text.size());
  text.remove_prefix(at - text.data());
  return character <= 0x10ffff && (character & ~0x7ff) != 0xd800 ? character : 0xfffd;
}

}  // namespace sd
