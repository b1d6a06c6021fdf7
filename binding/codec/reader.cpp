#include "codec/reader.h"

#include <utility>

#include "include/core/SkColorSpace.h"

namespace sd::codec {

void Header::adoptIcc(ByteSpan bytes, skcms_Signature samples) {
  icc.assign(bytes.begin(), bytes.end());
  skcms_ICCProfile parsed;
  if (!skcms_Parse(icc.data(), icc.size(), &parsed)) return;
  const bool rgbForGray =
      samples == skcms_Signature_Gray && parsed.data_color_space == skcms_Signature_RGB;
  if (parsed.data_color_space == samples || rgbForGray) profile = parsed;
}

bool Header::adoptCodePoints(int primaries, int transfer) {
  if (primaries > UINT8_MAX || transfer > UINT8_MAX) return false;
  const auto space = SkColorSpace::MakeCICP(static_cast<SkNamedPrimaries::CicpId>(primaries),
                                            static_cast<SkNamedTransferFn::CicpId>(transfer));
  if (!space) return false;
  space->toProfile(&profile.emplace());
  profile->has_CICP = true;
  profile->CICP = {static_cast<uint8_t>(primaries), static_cast<uint8_t>(transfer), 0, 1};
  return true;
}

void RowRequest::checkStoredPixels(double count) const {
  constexpr double kLargeTile = 2048 * 2048;
  if (count <= 2 * maxPixels + kLargeTile) return;
  throw Error(Code::Limit,
              "The file stores far more than the picture that it shows, and is over the limit of " +
                  std::to_string(static_cast<int64_t>(maxPixels)) +
                  " pixels; the maxPixels option changes it");
}

std::unique_ptr<Reader> Reader::open(Input input) {
  const FormatRow& row = rowOf(sniff(input.at(0, kSniffSize), input.size()));
  return row.open(std::move(input));
}

}  // namespace sd::codec
