// What a HEIF file (ISO/IEC 23008-12) shows, with every reference between its parts followed.
#pragma once

#include <optional>

#include "codec/formats/heif/boxes.h"
#include "codec/reader.h"

namespace sd::codec::heif {

// One coded image: a whole picture, a tile of a grid, or a frame.
struct Coded {
  std::vector<Extent> extents;
  ByteSpan configuration;  // Of av1C or hvcC.
  int operatingPoint = 0;
  bool standsAlone = true;  // It needs no earlier frame.
};

// The colours of a picture, or its alpha.
struct Layer {
  int width = 0;
  int height = 0;
  int tileWidth = 0;
  int tileHeight = 0;
  int columns = 1;
  // The tiles row by row, or else the frames.
  std::vector<Coded> parts;
};

// Its spans point into the Outline that it was read from.
struct Picture {
  Layer color;
  std::optional<Layer> alpha;
  bool premultiplied = false;
  // In the order in which they apply.
  Boxes properties;
  std::optional<Animation> animation;
};

// The types of a format's coded images, and of the box that configures their decoder.
struct Coding {
  explicit Coding(Format format)
      : image(format == Format::Avif ? "av01" : "hvc1"),
        configuration(format == Format::Avif ? "av1C" : "hvcC") {}
  std::string_view image;
  std::string_view configuration;
};

// Whether an auxC or auxi box declares alpha, and not depth, a gain map or the like.
inline bool declaresAlpha(ByteSpan box) {
  return hasText(box, 4, "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha") ||
         hasText(box, 4, "urn:mpeg:hevc:2015:auxid:1");
}

// Checks a width or a height.
inline int sideOf(uint64_t length) {
  if (length == 0 || length > INT32_MAX) throw Flaw{"its width or height is not valid"};
  return static_cast<int>(length);
}

// The primary item.
Picture readItems(const Outline& outline, Format format, Input& input);

// The first track of pictures, if there is one.
std::optional<Picture> readTracks(const Outline& outline, Format format);

// What the properties clap, irot and imir come to: a part of the stored picture, and how to turn
// it.
struct View {
  View(int storedWidth, int storedHeight, const Boxes& properties);

  int left = 0;
  int top = 0;
  int width;
  int height;
  int orientation = 1;
};

}  // namespace sd::codec::heif
