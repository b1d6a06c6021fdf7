#pragma once

#include "codec/formats/heif/planes.h"

namespace sd::codec::heif {

// Serves the rows of one layer from the top. It holds one row of tiles, decoded.
class LayerRows {
 public:
  // `colors` are the container's code points, which count before the stream's.
  LayerRows(Reader& reader, Input& input, const Layer& layer, std::optional<CodePoints> colors);

  // Gets ready for a frame's row `y`, by decoding its tiles.
  void start(const RowRequest& request, const Cancel& cancel, int y);
  // Of the first tile that start() could decode.
  const Planes* planes() const;

  // Both fill a row of the layer's width. Where a tile is lost, alpha becomes zero.
  void readColors(int y, std::array<kernels::Channel, 3> rgb, kernels::Channel alpha);
  void readAlpha(int y, kernels::Channel alpha);

 private:
  struct Tile {
    std::unique_ptr<PlaneDecoder> decoder;
    size_t part = SIZE_MAX;  // The last that it decoded.
    std::optional<PlaneRows> rows;
  };

  void forEachTile(int y, auto read);
  void reach(int y);
  void decode(Tile& tile, size_t part);
  ByteSpan dataOf(const Coded& coded);

  Reader& reader_;
  Input& input_;
  const Layer& layer_;
  const Expected expected_;
  RowRequest request_;
  const Cancel* cancel_ = nullptr;
  std::vector<Tile> tiles_;
  int band_ = -1;
  double bytesLeft_ = 0;
  std::vector<uint8_t> joined_;
};

}  // namespace sd::codec::heif
