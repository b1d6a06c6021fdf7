#include "codec/formats/heif/layer_rows.h"

#include <algorithm>

namespace sd::codec::heif {

LayerRows::LayerRows(Reader& reader, Input& input, const Layer& layer,
                     std::optional<CodePoints> colors)
    : reader_(reader),
      input_(input),
      layer_(layer),
      expected_{layer.tileWidth, layer.tileHeight, colors},
      tiles_((layer.width - 1) / layer.tileWidth + 1) {}

void LayerRows::start(const RowRequest& request, const Cancel& cancel, int y) {
  const double bandPixels = 1.0 * tiles_.size() * layer_.tileWidth * layer_.tileHeight;
  request.checkStoredPixels(bandPixels * ((layer_.height - 1) / layer_.tileHeight + 1));
  request_ = request;
  cancel_ = &cancel;
  band_ = -1;
  // Parts may share their bytes, as the tiles of a blank area do, but not without end.
  bytesLeft_ = 4.0 * input_.size() + (64 << 20);
  reach(y);
}

const Planes* LayerRows::planes() const {
  const auto tile = std::ranges::find_if(tiles_, [](const Tile& t) { return t.rows.has_value(); });
  return tile == tiles_.end() ? nullptr : &tile->rows->planes();
}

void LayerRows::forEachTile(int y, auto read) {
  reach(y);
  for (size_t i = 0; i < tiles_.size(); i++) {
    const size_t left = i * layer_.tileWidth;
    read(tiles_[i].rows, y % layer_.tileHeight, left,
         std::min<size_t>(layer_.tileWidth, layer_.width - left));
  }
}

void LayerRows::readColors(int y, std::array<kernels::Channel, 3> rgb, kernels::Channel alpha) {
  forEachTile(y, [&](std::optional<PlaneRows>& rows, int row, size_t left, size_t count) {
    if (rows) return rows->readColors(row, count, {rgb[0] + left, rgb[1] + left, rgb[2] + left});
    for (uint16_t* channel : {rgb[0], rgb[1], rgb[2], alpha}) std::fill_n(channel + left, count, 0);
  });
}

void LayerRows::readAlpha(int y, kernels::Channel alpha) {
  forEachTile(y, [&](std::optional<PlaneRows>& rows, int row, size_t left, size_t count) {
    if (rows) return rows->readLuma(row, count, alpha + left);
    std::fill_n(alpha + left, count, 0);
  });
}

void LayerRows::reach(int y) {
  const int band = y / layer_.tileHeight;
  if (band == band_) return;
  for (size_t i = 0; i < tiles_.size(); i++) {
    Tile& tile = tiles_[i];
    // A grid has one frame, and a frame one tile.
    const size_t part = request_.frame + static_cast<size_t>(band) * layer_.columns + i;
    if (part == tile.part && tile.rows) continue;
    size_t next = part;
    while (!layer_.parts.at(next).standsAlone && !(tile.rows && tile.part == next - 1)) next--;
    try {
      blamingFile(reader_.header().format, [&] {
        for (; next <= part; next++) decode(tile, next);
      });
    } catch (const Error& error) {
      tile = {};
      if (!request_.allowPartial || !isDamage(error)) throw;
      reader_.note(error);
    }
  }
  band_ = band;
}

void LayerRows::decode(Tile& tile, size_t part) {
  cancel_->check();
  const Format format = reader_.header().format;
  tile.rows.reset();
  if (!tile.decoder) {
    tile.decoder = format == Format::Avif ? makeAv1Decoder(expected_) : makeHevcDecoder(expected_);
  }
  const Coded& coded = layer_.parts[part];
  const Planes planes = tile.decoder->decode(dataOf(coded), coded);
  if (planes.width < layer_.tileWidth || planes.height < layer_.tileHeight) {
    throw Flaw{"its picture is smaller than its header says"};
  }
  tile.rows.emplace(planes, format);
  tile.part = part;
}

ByteSpan LayerRows::dataOf(const Coded& coded) {
  joined_.clear();
  for (const Extent& extent : coded.extents) {
    if (!extent.liesIn(input_.size())) throw cutOff(reader_.header().format);
    bytesLeft_ -= extent.size;
    if (bytesLeft_ < 0) throw Flaw{"it uses the same bytes again and again"};
    const ByteSpan bytes = input_.at(extent.offset, extent.size);
    if (coded.extents.size() == 1) return bytes;
    joined_.insert(joined_.end(), bytes.begin(), bytes.end());
  }
  return joined_;
}

}  // namespace sd::codec::heif
