#pragma once

#include <cstdint>
#include <vector>

namespace sd::codec {

// An EXIF block that gives pixels to the inch, and nothing else.
std::vector<uint8_t> densityExif(double density);

// Each of these records pixels to the inch in a file that one of our encoders has just written.
void setPngDensity(std::vector<uint8_t>& file, double density);
void setJpegDensity(std::vector<uint8_t>& file, double density);
void setWebpDensity(std::vector<uint8_t>& file, double density, int width, int height);

}  // namespace sd::codec
