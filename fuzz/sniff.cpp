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

  require(missingBmpEnding(bytes).value_or(ByteSpan()).size() < 4, "a BMP's ending is short");
  require(findBestIcon(isolateIcon(findBestIcon(bytes))).isWhole, "an isolated icon is whole");
  require(widenBmpHeader(widenBmpHeader(bytes)).empty(), "a header is widened once");
}
