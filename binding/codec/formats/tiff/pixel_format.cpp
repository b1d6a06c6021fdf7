#include <string>

#include "codec/formats/tiff/pixels.h"

namespace sd::codec::tiff {
namespace {

Error refusal(const std::string& cause) { return unreadable(Format::Tiff, cause); }

void checkCompression(uint16_t compression) {
  const bool leftOut = compression == COMPRESSION_JBIG || compression == COMPRESSION_LERC;
  if (!leftOut && TIFFIsCODECConfigured(compression)) return;
  const TIFFCodec* known = TIFFFindCODEC(compression);
  const bool isJpeg2000 =
      compression == COMPRESSION_JP2000 || compression == 33003 || compression == 33005;
  throw refusal("its compression is " + (known        ? known->name
                                         : isJpeg2000 ? "JPEG 2000"
                                                      : "number " + std::to_string(compression)));
}

// Nothing for the kinds that libtiff's own conversion is left to deal with.
std::optional<Model> modelOf(const Directory& directory, int samples) {
  const auto compression = directory.get<uint16_t>(TIFFTAG_COMPRESSION);
  const bool isFax = compression >= COMPRESSION_CCITTRLE && compression <= COMPRESSION_CCITTFAX4;
  const auto photometric =
      directory.get<uint16_t>(TIFFTAG_PHOTOMETRIC, samples >= 3 ? PHOTOMETRIC_RGB
                                                   : isFax      ? PHOTOMETRIC_MINISWHITE
                                                                : PHOTOMETRIC_MINISBLACK);
  switch (photometric) {
    case PHOTOMETRIC_MINISWHITE:
      return Model::InvertedGray;
    case PHOTOMETRIC_MINISBLACK:
    case PHOTOMETRIC_MASK:
      return Model::Gray;
    case PHOTOMETRIC_RGB:
      return Model::Rgb;
    case PHOTOMETRIC_PALETTE:
      return Model::Palette;
    case PHOTOMETRIC_SEPARATED:
      if (samples == 1) return Model::InvertedGray;
      if (directory.get<uint16_t>(TIFFTAG_INKSET) == INKSET_CMYK) return Model::Cmyk;
      throw refusal("its inks are not CMYK");
    case PHOTOMETRIC_CIELAB:
      return Model::Lab;
    case PHOTOMETRIC_ICCLAB:
      return Model::UnsignedLab;
    case PHOTOMETRIC_YCBCR:
      return samples == 1 ? std::optional(Model::Gray) : std::nullopt;
    case PHOTOMETRIC_LOGL:
    case PHOTOMETRIC_LOGLUV:
      return std::nullopt;
    default:
      throw refusal("its colours are of the kind " + std::to_string(photometric));
  }
}

// Photoshop and ICC profiles mean D50. libvips and ImageMagick mean D65, and do not say so.
std::array<float, 2> labWhiteOf(TIFF* file) {
  const float* white = nullptr;
  const auto isSound = [](float value) { return value > 0.2f && value < 0.48f; };
  if (TIFFGetField(file, TIFFTAG_WHITEPOINT, &white) && isSound(white[0]) && isSound(white[1])) {
    return {white[0], white[1]};
  }
  uint32_t size;
  const void* bytes;
  const bool isD50 = TIFFGetField(file, TIFFTAG_PHOTOSHOP, &size, &bytes) ||
                     TIFFGetField(file, TIFFTAG_ICCPROFILE, &size, &bytes);
  return isD50 ? std::array{0.3457f, 0.3585f} : std::array{0.3127f, 0.3290f};
}

}  // namespace

PixelFormat::PixelFormat(const Directory& directory, bool listsExtraSamples)
    : bits(directory.get<uint16_t>(TIFFTAG_BITSPERSAMPLE)),
      type(directory.get<uint16_t>(TIFFTAG_SAMPLEFORMAT)),
      samples(directory.get<uint16_t>(TIFFTAG_SAMPLESPERPIXEL)),
      planar(samples > 1 &&
             directory.get<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE) {
  TIFF* const file = directory.handle();
  const auto compression = directory.get<uint16_t>(TIFFTAG_COMPRESSION);
  checkCompression(compression);
  if (compression == COMPRESSION_JPEG && bits != 8) throw refusal("its JPEG data is not of 8 bits");
  const auto known = modelOf(directory, samples);
  if (!known) {
    bits = 8;
    type = SAMPLEFORMAT_UINT;
    samples = 4;
    planar = false;
    converted = true;
    return;
  }
  model = *known;
  if (isLab()) labWhite = labWhiteOf(file);
  const bool fits = isFloat() ? bits == 16 || bits == 24 || bits == 32 || bits == 64
                              : (bits >= 1 && bits <= 16) || bits == 24 || bits == 32;
  if (!fits || type > SAMPLEFORMAT_VOID) {
    throw refusal("its samples are of " + std::to_string(bits) + " bits and the type " +
                  std::to_string(type));
  }
  if (samples < colors()) throw refusal("it has too few samples for its colours");
  if (model == Model::Palette &&
      (bits > 16 || isFloat() ||
       !TIFFGetField(file, TIFFTAG_COLORMAP, &palette[0], &palette[1], &palette[2]))) {
    throw damaged(Format::Tiff, "it has no palette");
  }

  // An extra sample of no stated purpose is not alpha: Photoshop keeps selections in them.
  uint16_t count = 0;
  const uint16_t* purposes = nullptr;
  TIFFGetField(file, TIFFTAG_EXTRASAMPLES, &count, &purposes);
  if (!listsExtraSamples && samples == colors() + 1) alphaSample = colors();
  for (int i = 0; i < count && !hasAlpha(); i++) {
    const int sample = samples - count + i;
    if (purposes[i] == EXTRASAMPLE_UNSPECIFIED || sample < colors()) continue;
    alphaSample = sample;
    premultiplied = purposes[i] == EXTRASAMPLE_ASSOCALPHA;
  }
}

int PixelFormat::colors() const {
  if (model == Model::Gray || model == Model::InvertedGray || model == Model::Palette) return 1;
  return model == Model::Cmyk ? 4 : 3;
}

}  // namespace sd::codec::tiff
