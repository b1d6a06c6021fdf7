// Pictures as bytes, in Skia's own format, with their images and typefaces.
#include "canvas/picture_images.h"
#include "include/core/SkSerialProcs.h"
#include "skia_private/pictures/format.h"
#include "skia_private/pictures/nesting.h"
#include "skia_private/pictures/path_effects.h"
#include "support/args/callback.h"
#include "text/fonts/fonts.h"
#include "text/fonts/glyph_use.h"

namespace sd {
namespace {

// Either kind gives null to leave an object to the default.
template <class T>
using Store = std::optional<Callback<std::optional<sk_sp<SkData>>(Sure<sk_sp<T>>)>>;
template <class T>
using Load = std::optional<Callback<std::optional<sk_sp<T>>(Sure<sk_sp<SkData>>)>>;

template <class Proc, class Argument>
auto ask(const std::optional<Proc>& proc, Argument argument) {
  const auto result = proc ? (*proc)({std::move(argument)}) : std::nullopt;
  return result && *result ? **result : nullptr;
}

struct LimitedStream final : SkDynamicMemoryWStream {
  bool write(const void* buffer, size_t size) override {
    return isStorable(bytesWritten() + size) && SkDynamicMemoryWStream::write(buffer, size);
  }
};

struct Writer {
  const SkPicture& root;
  Store<SkPicture> picture;
  Store<SkImage> image;
  Store<SkTypeface> typeface;
  std::exception_ptr failure = nullptr;
  std::optional<GlyphUse> glyphUse = {};
  // Skia stores a typeface again in each picture of a shader or a filter.
  std::map<SkTypefaceID, sk_sp<const SkData>> storedTypefaces = {};

  // Skia is the caller, so an exception waits until it has returned.
  template <class T, sk_sp<const SkData> (Writer::*store)(T&)>
  static sk_sp<const SkData> proc(T* object, void* context) {
    auto& self = *static_cast<Writer*>(context);
    // Something short takes the place of all that is left.
    if (!isStorable(0)) return placeholder();
    try {
      if (!self.failure) return (self.*store)(*object);
    } catch (...) {
      self.failure = std::current_exception();
    }
    return nullptr;
  }

  sk_sp<const SkData> storePicture(SkPicture& object) {
    return framed(ask(picture, sk_ref_sp(&object)));
  }
  sk_sp<const SkData> storeImage(SkImage& object) {
    if (auto custom = ask(image, sk_ref_sp(&object))) return custom;
    return sd::storeImage(object);
  }
  sk_sp<const SkData> storeTypeface(SkTypeface& object) {
    if (auto custom = ask(typeface, sk_ref_sp(&object))) return framed(custom);
    if (!glyphUse) glyphUse.emplace().add(root);
    auto& stored = storedTypefaces[object.uniqueID()];
    return stored ? stored : stored = glyphUse->store(object);
  }

  sk_sp<SkData> write() {
    const SkSerialProcs procs{&proc<SkPicture, &Writer::storePicture>,   this,
                              &proc<SkImage, &Writer::storeImage>,       this,
                              &proc<SkTypeface, &Writer::storeTypeface>, this};
    LimitedStream stream;
    root.serialize(&stream, &procs);
    if (failure) std::rethrow_exception(failure);
    Guard::current()->check();
    return stream.detachAsData();
  }
};

struct Loader {
  Load<SkPicture> picture;
  Load<SkImage> image;
  Load<SkTypeface> typeface;
  // Skia would go on with a blank in place of an image or a typeface.
  bool lostAnything = false;

  template <class T>
  sk_sp<T> required(sk_sp<T> object) {
    lostAnything |= !object;
    return object;
  }

  static sk_sp<SkPicture> loadPicture(const void* bytes, size_t size, void* context) {
    auto& self = *static_cast<Loader*>(context);
    SkMemoryStream stream(bytes, bytes ? size : 0);
    const auto content = readFramed(stream);
    return self.required(content ? ask(self.picture, content) : nullptr);
  }

  static sk_sp<SkImage> loadImage(sk_sp<SkData> data, std::optional<SkAlphaType> alpha,
                                  void* context) {
    auto& self = *static_cast<Loader*>(context);
    if (auto custom = ask(self.image, data)) return custom;
    return self.required(sd::loadImage(std::move(data), alpha));
  }

  static sk_sp<SkTypeface> loadTypeface(SkStream& stream, void* context) {
    auto& self = *static_cast<Loader*>(context);
    sk_sp<SkTypeface> face;
    if (!startsWithFrame(stream)) {
      face = deserializeTypeface(stream, nullptr);
    } else if (const auto content = readFramed(stream)) {
      face = ask(self.typeface, content);
    }
    if (!face) abandon(stream);
    return self.required(face);
  }

  sk_sp<SkPicture> read(SkStream& stream) {
    SkDeserialProcs procs;
    procs.fPictureProc = &loadPicture;
    procs.fImageDataProc = &loadImage;
    procs.fTypefaceStreamProc = &loadTypeface;
    procs.fPictureCtx = procs.fImageCtx = procs.fTypefaceCtx = this;
    auto result = SkPicture::MakeFromStream(&stream, &procs);
    return lostAnything ? nullptr : result;
  }
};

using ReadAt = Callback<sk_sp<SkData>(size_t position, size_t size)>;

// Bytes that JavaScript hands over as they are needed. Its known length is what lets Skia refuse
// a size that the bytes cannot hold before it allocates.
class CallbackStream final : public SkStream {
 public:
  CallbackStream(ReadAt readAt, size_t length) : readAt_(readAt), length_(length) {}

  size_t peek(void* buffer, size_t size) const override {
    size = std::min(size, length_ - position_);
    if (!buffer || size == 0) return size;
    const auto data = readAt_(position_, size);
    return data ? (*data)->copyRange(0, size, buffer) : 0;
  }
  size_t read(void* buffer, size_t size) override {
    const size_t count = peek(buffer, size);
    if (buffer) redirectPathEffectReader({static_cast<char*>(buffer), count});
    position_ += count;
    return count;
  }
  bool isAtEnd() const override { return position_ == length_; }
  bool hasPosition() const override { return true; }
  size_t getPosition() const override { return position_; }
  bool hasLength() const override { return true; }
  size_t getLength() const override { return length_; }

 private:
  ReadAt readAt_;
  size_t length_;
  size_t position_ = 0;
};

const Group pictureSerial("pictureSerial", [](Functions& f) {
  f.def("serialize(this, pictureProc, imageProc, typefaceProc)",
        [](sk_sp<SkPicture> root, Store<SkPicture> picture, Store<SkImage> image,
           Store<SkTypeface> typeface) {
    return Sure{Writer{*root, picture, image, typeface}.write()};
  });
  // Gives the picture, and how many bytes it took.
  f.def("deserialize(readAt, length, pictureProc, imageProc, typefaceProc)",
        [](Runtime& runtime, ReadAt readAt, size_t length, Load<SkPicture> picture,
           Load<SkImage> image, Load<SkTypeface> typeface) {
    CallbackStream stream(readAt, length);
    auto result = Loader{picture, image, typeface}.read(stream);
    if (result) runtime.argumentNesting = measureNesting(runtime.nestings, *result);
    return std::tuple{Weighing{std::move(result), stream.getPosition()}, stream.getPosition()};
  });
});

}  // namespace

}  // namespace sd
