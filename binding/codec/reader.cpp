#include "codec/reader.h"

#include <utility>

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
  const FormatRow& row = rowOf(sniff(input.at(0, kSniffSize), input.size()));
  return row.open(std::move(input));
}

}  // namespace sd::codec
