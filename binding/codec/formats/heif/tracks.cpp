// The image sequences of a file, which its moov box lists as tracks.

#include <algorithm>
#include <cmath>
#include <string>

#include "codec/formats/heif/picture.h"

namespace sd::codec::heif {
namespace {

// Over an hour at 60 frames a second.
constexpr uint32_t kMostFrames = 1 << 18;

// The width of the times in a header box, of which it reads the version.
size_t timeSizeOf(Fields& fields) { return fields.version() == 1 ? 8 : 4; }

// Reads the start of a table, and gives how many entries follow. A missing table has none.
uint32_t countOf(Fields& table) {
  if (table.rest().empty()) return 0;
  table.version();
  return table.u32();
}

class Track {
 public:
  Track(ByteSpan content, Format format)
      : format_(format),
        boxes_(boxesIn(content)),
        media_(boxesIn(find(boxes_, "mdia"))),
        tables_(boxesIn(find(boxesIn(find(media_, "minf")), "stbl"))),
        entry_(find(boxesIn(slice(find(tables_, "stsd"), 8)), Coding(format).image)) {}

  bool hasPictures() const { return !entry_.empty(); }

  uint32_t id() const {
    Fields fields(find(boxes_, "tkhd"));
    fields.take(2 * timeSizeOf(fields));
    return fields.u32();
  }

  // The track that a reference of this type names, or zero.
  uint32_t target(std::string_view type) const {
    return big32(find(boxesIn(find(boxes_, "tref")), type), 0);
  }

  Boxes properties() const {
    constexpr size_t kVisualEntrySize = 78;
    return boxesIn(slice(entry_, kVisualEntrySize));
  }

  Layer layer() const {
    const int width = sideOf(big16(entry_, 24)), height = sideOf(big16(entry_, 26));
    Layer layer = {width, height, width, height, 1, frames()};
    if (Fields table(find(tables_, "stss")); !table.rest().empty()) {
      for (Coded& frame : std::span(layer.parts).subspan(1)) frame.standsAlone = false;
      for (uint32_t count = countOf(table); count > 0; count--) {
        const uint32_t index = table.u32() - 1;
        if (index < layer.parts.size()) layer.parts[index].standsAlone = true;
      }
    }
    return layer;
  }

  Animation animation(size_t frames) const {
    Fields media(find(media_, "mdhd"));
    media.take(2 * timeSizeOf(media));
    const double ticksASecond = std::max(media.u32(), 1u);
    Animation animation = {{}, repetitions()};
    Fields table(find(tables_, "stts"));
    for (uint32_t count = countOf(table); count > 0; count--) {
      const size_t run = std::min<size_t>(table.u32(), frames - animation.durations.size());
      const double duration = std::round(table.u32() * 1000.0 / ticksASecond);
      animation.durations.insert(animation.durations.end(), run,
                                 static_cast<int>(std::min<double>(duration, INT32_MAX)));
    }
    animation.durations.resize(frames);
    return animation;
  }

 private:
  // Frames lie one after another in chunks, and runs of chunks have the same number of them.
  std::vector<Coded> frames() const {
    Fields sizes(find(tables_, "stsz"));
    const uint32_t sameSize = countOf(sizes), total = sizes.u32();
    if (total > kMostFrames) {
      throw Error(Code::Limit, "The " + formatName(format_) + " file has more than " +
                                   std::to_string(kMostFrames) + " frames");
    }
    const bool wide = !find(tables_, "co64").empty();
    Fields offsets(find(tables_, wide ? "co64" : "stco")), runs(find(tables_, "stsc"));
    const ByteSpan configuration = find(properties(), Coding(format_).configuration);
    std::vector<Coded> frames;
    uint32_t runsLeft = countOf(runs), inChunk = 0;
    for (uint64_t chunk = 1, chunks = countOf(offsets); chunk <= chunks; chunk++) {
      for (; runsLeft > 0 && big32(runs.rest(), 0) <= chunk; runsLeft--) {
        inChunk = big32(runs.take(12), 4);
      }
      uint64_t offset = offsets.number(wide ? 8 : 4);
      for (uint32_t i = 0; i < inChunk && frames.size() < total; i++) {
        const uint32_t size = sameSize ? sameSize : sizes.u32();
        frames.push_back({{{offset, size}}, configuration});
        offset += size;
      }
    }
    if (frames.empty() || frames.size() < total) throw Flaw{"its table of frames is incomplete"};
    return frames;
  }

  // An edit list says whether its one segment repeats, which it then does for the track's length.
  // Browsers play a sequence without one for ever.
  int repetitions() const {
    const ByteSpan list = find(boxesIn(find(boxes_, "edts")), "elst");
    if (list.empty()) return -1;
    if (!(big32(list, 0) & 1)) return 0;
    Fields edits(list), head(find(boxes_, "tkhd"));
    const size_t editSize = timeSizeOf(edits), headSize = timeSizeOf(head);
    edits.take(4);
    head.take(2 * headSize + 8);
    const uint64_t segment = edits.number(editSize), length = head.number(headSize);
    if (segment == 0 || length == 0 || length == UINT32_MAX) return -1;
    const uint64_t further = (length - 1) / segment;
    return further < INT32_MAX ? static_cast<int>(further) : -1;
  }

  Format format_;
  Boxes boxes_;
  Boxes media_;
  Boxes tables_;
  ByteSpan entry_;  // Describes the frames.
};

}  // namespace

std::optional<Picture> readTracks(const Outline& outline, Format format) {
  std::vector<Track> tracks;
  for (const auto& [type, content] : boxesIn(outline.movie)) {
    if (type != "trak") continue;
    if (Track track(content, format); track.hasPictures()) tracks.push_back(std::move(track));
  }
  const auto colors = std::ranges::find_if(
      tracks, [](const Track& track) { return !track.target("auxl") && !track.target("thmb"); });
  if (colors == tracks.end()) return std::nullopt;

  Picture picture;
  picture.color = colors->layer();
  picture.properties = colors->properties();
  // libheif is given one image at a time, so it cannot decode a frame that builds on another.
  if (format == Format::Heic) picture.color.parts.resize(1);
  picture.animation = colors->animation(picture.color.parts.size());
  const uint32_t id = colors->id();
  for (const Track& track : tracks) {
    const ByteSpan purpose = find(track.properties(), "auxi");
    if (track.target("auxl") != id || !(purpose.empty() || declaresAlpha(purpose))) continue;
    picture.alpha = track.layer();
    if (picture.alpha->parts.size() < picture.color.parts.size()) {
      throw Flaw{"only some of its frames have alpha"};
    }
    picture.premultiplied = colors->target("prem") == track.id();
    break;
  }
  return picture;
}

}  // namespace sd::codec::heif
