// From the samples of a TIFF file to RGBA.
#pragma once

#include <array>
#include <vector>

#include "codec/formats/tiff/directory.h"
#include "codec/reader.h"
#include "kernels/codec/channels.h"

namespace sd::codec::tiff {

enum class Model { Gray, InvertedGray, Palette, Rgb, Cmyk, Lab, UnsignedLab };

// What a row holds, as it comes from libtiff.
struct PixelFormat {
  // Throws for a kind that cannot be read.
  PixelFormat(const Directory& directory, bool listsExtraSamples);

  int colors() const;
  // The samples that count: the colours, and then any alpha.
  int used() const { return colors() + hasAlpha(); }
  bool isLab() const { return model == Model::Lab || model == Model::UnsignedLab; }
  int samplesInPlane() const { return planar ? 1 : samples; }
  int sampleOf(int channel) const { return channel < colors() ? channel : alphaSample; }
  bool hasAlpha() const { return alphaSample > 0; }
  bool isFloat() const { return type == SAMPLEFORMAT_IEEEFP; }

  Model model = Model::Rgb;
  int bits;
  int type;     // SAMPLEFORMAT_*
  int samples;  // To a pixel.
  bool planar;
  int alphaSample = 0;
  bool premultiplied = false;
  // libtiff's own conversion makes 8-bit RGBA of it, which is what the other members then describe.
  bool converted = false;
  std::array<const uint16_t*, 3> palette = {};
  std::array<float, 2> labWhite = {};  // Its chromaticity.
};

// A row of each plane that is used, or only the first if the samples are not in planes.
using Rows = std::array<const uint8_t*, 5>;

class PixelConverter {
 public:
  // `white` is the value of floating-point samples at their fullest.
  PixelConverter(const PixelFormat& format, size_t mostPixels, const skcms_ICCProfile* profile,
                 float white);

  Samples samples() const { return samples_; }
  void convert(const Rows& rows, size_t count, uint8_t* to);

 private:
  void convertChannels(const Rows& rows, size_t count, uint8_t* to);
  void unpack(const Rows& rows, int channel, size_t count);
  void lookUpColors(size_t count);
  void convertLab(size_t count);
  void convertInks(size_t count, uint8_t* to);
  void fillTable();

  const PixelFormat format_;
  const skcms_ICCProfile* profile_;
  const float white_;
  int paletteGain_ = 1;
  Samples samples_ = Samples::Rgba8;
  std::vector<uint16_t> storage_;
  std::array<kernels::Channel, 5> channels_;  // The last is alpha.
  std::vector<float> floats_;
  // Where a pixel is one index, or one sample of a few bits: the pixels of each byte.
  std::vector<uint32_t> table_;
};

// The sample at an index of a row of floating-point ones.
float floatAt(const uint8_t* row, size_t index, int bits);

}  // namespace sd::codec::tiff
