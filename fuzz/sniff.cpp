#include "codec/format_table.h"

#include "codec/formats/containers.h"
#include "fuzz.h"

using namespace sd::codec;

void fuzz(ByteSpan bytes) {
  try {
    require(!formatName(sniff(bytes, bytes.size())).empty(), "a format has a name");
  } catch (const sd::Error& error) {
    require(isDamage(error) || error.code() == sd::Code::UnsupportedFormat, "the file is blamed");
  }

  size_t end = 0;
  for (const ByteRange& scan : findJpegDetailScans(bytes, 0, std::bitset<256>().set())) {
    require(end <= scan.start && scan.start < scan.end, "scans are in order");
    end = scan.end;
  }
  require(end <= bytes.size(), "scans lie in the file");
  require(!gifIsWhole(bytes) || bytes.size() > 13, "a whole GIF has a header");
  const ByteSpan chunk = findWebpChunk(bytes, "EXIF");
  const size_t offset = chunk.empty() ? 0 : chunk.data() - bytes.data();
  require(offset <= bytes.size() && chunk.size() <= bytes.size() - offset,
          "a chunk lies in the file");
  require(findBestIcon(isolateIcon(findBestIcon(bytes))).fileIsWhole, "an isolated icon is whole");
  require(widenBmpHeader(widenBmpHeader(bytes)).empty(), "a header is widened once");
}
