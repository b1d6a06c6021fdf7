// HEVC, on the system's libheif. That is under the LGPL and loads code under the GPL, so it is
// never linked or shipped, and the few calls that we need are declared here.

#include <cstdlib>
#include <new>
#include <string>

#include "codec/formats/heif/hevc_file.h"

#if defined(_WIN32)
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace sd::codec::heif {
namespace {

struct Status {
  int code;
  int subcode;
  const char* message;
};

struct ColorProfile {
  uint8_t version;
  int primaries;
  int transfer;
  int matrix;
  uint8_t fullRange;
};

constexpr int kHevc = 1;
constexpr int kRgb = 1;
constexpr int kAsItLikes = 99;
constexpr int kUnsupported = 4;
enum Chroma { kGray, k420, k422, k444 };
enum Channel { kY, kCb, kCr, kRed, kGreen, kBlue };

#if defined(_WIN32)
constexpr char kLibraryName[] = "heif.dll";
#elif defined(__APPLE__) && defined(__aarch64__)
constexpr char kLibraryName[] = "/opt/homebrew/lib/libheif.1.dylib";
#elif defined(__APPLE__)
constexpr char kLibraryName[] = "/usr/local/lib/libheif.1.dylib";
#else
constexpr char kLibraryName[] = "libheif.so.1";
#endif

class Libheif {
 public:
  static const Libheif& get() {
    static const Libheif library;
    return library;
  }

 private:
  // Becomes a pointer to any function.
  struct Symbol {
    void* address;
    template <class Function>
    operator Function*() const {
      return reinterpret_cast<Function*>(address);
    }
  };

  void* load() {
    const char* given = std::getenv("SKIA_DIRECT_LIBHEIF");
    const char* name = given && *given ? given : kLibraryName;
#if defined(_WIN32)
    return LoadLibraryA(name);
#else
    void* library = dlopen(name, RTLD_LAZY);
    if (const char* reason = library ? nullptr : dlerror()) failure_ = reason;
    return library;
#endif
  }

  void* lookUp(const char* name) const {
    if (!library_) return nullptr;
#if defined(_WIN32)
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library_), name));
#else
    return dlsym(library_, name);
#endif
  }

  Symbol need(const char* name) {
    void* address = lookUp(name);
    isComplete_ &= address != nullptr;
    return {address};
  }

  Libheif() {
    // From version 1.13 this loads the codecs, which distributions package apart.
    Status (*init)(void*) = Symbol{lookUp("heif_init")};
    if (isComplete_ && init) init(nullptr);
    if (isComplete_ && hasDecoder(kHevc)) return;
    const std::string remedy = isComplete_ ? "has no HEVC decoder. Install libheif-plugin-libde265 "
                                             "(Debian, Ubuntu) or libheif-freeworld (Fedora)"
                                           : "cannot be loaded (" + failure_ +
                                                 "). Install libheif1 (Debian, Ubuntu) or libheif";
    obstacle =
        Error(Code::UnsupportedFormat, "HEIC files are read by the system's libheif, which " +
                                           remedy + ", and start the program again");
  }

  std::string failure_ = "it is missing or too old";
  void* library_ = load();
  bool isComplete_ = true;

 public:
  std::optional<Error> obstacle;
  int (*hasDecoder)(int) = need("heif_have_decoder_for_format");
  void* (*makeContext)() = need("heif_context_alloc");
  void (*freeContext)(void*) = need("heif_context_free");
  Status (*read)(void*, const void*, size_t,
                 void*) = need("heif_context_read_from_memory_without_copy");
  Status (*primary)(void*, void**) = need("heif_context_get_primary_image_handle");
  void (*freeHandle)(void*) = need("heif_image_handle_release");
  Status (*decode)(void*, void**, int, int, void*) = need("heif_decode_image");
  void (*freeImage)(void*) = need("heif_image_release");
  int (*space)(void*) = need("heif_image_get_colorspace");
  int (*chroma)(void*) = need("heif_image_get_chroma_format");
  int (*width)(void*, int) = need("heif_image_get_width");
  int (*height)(void*, int) = need("heif_image_get_height");
  int (*depth)(void*, int) = need("heif_image_get_bits_per_pixel_range");
  const uint8_t* (*plane)(void*, int, int*) = need("heif_image_get_plane_readonly");
  Status (*profile)(void*, ColorProfile**) = need("heif_image_get_nclx_color_profile");
  void (*freeProfile)(ColorProfile*) = need("heif_nclx_color_profile_free");
};

using Owned = std::unique_ptr<void, void (*)(void*)>;

void check(const Status& status) {
  if (status.code == 0) return;
  const std::string_view message = status.message ? status.message : "its HEVC data is not valid";
  throw status.code == kUnsupported ? unreadable(Format::Heic, message)
                                    : damaged(Format::Heic, message);
}

class HevcDecoder final : public PlaneDecoder {
 public:
  explicit HevcDecoder(const Expected& expected) : expected_(expected) {}

  Planes decode(ByteSpan data, const Coded& coded) override {
    image_.reset();
    const std::string file = isolateHevc(data, coded.configuration, expected_);
    const Owned context(heif_.makeContext(), heif_.freeContext);
    if (!context) throw std::bad_alloc();
    check(heif_.read(context.get(), file.data(), file.size(), nullptr));
    void* made = nullptr;
    check(heif_.primary(context.get(), &made));
    const Owned handle(made, heif_.freeHandle);
    check(heif_.decode(handle.get(), &made, kAsItLikes, kAsItLikes, nullptr));
    image_.reset(made);
    return planesOf(made);
  }

 private:
  // Old versions give planes of RGB, and would convert those back if they were asked for YCbCr.
  Planes planesOf(void* image) const {
    const bool isRgb = heif_.space(image) == kRgb;
    const auto channels = isRgb ? std::array{kGreen, kBlue, kRed} : std::array{kY, kCb, kCr};
    const int chroma = heif_.chroma(image), depth = heif_.depth(image, channels[0]);
    if (depth < 8 || depth > 12)
      throw unreadable(Format::Heic, "its samples are not of 8 to 12 bits");
    Planes planes = {heif_.width(image, channels[0]),
                     heif_.height(image, channels[0]),
                     depth,
                     depth > 8,
                     chroma != k444,
                     chroma == k420,
                     colorsOf(image)};
    if (isRgb) {
      planes.colors.matrix = CodePoints::kIdentity;
      planes.colors.fullRange = true;
    }
    for (int i = 0; i < (chroma == kGray ? 1 : 3); i++) {
      int stride = 0;
      planes.data[i] = heif_.plane(image, channels[i], &stride);
      planes.strides[i] = stride;
      const int across = i > 0 && planes.halvedAcross, down = i > 0 && planes.halvedDown;
      if (!planes.data[i] || heif_.depth(image, channels[i]) != depth ||
          heif_.width(image, channels[i]) < (planes.width + across) >> across ||
          heif_.height(image, channels[i]) < (planes.height + down) >> down) {
        throw unreadable(Format::Heic, "its planes differ in depth or size");
      }
    }
    return planes;
  }

  // Newer versions may convert the samples, so the decoded image has the last word.
  CodePoints colorsOf(void* image) const {
    ColorProfile* profile = nullptr;
    if (heif_.profile(image, &profile).code != 0 || !profile) {
      return expected_.colors.value_or(CodePoints());
    }
    const CodePoints colors = {profile->primaries, profile->transfer, profile->matrix,
                               profile->fullRange != 0};
    heif_.freeProfile(profile);
    return colors;
  }

  const Libheif& heif_ = Libheif::get();
  const Expected expected_;
  Owned image_ = {nullptr, heif_.freeImage};
};

}  // namespace

const std::optional<Error>& hevcObstacle() { return Libheif::get().obstacle; }

std::unique_ptr<PlaneDecoder> makeHevcDecoder(const Expected& expected) {
  if (hevcObstacle()) throw *hevcObstacle();
  return std::make_unique<HevcDecoder>(expected);
}

}  // namespace sd::codec::heif
