#pragma once

#include <cstdint>
#include <vector>

// Each of these records pixels to the inch in a file that one of our encoders has just written.
namespace sd::codec {

void setPngDensity(std::vector<uint8_t>& file, double density);
void setJpegDensity(std::vector<uint8_t>& file, double density);
void setWebpDensity(std::vector<uint8_t>& file, double density, int width, int height);

}  // namespace sd::codec
