#include "codec/reader.h"

#include <utility>

#include "codec/formats/containers.h"

namespace sd::codec {

void Header::adoptIcc(ByteSpan bytes, skcms_Signature samples) {
  icc.assign(bytes.begin(), bytes.end());
  skcms_ICCProfile parsed;
  if (!skcms_Parse(icc.data(), icc.size(), &parsed)) return;
  const bool rgbForGray =
      samples == skcms_Signature_Gray && parsed.data_color_space == skcms_Signature_RGB;
  if (parsed.data_color_space == samples || rgbForGray) profile = parsed;
}

std::unique_ptr<Reader> Reader::open(Input input) {
  const Format format = sniff(input.at(0, kSniffSize), input.size());
  if (format == Format::Jpeg) return openJpeg(std::move(input));
  if (format == Format::Png) return openPng(std::move(input), format);
  if (format == Format::Ico) {
    const Icon icon = findBestIcon(input.all());
    if (hasText(icon.data, 0, "\x89PNG")) {
      input.narrow(icon.data);
      auto reader = openPng(std::move(input), format);
      if (!icon.fileIsWhole) reader->note(cutOff(format));
      return reader;
    }
  }
  return openWithSkia(std::move(input), format);
}

}  // namespace sd::codec
