#pragma once

#include <cstdint>
#include <functional>

namespace sd::codec {

// A picture to be written: RGBA with straight alpha, four bytes a pixel.
struct RgbaPicture {
  int width;
  int height;
  // Fills in one row. It may be asked for more than once.
  std::function<void(int y, uint32_t* row)> getRow;
};

}  // namespace sd::codec
