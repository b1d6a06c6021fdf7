// Splits a picture into planes for AV1, and wraps the streams in the boxes of a HEIF file.

#include "codec/writers/avif_writer.h"

#include <algorithm>
#include <array>
#include <bit>

#include "codec/writers/fields.h"

namespace sd::codec {
namespace {

using namespace std::string_view_literals;
using Pixel = std::array<uint8_t, 4>;

constexpr int kSrgbPrimaries = 1, kSrgbTransfer = 13, kBt601Matrix = 6;

uint8_t toByte(float value) { return static_cast<uint8_t>(std::min(value + 0.5f, 255.f)); }

float lumaOf(float red, float green, float blue) {
  return 0.299f * red + 0.587f * green + 0.114f * blue;
}

// Adds the samples of some rows, which are as many as share their colour.
void addYuv(Av1Picture& to, std::span<const uint32_t> rows) {
  for (const uint32_t pixel : rows) {
    const auto [red, green, blue, alpha] = std::bit_cast<Pixel>(pixel);
    to.planes[0].push_back(toByte(lumaOf(red, green, blue)));
  }
  const size_t width = to.size.width(), step = to.chromaBlock.width();
  for (size_t left = 0; left < width; left += step) {
    float sums[3] = {}, total = 0;
    for (size_t start = 0; start < rows.size(); start += width) {
      for (size_t x = left; x < std::min(left + step, width); x++) {
        // The colour of what cannot be seen must not tint its neighbours.
        const auto pixel = std::bit_cast<Pixel>(rows[start + x]);
        const float weight = pixel[3] + 0.01f;
        for (int c = 0; c < 3; c++) sums[c] += pixel[c] * weight;
        total += weight;
      }
    }
    const float luma = lumaOf(sums[0], sums[1], sums[2]);
    to.planes[1].push_back(toByte(128 + (sums[2] - luma) / (1.772f * total)));
    to.planes[2].push_back(toByte(128 + (sums[0] - luma) / (1.402f * total)));
  }
}

void addChannel(std::vector<uint8_t>& plane, std::span<const uint32_t> rows, int channel) {
  for (const uint32_t pixel : rows) plane.push_back(std::bit_cast<Pixel>(pixel)[channel]);
}

void split(const RgbaPicture& picture, Av1Picture& color, Av1Picture& alpha, const Cancel& cancel) {
  for (auto* plane : {&color.planes[0], &alpha.planes[0]}) plane->reserve(color.size.area());
  for (const int plane : {1, 2}) color.planes[plane].reserve(color.chromaSize().area());
  const int step = color.chromaBlock.height();
  std::vector<uint32_t> rows;
  for (int top = 0; top < picture.height; top += step) {
    cancel.check();
    const int count = std::min(step, picture.height - top);
    rows.resize(count * picture.width);
    for (int y = 0; y < count; y++) picture.getRow(top + y, &rows[y * picture.width]);
    addChannel(alpha.planes[0], rows, 3);
    if (color.colors.matrix != CodePoints::kIdentity) {
      addYuv(color, rows);
    } else {
      // Green, blue and red, as they are.
      for (int plane = 0; plane < 3; plane++)
        addChannel(color.planes[plane], rows, (plane + 1) % 3);
    }
  }
}

Fields fields() { return {Endian::Big}; }
// The content of a box that starts with a version and flags.
Fields versioned(int version = 0) { return fields().number(1, version).number(3, 0); }

std::vector<uint8_t> box(std::string_view type, const Fields& content) {
  return fields().number(4, 8 + content.bytes.size()).text(type).add(content.bytes).bytes;
}

struct Item {
  std::string_view type;
  std::vector<uint8_t> data;
  std::string_view relation = {};  // To the first item, which is the picture.
  std::vector<std::vector<uint8_t>> properties = {};
};

Item encodeItem(Av1Picture picture, const Av1Options& options) {
  const auto [width, height] = picture.size;
  const std::string_view depths = picture.isGray() ? "\1\10" : "\3\10\10\10";
  Av1Stream stream = encodeAv1(std::move(picture), options);
  return {.type = "av01",
          .data = std::move(stream.bytes),
          .properties = {box("ispe", versioned().number(4, width).number(4, height)),
                         box("pixi", versioned().text(depths)),
                         box("av1C", fields().add(stream.configuration))}};
}

// `offset` is where the items' data starts in the file. Items and properties count from 1.
std::vector<uint8_t> metaBox(const std::vector<Item>& items, size_t offset) {
  Fields places = versioned().number(2, 0x4400).number(2, items.size());
  Fields kinds = versioned().number(2, items.size());
  Fields relations = versioned();
  Fields properties = fields();
  Fields links = fields();
  uint32_t id = 0, propertyCount = 0, linkedCount = 0;
  for (const Item& item : items) {
    places.number(2, ++id).number(2, 0).number(2, 1).number(4, offset).number(4, item.data.size());
    offset += item.data.size();
    kinds.add(box("infe", versioned(2).number(2, id).number(2, 0).text(item.type).number(1, 0)));
    if (id > 1) relations.add(box(item.relation, fields().number(2, id).number(2, 1).number(2, 1)));
    if (item.properties.empty()) continue;
    linkedCount++;
    links.number(2, id).number(1, item.properties.size());
    for (const auto& property : item.properties) {
      constexpr uint32_t kEssential = 0x80;
      properties.add(property);
      links.number(1, ++propertyCount | (hasText(property, 4, "av1C") ? kEssential : 0));
    }
  }

  Fields meta = versioned();
  meta.add(box("hdlr", versioned().number(4, 0).text("pict").add(std::array<uint8_t, 13>{})));
  meta.add(box("pitm", versioned().number(2, 1))).add(box("iloc", places)).add(box("iinf", kinds));
  if (items.size() > 1) meta.add(box("iref", relations));
  const auto linkBox = box("ipma", versioned().number(4, linkedCount).add(links.bytes));
  return box("meta", meta.add(box("iprp", fields().add(box("ipco", properties)).add(linkBox))));
}

std::vector<uint8_t> fileOf(const std::vector<Item>& items) {
  Fields file = fields().add(box("ftyp", fields().text("avif").number(4, 0).text("avifmif1miaf")));
  file.add(metaBox(items, file.bytes.size() + metaBox(items, 0).size() + 8));
  size_t size = 8;
  for (const Item& item : items) size += item.data.size();
  file.number(4, size).text("mdat");
  for (const Item& item : items) file.add(item.data);
  return std::move(file.bytes);
}

}  // namespace

std::vector<uint8_t> writeAvif(const RgbaPicture& picture, const AvifOptions& options,
                               const Cancel& cancel) {
  const bool lossless = options.color.lossless;
  CodePoints colors = {.matrix = lossless ? CodePoints::kIdentity : kBt601Matrix};
  if (options.icc.empty()) colors = {kSrgbPrimaries, kSrgbTransfer, colors.matrix};
  const SkISize size = {picture.width, picture.height};
  Av1Picture color = {size, lossless ? SkISize{1, 1} : options.chromaBlock, colors};
  Av1Picture alpha = {size};
  split(picture, color, alpha, cancel);
  if (std::ranges::min(alpha.planes[0]) == 255) alpha = {};
  if (options.gray) color.planes[1] = color.planes[2] = {};

  std::vector<Item> items;
  items.push_back(encodeItem(std::move(color), options.color));
  if (!options.icc.empty()) {
    items[0].properties.push_back(box("colr", fields().text("prof").add(options.icc)));
  }
  constexpr uint32_t kFullRange = 0x80;
  Fields nclx = fields().text("nclx").number(2, colors.primaries).number(2, colors.transfer);
  items[0].properties.push_back(box("colr", nclx.number(2, colors.matrix).number(1, kFullRange)));

  if (!alpha.planes[0].empty()) {
    cancel.check();
    Item& item = items.emplace_back(encodeItem(std::move(alpha), options.alpha));
    item.relation = "auxl";
    item.properties.push_back(
        box("auxC", versioned().text("urn:mpeg:mpegB:cicp:systems:auxiliary:alpha\0"sv)));
  }
  if (!options.exif.empty()) {
    items.push_back({"Exif", fields().number(4, 0).add(options.exif).bytes, "cdsc"});
  }
  return fileOf(items);
}

}  // namespace sd::codec
