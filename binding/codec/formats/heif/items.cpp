// The still pictures of a file, which its meta box lists as items.

#include <algorithm>
#include <map>
#include <string>

#include "codec/formats/heif/picture.h"

namespace sd::codec::heif {
namespace {

// Of extents, properties and references together. A grid of the most tiles needs a third of it.
constexpr size_t kMostEntries = 1 << 21;
constexpr size_t kMostItems = 1 << 18;

struct Item {
  std::string_view type;
  bool isElsewhere = false;  // In another file, or made from parts of other items.
  std::vector<Extent> extents;
  Boxes properties;
  std::vector<const Item*> inputs;
  std::vector<const Item*> auxiliaries;
  const Item* premultipliedBy = nullptr;

  const Item* alpha() const {
    const auto found = std::ranges::find_if(auxiliaries, [](const Item* item) {
      return declaresAlpha(find(item->properties, "auxC"));
    });
    return found == auxiliaries.end() ? nullptr : *found;
  }
};

class Items {
 public:
  Items(const Outline& outline, Format format, uint64_t fileSize)
      : outline_(outline),
        format_(format),
        fileSize_(fileSize),
        boxes_(boxesIn(slice(outline.meta, 4))) {
    readTypes(Fields(required("iinf")));
    readLocations(Fields(required("iloc")));
    readProperties(boxesIn(required("iprp")));
    if (const ByteSpan box = find(boxes_, "iref"); !box.empty()) readReferences(Fields(box));
  }

  Picture primary(Input& input) {
    Fields fields(required("pitm"));
    const Item* item = &at(fields.number(fields.version() == 0 ? 2 : 4));
    Picture picture;
    const Item* alpha = nullptr;
    // An identity only adds properties to its input, and so does a gain map that is not applied.
    for (int depth = 0;; depth++) {
      if (item->type != "tmap") {
        picture.properties.insert(picture.properties.begin(), item->properties.begin(),
                                  item->properties.end());
      }
      if (!alpha && (alpha = item->alpha())) picture.premultiplied = item->premultipliedBy == alpha;
      if (item->type != "iden" && item->type != "tmap") break;
      if (item->inputs.empty() || depth == 8) throw Flaw{"its picture derives from nothing"};
      item = item->inputs[0];
    }
    picture.color = layerOf(*item, input);
    if (alpha) picture.alpha = layerOf(*alpha, input, &picture.color);
    if (item->type == "grid") inheritFromTiles(*item, picture);
    return picture;
  }

 private:
  ByteSpan required(std::string_view type) const {
    const ByteSpan box = find(boxes_, type);
    if (box.empty()) throw Flaw{"its list of pictures is incomplete"};
    return box;
  }

  void spend(size_t entries) {
    entries_ += entries;
    if (entries_ > kMostEntries) throw Flaw{"its header has too many entries"};
  }

  Item& at(uint64_t id) {
    if (items_.size() > kMostItems) throw Flaw{"it has too many items"};
    return items_[id];
  }

  void readTypes(Fields list) {
    list.take(list.version() == 0 ? 2 : 4);
    for (const auto& [type, content] : boxesIn(list.rest())) {
      if (type != "infe") continue;
      Fields fields(content);
      const uint32_t version = fields.version();
      if (version < 2) continue;
      Item& item = at(fields.number(version == 2 ? 2 : 4));
      fields.take(2);
      item.type = fields.type();
    }
  }

  void readLocations(Fields fields) {
    const ByteSpan embedded = find(boxes_, "idat");
    const uint32_t version = fields.version();
    const uint32_t sizes = fields.u16();
    const size_t idSize = version < 2 ? 2 : 4;
    for (uint64_t count = fields.number(idSize); count > 0; count--) {
      Item& item = at(fields.number(idSize));
      const uint32_t method = version == 0 ? 0 : fields.u16() & 15;
      item.isElsewhere = fields.u16() != 0 || method > 1 || (method == 1 && embedded.empty());
      const bool isEmbedded = method == 1 && !item.isElsewhere;
      const uint64_t start =
          isEmbedded ? outline_.metaOffset + (embedded.data() - outline_.meta.data()) : 0;
      const uint64_t end = isEmbedded ? start + embedded.size() : fileSize_;
      const uint64_t base = start + fields.number(sizes >> 4 & 15);
      const uint32_t extents = fields.u16();
      spend(extents);
      for (uint32_t i = 0; i < extents; i++) {
        if (version > 0) fields.take(sizes & 15);
        const uint64_t offset = base + fields.number(sizes >> 12);
        const uint64_t size = fields.number(sizes >> 8 & 15);
        item.extents.push_back({offset, size ? size : end - std::min(offset, end)});
      }
    }
  }

  void readProperties(const Boxes& boxes) {
    const Boxes properties = boxesIn(find(boxes, "ipco"));
    for (const auto& [type, content] : boxes) {
      if (type != "ipma") continue;
      Fields fields(content);
      const uint32_t versionAndFlags = fields.u32();
      for (uint32_t count = fields.u32(); count > 0; count--) {
        Item& item = at(fields.number(versionAndFlags >> 24 == 0 ? 2 : 4));
        for (uint32_t left = fields.u8(); left > 0; left--) {
          const size_t index = versionAndFlags & 1 ? fields.u16() & 0x7fff : fields.u8() & 0x7f;
          if (index > properties.size()) throw Flaw{"a picture has a property that is missing"};
          if (item.properties.size() == UINT8_MAX) throw Flaw{"a picture has too many properties"};
          if (index > 0) item.properties.push_back(properties[index - 1]);
          spend(1);
        }
      }
    }
  }

  void readReferences(Fields list) {
    const size_t idSize = list.version() == 0 ? 2 : 4;
    for (const auto& [type, content] : boxesIn(list.rest())) {
      Fields fields(content);
      Item& from = at(fields.number(idSize));
      for (uint32_t count = fields.u16(); count > 0; count--) {
        Item& to = at(fields.number(idSize));
        if (type == "dimg") from.inputs.push_back(&to);
        if (type == "auxl" && to.auxiliaries.size() < UINT8_MAX) to.auxiliaries.push_back(&from);
        if (type == "prem") from.premultipliedBy = &to;
        spend(1);
      }
    }
  }

  Coded codedOf(const Item& item) {
    const Coding coding(format_);
    if (item.type.empty() || item.extents.empty()) throw Flaw{"a picture is missing"};
    if (item.type != coding.image || item.isElsewhere) {
      std::string type(item.type);
      std::ranges::replace_if(type, [](char c) { return c < ' ' || c > '~'; }, '?');
      throw unreadable(format_, item.isElsewhere ? "its picture is stored elsewhere"
                                                 : "its picture is of the type '" + type + "'");
    }
    spend(item.extents.size());
    return {item.extents, find(item.properties, coding.configuration),
            static_cast<int>(byteAt(find(item.properties, "a1op"), 0))};
  }

  // Early writers gave alpha no size of its own, and meant that of `colors`.
  Layer layerOf(const Item& item, Input& input, const Layer* colors = nullptr) {
    const bool isGrid = item.type == "grid";
    Layer layer;
    for (const Item* tile : isGrid ? item.inputs : std::vector{&item}) {
      layer.parts.push_back(codedOf(*tile));
    }
    if (layer.parts.empty()) throw Flaw{"its grid has no tiles"};
    const ByteSpan size = find((isGrid ? *item.inputs[0] : item).properties, "ispe");
    const bool borrows = size.empty() && colors;
    layer.width = layer.tileWidth = borrows ? colors->tileWidth : sideOf(big32(size, 4));
    layer.height = layer.tileHeight = borrows ? colors->tileHeight : sideOf(big32(size, 8));
    if (isGrid) arrange(layer, item, input);
    return layer;
  }

  void arrange(Layer& layer, const Item& grid, Input& input) const {
    constexpr size_t kLongestGrid = 12;
    std::vector<uint8_t> bytes;
    for (const Extent& extent : grid.extents) {
      if (!extent.liesIn(fileSize_)) throw cutOff(format_);
      const ByteSpan part = input.at(extent.offset, std::min<uint64_t>(extent.size, kLongestGrid));
      bytes.insert(bytes.end(), part.begin(), part.end());
      if (bytes.size() >= kLongestGrid) break;
    }
    Fields fields(bytes);
    const size_t sideSize = fields.u16() & 1 ? 4 : 2;
    const uint64_t rows = fields.u8() + 1, columns = fields.u8() + 1;
    layer.columns = static_cast<int>(columns);
    layer.width = sideOf(fields.number(sideSize));
    layer.height = sideOf(fields.number(sideSize));
    if (layer.parts.size() != rows * columns ||
        columns * layer.tileWidth < static_cast<uint64_t>(layer.width) ||
        rows * layer.tileHeight < static_cast<uint64_t>(layer.height)) {
      throw Flaw{"its tiles do not fill their grid"};
    }
  }

  // Some writers give the colour space, or the alpha, to each tile and not to the grid.
  void inheritFromTiles(const Item& grid, Picture& picture) {
    const Item& first = *grid.inputs[0];
    for (const Box& box : first.properties) {
      if (box.type == "colr") picture.properties.insert(picture.properties.begin(), box);
    }
    if (picture.alpha || !first.alpha()) return;
    Layer alpha = picture.color;
    for (size_t i = 0; i < grid.inputs.size(); i++) {
      spend(grid.inputs[i]->auxiliaries.size());
      const Item* tile = grid.inputs[i]->alpha();
      if (!tile) throw Flaw{"only some of its tiles have alpha"};
      alpha.parts[i] = codedOf(*tile);
    }
    picture.alpha = std::move(alpha);
    picture.premultiplied = first.premultipliedBy == first.alpha();
  }

  const Outline& outline_;
  const Format format_;
  const uint64_t fileSize_;
  const Boxes boxes_;
  std::map<uint64_t, Item> items_;
  size_t entries_ = 0;
};

}  // namespace

Picture readItems(const Outline& outline, Format format, Input& input) {
  return Items(outline, format, input.size()).primary(input);
}

}  // namespace sd::codec::heif
