// Skia's PNG codec writes only into a whole picture, so it cannot reduce one in bounded memory.

#include <cmath>
#include <utility>

#include "codec/formats/png/apng_frames.h"
#include "codec/formats/png/png_rows.h"
#include "include/core/SkColorSpace.h"

namespace sd::codec {
namespace {

sk_sp<SkColorSpace> spaceFromGamma(ByteSpan gama, ByteSpan chrm) {
  const auto fixed = [](ByteSpan chunk, int i) { return big32(chunk, i * 4) / 100000.0f; };
  skcms_TransferFunction curve = SkNamedTransferFn::kSRGB;
  // Writers that mean sRGB say 1 / 2.2.
  const float gamma = fixed(gama, 0);
  if (gamma > 0 && std::abs(gamma * 2.2f - 1) > 0.02f) curve = {1 / gamma, 1, 0, 0, 0, 0, 0};
  skcms_Matrix3x3 gamut;
  if (chrm.size() != 32 || !skcms_PrimariesToXYZD50(fixed(chrm, 2), fixed(chrm, 3), fixed(chrm, 4),
                                                    fixed(chrm, 5), fixed(chrm, 6), fixed(chrm, 7),
                                                    fixed(chrm, 0), fixed(chrm, 1), &gamut)) {
    gamut = SkNamedGamut::kSRGB;
  }
  return SkColorSpace::MakeRGB(curve, gamut);
}

// The chunks rank as in the specification: cICP, iCCP, sRGB, and last gAMA with cHRM.
void readColorSpace(const PngInfo& info, Header& header) {
  constexpr float kStepsInNit = 10000;
  header.brightestContent = big32(info.lightLevel, 0) / kStepsInNit;
  header.brightestDisplay = big32(info.display, 16) / kStepsInNit;
  if (!info.packedIcc.empty()) {
    header.adoptIcc(unpackPngIcc(info.packedIcc),
                    info.isGray() ? skcms_Signature_Gray : skcms_Signature_RGB);
  }
  const ByteSpan cicp = info.codePoints;
  const bool fullRangeRgb = byteAt(cicp, 2) == 0 && byteAt(cicp, 3) == 1;
  if (fullRangeRgb && header.adoptCodePoints(cicp[0], cicp[1])) return;
  if (header.profile || !info.srgb.empty() || info.gamma.empty()) return;
  const auto space = spaceFromGamma(info.gamma, info.isGray() ? ByteSpan() : info.chromaticities);
  if (space) space->toProfile(&header.profile.emplace());
}

// The still picture is read a row at a time; only an APNG's frames need the canvas.
class PngReader final : public FrameReader {
 public:
  PngReader(Input input, Format container)
      : input_(std::move(input)), info_(readPngInfo(input_)), expander_(info_) {
    header_.format = container;
    header_.width = info_.width;
    header_.height = info_.height;
    header_.orientation = info_.orientation;
    header_.hasAlpha = expander_.hasAlpha();
    readColorSpace(info_, header_);
    samples_ = info_.depth == 16 ? Samples::Rgba16 : Samples::Rgba8;
    if (container == Format::Png) frames_ = findApngFrames(input_, info_);
    repetitions_ = apngRepetitions(info_);
    if (!frames_.empty() && !covers(frames_[0])) header_.hasAlpha = true;
  }

  bool isInDoubt() const override { return info_.endsInData; }

  RowLayout start(const RowRequest& request, const Cancel& cancel) override {
    still_.reset();
    if (request.playing && !frames_.empty()) return FrameReader::start(request, cancel);
    damage_.reset();
    still_.emplace(input_, info_, expander_, info_.firstDataChunk,
                   SkISize{info_.width, info_.height}, cancel);
    if (still_->damage()) note(*still_->damage());
    return {.width = info_.width, .height = info_.height, .samples = samples_};
  }

  void read(uint8_t* row) override { still_ ? still_->read(row) : FrameReader::read(row); }

  void finish() override {
    if (still_) still_->finish();
  }

 private:
  void draw(const Frame& frame, const Cancel& cancel) override {
    if (frame.area.isEmpty()) throw apngFrameError(input_, frame);
    PngRows rows(input_, info_, expander_, frame.offset, frame.area.size(), cancel);
    std::vector<uint8_t> row(frame.area.width() * expander_.pixelSize());
    for (int y = 0; y < frame.area.height(); y++) {
      cancel.check();
      rows.read(row.data());
      put(frame, y, row.data());
    }
    rows.finish();
  }

  Input input_;
  const PngInfo info_;
  const PngExpander expander_;
  std::optional<PngRows> still_;
};

}  // namespace

std::unique_ptr<Reader> openPng(Input input) { return openPngIn(Format::Png, std::move(input)); }

std::unique_ptr<Reader> openPngIn(Format container, Input input) {
  return std::make_unique<PngReader>(std::move(input), container);
}

}  // namespace sd::codec
