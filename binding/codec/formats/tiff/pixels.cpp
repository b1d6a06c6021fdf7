#include "codec/formats/tiff/pixels.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "kernels/rows.h"

namespace sd::codec::tiff {
namespace {

constexpr int kAlpha = 4;

template <class Number>
Number numberAt(const uint8_t* row, size_t index) {
  Number value;
  std::memcpy(&value, row + index * sizeof value, sizeof value);
  return value;
}

// libtiff puts samples of whole bytes in this machine's order. Others have their high bit first.
uint32_t integerAt(const uint8_t* row, size_t index, int bits) {
  if (bits == 32) return numberAt<uint32_t>(row, index);
  if (bits == 24) return numberAt<uint16_t>(row + 3 * index, 0) | row[3 * index + 2] << 16;
  if (bits == 16) return numberAt<uint16_t>(row, index);
  const size_t start = index * bits, end = start + bits;
  uint32_t value = 0;
  for (size_t at = start / 8; at * 8 < end; at++) value = value << 8 | row[at];
  return value >> (-end & 7) & ((1u << bits) - 1);
}

void invert(kernels::Channel channel, size_t count) {
  for (size_t i = 0; i < count; i++) channel[i] = ~channel[i];
}

template <size_t kPixels>
void expand(const uint32_t* table, const uint8_t* row, size_t count, uint8_t* to) {
  const size_t whole = count / kPixels;
  for (size_t i = 0; i < whole; i++) {
    std::memcpy(to + i * kPixels * 4, table + row[i] * kPixels, kPixels * 4);
  }
  if (const size_t rest = count % kPixels) {
    std::memcpy(to + whole * kPixels * 4, table + row[whole] * kPixels, rest * 4);
  }
}

}  // namespace

float floatAt(const uint8_t* row, size_t index, int bits) {
  if (bits == 32) return numberAt<float>(row, index);
  if (bits == 64) return static_cast<float>(numberAt<double>(row, index));
  // Moved into a float's places, either short form lacks only the larger bias of the exponent.
  const uint32_t value = integerAt(row, index, bits), sign = 1u << (bits - 1);
  const float size = bits == 16 ? std::bit_cast<float>((value & ~sign) << 13) * 0x1p112f
                                : std::bit_cast<float>((value & ~sign) << 7) * 0x1p64f;
  return value & sign ? -size : size;
}

PixelConverter::PixelConverter(const PixelFormat& format, size_t mostPixels,
                               const skcms_ICCProfile* profile, float white)
    : format_(format), profile_(profile), white_(white) {
  mostPixels = std::max<size_t>(mostPixels, 8);
  storage_.assign(channels_.size() * mostPixels, UINT16_MAX);
  for (size_t i = 0; i < channels_.size(); i++) channels_[i] = &storage_[i * mostPixels];
  if (format.model == Model::Cmyk) {
    if (profile && !format.hasAlpha()) samples_ = Samples::Cmyk;
  } else if (profile && format.bits > 8) {
    samples_ = Samples::Rgba16;
  }
  if (format.model == Model::Palette) {
    // Some writers give a palette 8 bits.
    const auto isNarrow = [&](const uint16_t* values) {
      return *std::max_element(values, values + (size_t{1} << format.bits)) < 256;
    };
    if (std::ranges::all_of(format.palette, isNarrow)) paletteGain_ = 257;
  }
  const bool isLookedUp = format.bits < 8 || format.model == Model::Palette;
  if (format.samples == 1 && 8 % format.bits == 0 && isLookedUp) fillTable();
}

void PixelConverter::fillTable() {
  const size_t pixels = 8 / format_.bits;
  table_.resize(256 * pixels);
  for (int value = 0; value < 256; value++) {
    const uint8_t byte = value;
    convertChannels({&byte}, pixels, reinterpret_cast<uint8_t*>(&table_[value * pixels]));
  }
}

void PixelConverter::convert(const Rows& rows, size_t count, uint8_t* to) {
  if (!table_.empty()) {
    constexpr decltype(&expand<1>) kByBits[] = {expand<8>, expand<4>, expand<2>, expand<1>};
    return kByBits[std::countr_zero<unsigned>(format_.bits)](table_.data(), rows[0], count, to);
  }
  const bool isPlain = format_.model == Model::Rgb && format_.bits == 8 && !format_.planar &&
                       format_.type != SAMPLEFORMAT_INT && !format_.premultiplied;
  if (isPlain && format_.samples == 3) return kernels::addAlpha(to, rows[0], count);
  if (isPlain && format_.samples == 4 && (format_.hasAlpha() || format_.converted)) {
    std::memcpy(to, rows[0], count * 4);
    return;
  }
  convertChannels(rows, count, to);
}

void PixelConverter::convertChannels(const Rows& rows, size_t count, uint8_t* to) {
  const int colors = format_.colors();
  for (int i = 0; i < format_.used(); i++) unpack(rows, i, count);
  if (format_.model == Model::Palette) {
    lookUpColors(count);
  } else if (format_.isLab()) {
    convertLab(count);
  } else {
    const bool inverted = format_.model == Model::InvertedGray || format_.model == Model::Cmyk;
    for (const kernels::Channel color : std::span(channels_).first(colors)) {
      if (format_.premultiplied) kernels::unpremultiply(color, channels_[kAlpha], count);
      if (inverted) invert(color, count);
    }
  }
  if (format_.model == Model::Cmyk) return convertInks(count, to);
  const int apart = colors == 1 && format_.model != Model::Palette ? 0 : 1;
  kernels::interleave(to, {channels_[0], channels_[apart], channels_[2 * apart], channels_[kAlpha]},
                      count, samples_ == Samples::Rgba16);
}

// An index into a palette stays as it is.
void PixelConverter::unpack(const Rows& rows, int channel, size_t count) {
  const bool isAlpha = channel == format_.colors();
  const kernels::Channel to = channels_[isAlpha ? kAlpha : channel];
  const uint8_t* row = rows[format_.planar ? channel : 0];
  const size_t step = format_.samplesInPlane();
  const size_t first = format_.planar ? 0 : format_.sampleOf(channel);
  const int bits = format_.bits;
  const auto each = [&](auto value) {
    for (size_t i = 0; i < count; i++) to[i] = value(first + i * step);
  };
  const bool isChroma = format_.model == Model::Lab && channel > 0 && !isAlpha;
  if (format_.isFloat()) {
    const bool isLab = format_.model == Model::Lab && !isAlpha;
    const float gain = isChroma ? 256 : 65535 / (isLab ? 100 : white_);
    const float zero = isChroma ? 32768.5f : 0.5f;
    // In this order, what is not a number becomes zero.
    return each([&](size_t i) {
      return static_cast<uint16_t>(
          std::min(std::max(0.f, floatAt(row, i, bits) * gain + zero), 65535.f));
    });
  }
  if (format_.model == Model::Palette && !isAlpha) {
    return each([&](size_t i) { return integerAt(row, i, bits); });
  }
  if (bits == 8 || bits == 16) {
    kernels::unpack(to, row + first * bits / 8, count, step, bits == 16);
  } else {
    const double gain = 65535 / (std::exp2(bits) - 1);
    each([&](size_t i) { return static_cast<uint16_t>(integerAt(row, i, bits) * gain + 0.5); });
  }
  if (isChroma || (format_.type == SAMPLEFORMAT_INT && format_.model != Model::Lab)) {
    for (size_t i = 0; i < count; i++) to[i] ^= bits == 8 ? 0x8080 : 0x8000;
  }
}

void PixelConverter::lookUpColors(size_t count) {
  for (size_t i = 0; i < count; i++) {
    const size_t index = channels_[0][i];
    for (int c = 0; c < 3; c++) channels_[c][i] = format_.palette[c][index] * paletteGain_;
  }
}

// To sRGB, by way of XYZ.
void PixelConverter::convertLab(size_t count) {
  const auto uncurve = [](float t) {
    return t > 6.f / 29 ? t * t * t : (t - 4.f / 29) * (108.f / 841);
  };
  // An 8-bit sample has been repeated in the low byte.
  const int mask = format_.bits == 8 ? 0xff00 : 0xffff;
  const auto [whiteX, whiteY] = format_.labWhite;
  skcms_ICCProfile xyz = *skcms_XYZD50_profile();
  skcms_AdaptToXYZD50(whiteX, whiteY, &xyz.toXYZD50);
  floats_.resize(3 * count);
  for (size_t i = 0; i < count; i++) {
    const auto chroma = [&](int c) { return (channels_[c][i] & mask) / 256.f - 128; };
    const float y = (channels_[0][i] * (100.f / 65535) + 16) / 116;
    floats_[3 * i] = whiteX / whiteY * uncurve(y + chroma(1) / 500);
    floats_[3 * i + 1] = uncurve(y);
    floats_[3 * i + 2] = (1 - whiteX - whiteY) / whiteY * uncurve(y - chroma(2) / 200);
  }
  skcms_Transform(floats_.data(), skcms_PixelFormat_RGB_fff, skcms_AlphaFormat_Unpremul, &xyz,
                  floats_.data(), skcms_PixelFormat_RGB_fff, skcms_AlphaFormat_Unpremul,
                  skcms_sRGB_profile(), count);
  for (size_t i = 0; i < 3 * count; i++) {
    channels_[i % 3][i / 3] =
        static_cast<uint16_t>(std::clamp(floats_[i], 0.f, 1.f) * 65535 + 0.5f);
  }
}

// The channels hold the inks inverted, as skcms takes them.
void PixelConverter::convertInks(size_t count, uint8_t* to) {
  const auto [c, m, y, k, alpha] = channels_;
  if (!profile_) {
    for (const kernels::Channel ink : {c, m, y}) {
      for (size_t i = 0; i < count; i++) ink[i] = (ink[i] * (k[i] + 1u)) >> 16;
    }
    return kernels::interleave(to, {c, m, y, alpha}, count, false);
  }
  kernels::interleave(to, {c, m, y, k}, count, false);
  if (samples_ == Samples::Cmyk) return;
  // Four inks leave no place for alpha, so they cannot wait for RgbaRows.
  skcms_Transform(to, skcms_PixelFormat_RGBA_8888, skcms_AlphaFormat_Unpremul, profile_, to,
                  skcms_PixelFormat_RGBA_8888, skcms_AlphaFormat_Unpremul, skcms_sRGB_profile(),
                  count);
  for (size_t i = 0; i < count; i++) to[4 * i + 3] = (alpha[i] + 128) / 257;
}

}  // namespace sd::codec::tiff
