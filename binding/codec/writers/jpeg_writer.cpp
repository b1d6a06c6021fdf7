// JPEG goes to libjpeg directly, because Skia's encoder cannot write progressive scans.

#include "codec/writers/jpeg_writer.h"

#include <algorithm>
#include <csetjmp>
#include <cstdio>
#include <string>

// clang-format off: jpeglib.h needs <cstdio>, and jerror.h needs jpeglib.h.
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include "support/error.h"

namespace sd::codec {
namespace {

class JpegWriter {
 public:
  explicit JpegWriter(const Cancel& cancel) : cancel_(cancel) {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = [](j_common_ptr jpeg) { self(jpeg).escape(); };
    errors_.emit_message = [](j_common_ptr, int) {};
    progress_.progress_monitor = [](j_common_ptr jpeg) {
      if (self(jpeg).cancel_.requested()) self(jpeg).escape();
    };
    output_.init_destination = [](j_compress_ptr jpeg) { self(jpeg).grow(); };
    output_.term_destination = [](j_compress_ptr) {};
    output_.empty_output_buffer = [](j_compress_ptr jpeg) -> boolean {
      self(jpeg).grow();
      return TRUE;
    };
  }

  ~JpegWriter() { jpeg_destroy_compress(&jpeg_); }

  std::vector<uint8_t> write(const SkPixmap& pixels, const JpegOptions& options) {
    if (setjmp(escape_)) fail();
    compress(pixels, options);
    file_.resize(file_.size() - output_.free_in_buffer);
    return std::move(file_);
  }

 private:
  static JpegWriter& self(auto* jpeg) { return *static_cast<JpegWriter*>(jpeg->client_data); }

  // An exception must not cross libjpeg's frames, so this jumps over them, and over compress().
  [[noreturn]] void escape() { std::longjmp(escape_, 1); }

  [[noreturn]] void fail() {
    cancel_.check();
    if (errors_.msg_code == JERR_OUT_OF_MEMORY) throw std::bad_alloc();
    char text[JMSG_LENGTH_MAX];
    errors_.format_message(reinterpret_cast<j_common_ptr>(&jpeg_), text);
    throw Error(Code::Encode, std::string("The JPEG encoder failed: ") + text);
  }

  void grow() {
    const size_t full = file_.size();
    try {
      file_.resize(std::max<size_t>(2 * full, 1 << 14));
      output_.next_output_byte = &file_[full];
      output_.free_in_buffer = file_.size() - full;
      return;
    } catch (const std::bad_alloc&) {
      errors_.msg_code = JERR_OUT_OF_MEMORY;
    }
    escape();
  }

  void compress(const SkPixmap& pixels, const JpegOptions& options) {
    jpeg_create_compress(&jpeg_);
    jpeg_.dest = &output_;
    jpeg_.progress = &progress_;
    jpeg_.image_width = pixels.width();
    jpeg_.image_height = pixels.height();
    jpeg_.input_components = 4;
    const bool bgra = pixels.colorType() == kBGRA_8888_SkColorType;
    jpeg_.in_color_space = bgra ? JCS_EXT_BGRA : JCS_EXT_RGBA;
    jpeg_set_defaults(&jpeg_);
    jpeg_set_quality(&jpeg_, options.quality, TRUE);
    jpeg_.comp_info[0].h_samp_factor = options.chromaBlock.width();
    jpeg_.comp_info[0].v_samp_factor = options.chromaBlock.height();
    jpeg_.optimize_coding = TRUE;
    if (options.progressive) jpeg_simple_progression(&jpeg_);

    jpeg_start_compress(&jpeg_, TRUE);
    if (!options.icc.empty()) {
      jpeg_write_icc_profile(&jpeg_, options.icc.data(), static_cast<unsigned>(options.icc.size()));
    }
    for (int y = 0; y < pixels.height(); y++) {
      auto* row = static_cast<JSAMPROW>(pixels.writable_addr(0, y));
      jpeg_write_scanlines(&jpeg_, &row, 1);
    }
    jpeg_finish_compress(&jpeg_);
  }

  const Cancel& cancel_;
  jpeg_compress_struct jpeg_ = {};
  jpeg_error_mgr errors_ = {};
  jpeg_progress_mgr progress_ = {};
  jpeg_destination_mgr output_ = {};
  std::jmp_buf escape_;
  std::vector<uint8_t> file_;
};

}  // namespace

std::vector<uint8_t> writeJpeg(const SkPixmap& pixels, const JpegOptions& options,
                               const Cancel& cancel) {
  return JpegWriter(cancel).write(pixels, options);
}

}  // namespace sd::codec
