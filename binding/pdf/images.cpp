#include "pdf/images.h"

#include "codec/decoder.h"
#include "codec/formats/png_writer.h"
#include "codec/raster_pixels.h"
#include "codec/upright.h"
#include "image/origin.h"

namespace sd::pdf {
namespace {

std::string_view textOf(const SkData& data) { return codec::asText({data.bytes(), data.size()}); }

std::string entriesOf(int width, int height, std::string_view space, bool isSmooth) {
  Words entries;
  entries << "/Subtype/Image/BitsPerComponent 8/Width" << width << "/Height" << height;
  return (entries << "/ColorSpace" << space << (isSmooth ? "/Interpolate true" : "")).take();
}

const char* deviceSpace(int channels) { return channels == 1 ? "/DeviceGray" : "/DeviceRGB"; }

struct Jpeg {
  sk_sp<const SkData> file;
  std::unique_ptr<codec::Reader> reader;

  // Nothing unless the image is a whole file that every reader of PDF can decode.
  static std::optional<Jpeg> of(const SkImage& image) {
    const auto file = image.isOpaque() ? originOf(image) : nullptr;
    if (!file || !textOf(*file).starts_with("\xff\xd8")) return {};
    auto reader = codec::Reader::open(codec::inputOf(*file));
    const codec::Header& header = reader->header();
    if (!header.plainJpegChannels ||
        image.dimensions() != SkISize{header.uprightWidth(), header.uprightHeight()})
      return {};
    return Jpeg{file, std::move(reader)};
  }

  SkMatrix turn() const {
    const codec::Turn turn(reader->header().orientation);
    SkMatrix matrix;
    matrix.setScale(turn.mirrorsX ? -1 : 1, turn.mirrorsY ? -1 : 1, 0.5f, 0.5f);
    return turn.swapsAxes ? SkMatrix::MakeAll(0, 1, 0, 1, 0, 0, 0, 0, 1) * matrix : matrix;
  }

  Ref write(File& pdf, bool isSmooth) const {
    const codec::Header& header = reader->header();
    std::string space = deviceSpace(header.plainJpegChannels);
    if (header.profile && !header.icc.empty()) {
      const std::string entries = "/N " + std::to_string(header.plainJpegChannels);
      space = "[/ICCBased " + reference(pdf.addStream(entries, codec::asText(header.icc))) + "]";
    }
    return pdf.addEncoded(
        entriesOf(header.width, header.height, space, isSmooth) + "/Filter/DCTDecode",
        textOf(*file));
  }
};

Digest digestOf(const SkPixmap& pixels) {
  Words form;
  form << pixels.width() << int(pixels.colorType()) << int(pixels.alphaType());
  if (pixels.colorSpace()) form << std::to_string(pixels.colorSpace()->hash());
  Digest digest = Digest().add(form.take());
  for (int y = 0; y < pixels.height(); ++y)
    digest.add({static_cast<const char*>(pixels.addr(0, y)), pixels.info().minRowBytes()});
  return digest;
}

// Readers smooth colours and alpha apart, so the black of transparent pixels would darken an edge.
// Each takes the colour of a visible pixel beside it, or else of the pixel before it.
void spreadColors(const SkPixmap& straight) {
  const auto [width, height] = straight.dimensions();
  const auto isClear = [](uint32_t pixel) { return pixel >> 24 == 0; };
  uint32_t last = 0;
  for (int y = 0; y < height; ++y) {
    uint32_t* row = straight.writable_addr32(0, y);
    const uint32_t* above = straight.addr32(0, std::max(y - 1, 0));
    const uint32_t* below = straight.addr32(0, std::min(y + 1, height - 1));
    for (int x = 0; x < width; last = row[x++]) {
      if (!isClear(row[x])) continue;
      const int next = std::min(x + 1, width - 1);
      for (const uint32_t near : {above[next], below[next], above[x], below[x], row[next]}) {
        if (!isClear(near)) last = near;
      }
      row[x] = last & 0xffffff;
    }
  }
}

Ref writePixels(File& file, const SkPixmap& pixels, bool isSmooth, const Cancel& cancel) {
  const auto [width, height] = pixels.dimensions();
  const PixelBuffer straight(SkImageInfo::Make(width, height, kRGBA_8888_SkColorType,
                                               kUnpremul_SkAlphaType, SkColorSpace::MakeSRGB()));
  if (!pixels.readPixels(straight.pixmap))
    throw Error(Code::Encode, "The image's pixels cannot be converted");
  const bool hasAlpha = !pixels.isOpaque() && !straight.pixmap.computeIsOpaque();
  if (hasAlpha) spreadColors(straight.pixmap);
  const auto write = [&](int first, int channels, const std::string& more) {
    const auto getRow = [&](int y, uint8_t* out) {
      const auto* in = static_cast<const uint8_t*>(straight.pixmap.addr(0, y)) + first;
      for (int x = 0; x < width; ++x, in += 4, out += channels) {
        out[0] = in[0];
        if (channels == 3) out[1] = in[1], out[2] = in[2];
      }
    };
    const auto color = channels == 1 ? codec::PngColor::Gray : codec::PngColor::Rgb;
    const auto level = file.compressionLevel() == 0 ? std::optional(0) : std::nullopt;
    const auto packed =
        codec::packPngRows({width, height, color, getRow, false, {}}, level, cancel);
    Words entries;
    entries << entriesOf(width, height, deviceSpace(channels), isSmooth) << more;
    entries << "/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors" << channels << "/Columns"
            << width << ">>";
    return file.addEncoded(entries.take(), codec::asText(packed));
  };
  const std::string mask = hasAlpha ? "/SMask " + reference(write(3, 1, "")) : "";
  return write(0, pixels.colorType() == kGray_8_SkColorType ? 1 : 3, mask);
}

}  // namespace

std::string Images::draw(File& file, const SkImage& image, const SkMatrix& matrix,
                         Smoothing smoothing, const Cancel& cancel) {
  std::optional<Jpeg> jpeg;
  std::optional<codec::RasterPixels> raster;
  const auto load = [&] {
    if (!jpeg && !raster && !(jpeg = Jpeg::of(image))) raster.emplace(image);
  };
  if (!digests_.contains(image.uniqueID())) {
    load();
    digests_[image.uniqueID()] =
        jpeg ? Digest().add(textOf(*jpeg->file)) : digestOf(raster->pixmap);
  }
  auto& [objects, turn] = stored_[digests_[image.uniqueID()]];
  const bool takesOther = !smoothing.matters && objects[!smoothing.isOn];
  Ref& object = objects[smoothing.isOn != takesOther];
  if (!object) {
    load();
    if (jpeg) turn = jpeg->turn();
    object = jpeg ? jpeg->write(file, smoothing.isOn)
                  : writePixels(file, raster->pixmap, smoothing.isOn, cancel);
  }
  // PDF puts an image's first row at the top of the square, where y is 1.
  const SkMatrix flip = SkMatrix::MakeAll(1, 0, 0, 0, -1, 1, 0, 0, 1);
  const SkMatrix toPage = matrix * SkMatrix::Scale(image.width(), image.height()) * turn * flip;
  return (Words() << "q" << toPage << "cm" << nameOf(Resource::External, object) << "Do Q").take();
}

}  // namespace sd::pdf
