#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

// Steps from a file's own samples to RGBA. Between them each channel of a row lies by itself, with
// values from 0 to 65535. Counts are in pixels.
namespace sd::kernels {

using Channel = uint16_t*;

// How much larger than its samples the result of widenChroma() is.
inline constexpr int kChromaGain = 16;

// One row of chroma at full size, from the two stored rows around it, of at most 12 bits. If they
// are `halved` in width, each sample lies between two pixels.
template <class Sample>
void widenChroma(Channel to, const Sample* nearer, const Sample* farther, size_t count,
                 bool halved);

// The weights of three samples, and then a constant.
using Weights = std::array<float, 4>;

template <class Sample>
void yuvToRgb(std::array<Channel, 3> rgb, const Sample* y, const uint16_t* u, const uint16_t* v,
              size_t count, const std::array<Weights, 3>& matrix);

// Each sample times `gain`, plus `offset`.
template <class Sample>
void stretch(Channel to, const Sample* from, size_t count, float gain, float offset);

// Every `step`th sample, of one byte or, if `wide`, of two.
void unpack(Channel to, const uint8_t* from, size_t count, size_t step, bool wide);

void unpremultiply(Channel color, const uint16_t* alpha, size_t count);

// Joins four channels, at 8 bits a sample or, if `deep`, at 16 with the high byte first.
void interleave(uint8_t* pixels, std::array<Channel, 4> channels, size_t count, bool deep);

// Adds `count` samples, as interleave() writes them, to their sums.
void addSamples(uint32_t* sums, const uint8_t* samples, size_t count, bool deep);

}  // namespace sd::kernels
