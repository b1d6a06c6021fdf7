#include <algorithm>

#include "fuzz.h"
#include "pdf/syntax.h"

using namespace sd::pdf;

void fuzz(sd::codec::ByteSpan bytes) {
  const std::string_view text = sd::codec::asText(bytes);
  const std::string string = textString(text);
  const auto inside = std::string_view(string).substr(1, string.size() - 2);
  require(inside.find_first_of("()<>\\/\r\n") == inside.npos, "text cannot end its string");

  const std::string units = utf16Of(text);
  for (size_t i = 0; i < units.size(); i += 2) {
    const auto isSurrogate = [&](size_t at, int kind) {
      return at < units.size() && (units[at] & 0xfc) == kind;
    };
    require(isSurrogate(i, 0xd8) == isSurrogate(i + 2, 0xdc), "surrogates come in pairs");
  }

  const std::string resources = resourcesOf(text);
  require(std::ranges::count(resources, '<') == std::ranges::count(resources, '>'),
          "dictionaries are closed");
}
