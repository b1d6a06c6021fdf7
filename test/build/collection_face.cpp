// `collection_face INDEX` cuts a face from the collection on its input, as a Mac's adapter does.

#include <cstdio>
#include <cstdlib>

#include "../../third_party/skia/darwin/collections.h"

int main(int, char** arguments) {
  std::vector<uint8_t> file;
  uint8_t piece[1 << 16];
  while (const size_t size = std::fread(piece, 1, sizeof piece, stdin))
    file.insert(file.end(), piece, piece + size);
  const auto face = faceOfCollection(file, std::atoi(arguments[1]));
  if (!face.empty()) std::fwrite(face.data(), 1, face.size(), stdout);
}
