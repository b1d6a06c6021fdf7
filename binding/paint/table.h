// A look-up table from one byte to another.
#pragma once

#include "support/binding.h"

namespace sd {

struct ByteTable {
  uint8_t values[256];
};

template <>
struct Js<ByteTable> : Declared<"t.NumberList"> {
  static ByteTable read(const Arg& arg) {
    const auto list = Js<std::vector<int>>::read(arg);
    ByteTable table;
    requireLength(arg.name, list.size(), std::size(table.values));
    for (size_t i = 0; i < list.size(); ++i) {
      if (list[i] < 0 || list[i] > 255) arg.element(i).rangeError("an integer from 0 to 255");
      table.values[i] = static_cast<uint8_t>(list[i]);
    }
    return table;
  }
};

}  // namespace sd
