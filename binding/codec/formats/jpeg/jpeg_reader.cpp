// JPEG goes to libjpeg directly. Skia's codec drops the warnings that tell a damaged file from a
// whole one, and cannot leave out progressive scans.
//
// A file is whole when every block decodes, whatever lies between or after them. libjpeg alone
// judges that, at every size: our shortcuts step aside for it at anything irregular.

#include <algorithm>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <utility>

// clang-format off: jpeglib.h needs <cstdio>, and jerror.h needs jpeglib.h.
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include "codec/formats/jpeg/jpeg_detail.h"
#include "codec/formats/jpeg/jpeg_eighth.h"
#include "codec/metadata.h"
#include "codec/reader.h"

namespace sd::codec {
namespace {

// libjpeg's reduction is a box filter, so some is always left for a better one to finish.
int reductionFor(double shrink) {
  for (const int factor : {8, 4, 2}) {
    if (shrink >= factor + 1) return factor;
  }
  return 1;
}

void inksToRgba(uint8_t* pixel, size_t count) {
  for (; count > 0; count--, pixel += 4) {
    for (int c = 0; c < 3; c++) pixel[c] = static_cast<uint8_t>((pixel[c] * pixel[3] + 127) / 255);
    pixel[3] = 255;
  }
}

// Where the zeros that end a file start.
uint64_t endOfContent(Input& input) {
  for (uint64_t end = input.size(), step = 64; end > 0; step = std::min(2 * step, Input::kPiece)) {
    const uint64_t start = end - std::min(end, step);
    const size_t last = asText(input.at(start, end - start)).find_last_not_of('\0');
    if (last != std::string_view::npos) return start + last + 1;
    end = start;
  }
  return 0;
}

class JpegReader final : public Reader {
 public:
  explicit JpegReader(Input input) : input_(std::move(input)) {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = [](j_common_ptr jpeg) { callBack(jpeg, &JpegReader::onError); };
    errors_.emit_message = [](j_common_ptr jpeg, int level) {
      if (level < 0) callBack(jpeg, &JpegReader::onWarning);
    };
    progress_.progress_monitor = [](j_common_ptr jpeg) { callBack(jpeg, &JpegReader::onProgress); };
    source_.init_source = source_.term_source = [](j_decompress_ptr) {};
    source_.resync_to_restart = jpeg_resync_to_restart;
    source_.fill_input_buffer = [](j_decompress_ptr jpeg) -> boolean {
      callBack(jpeg, &JpegReader::onHungry);
      return TRUE;
    };
    source_.skip_input_data = [](j_decompress_ptr jpeg, long count) {
      if (count > 0) self(jpeg).seek(self(jpeg).position() + count);
    };
  }

  ~JpegReader() override { jpeg_destroy_decompress(&jpeg_); }

  void readHeader() {
    guarded([&] {
      jpeg_create_decompress(&jpeg_);
      jpeg_.src = &source_;
      jpeg_save_markers(&jpeg_, JPEG_APP0 + 1, 0xffff);
      jpeg_save_markers(&jpeg_, JPEG_APP0 + 2, 0xffff);
      jpeg_read_header(&jpeg_, TRUE);
    });
    if (ranOut_) throw cutOff(Format::Jpeg);
    header_.format = Format::Jpeg;
    header_.width = static_cast<int>(jpeg_.image_width);
    header_.height = static_cast<int>(jpeg_.image_height);
    // Frames of a video leave out their Huffman tables.
    if (!jpeg_.arith_code && jpeg_.dc_huff_tbl_ptrs[0] &&
        (jpeg_.jpeg_color_space == JCS_GRAYSCALE || jpeg_.jpeg_color_space == JCS_YCbCr))
      header_.plainJpegChannels = jpeg_.num_components;
    for (auto* marker = jpeg_.marker_list; marker; marker = marker->next) {
      const ByteSpan content(marker->data, marker->data_length);
      if (marker->marker != JPEG_APP0 + 1 || !hasText(content, 0, "Exif")) continue;
      header_.orientation = exifOrientation(content);
      break;
    }
    readProfile();
  }

  RowLayout start(const RowRequest& request, const Cancel& cancel) override {
    cancel_ = &cancel;
    jpeg_.progress = &progress_;
    jpeg_.out_color_space = hasInks() ? JCS_CMYK : JCS_EXT_RGBA;
    jpeg_.scale_num = 1;
    jpeg_.scale_denom = reductionFor(request.shrink);
    guarded([&] { jpeg_calc_output_dimensions(&jpeg_); });
    seek(position());
    contentEnd_ = endOfContent(input_);
    jpeg_.buffered_image = jpeg_has_multiple_scans(&jpeg_);
    if (jpeg_.progressive_mode && !jpeg_.arith_code) omitUnseenScans();
    // This also checks the tables. It reads no pixel data.
    guarded([&] { jpeg_start_decompress(&jpeg_); });
    if (jpeg_.buffered_image) readScans();
    // libjpeg is the better at going on after damage.
    if (!request.allowPartial && suitsEighthDecoder()) {
      eighth_.emplace(JpegScan(input_, position(), contentEnd_), frame());
    }
    const double reduction = jpeg_.scale_denom;
    return {static_cast<int>(jpeg_.output_width), static_cast<int>(jpeg_.output_height),
            header_.width / reduction, header_.height / reduction,
            hasInks() && header_.profile ? Samples::Cmyk : Samples::Rgba8};
  }

  void read(uint8_t* row) override {
    nextRow_++;
    if (!byEighth([&] { eighth_->read(row); })) catchUp(row);
    if (hasInks() && !header_.profile) inksToRgba(row, jpeg_.output_width);
  }

  void finish() override {
    if (byEighth([&] { eighth_->finish(); })) return;
    catchUp(std::vector<uint8_t>(jpeg_.output_width * size_t{4}).data());
    // Zeros decode as blocks, but where a download stopped they stand for missing ones. The
    // picture's own last bytes can be zero too, but then they end with it.
    constexpr uint64_t kReadAhead = 8;
    const uint64_t reached = position();
    if (reached > contentEnd_ + 2 * kReadAhead && reached < input_.size()) {
      note(cutOff(Format::Jpeg));
    }
  }

 private:
  // Returns whether the step was taken.
  bool byEighth(auto step) {
    if (!eighth_) return false;
    try {
      step();
    } catch (const Error& error) {
      if (!isDamage(error)) throw;
      eighth_.reset();
    }
    return eighth_.has_value();
  }

  // Has libjpeg read the rows that it has not, the last of which stays in `row`.
  void catchUp(uint8_t* row) {
    guarded([&] {
      while (jpeg_.output_scanline < nextRow_) jpeg_read_scanlines(&jpeg_, &row, 1);
    });
  }

  // Reads scans until the picture lacks nothing, or the file says that there are no more.
  void readScans() {
    for (int step = JPEG_REACHED_SOS; step != JPEG_REACHED_EOI;) {
      cancel_->check();
      if (jpeg_.input_scan_number > kMostJpegScans) {
        throw Error(Code::Limit,
                    "The JPEG has more than " + std::to_string(kMostJpegScans) + " scans");
      }
      guarded([&] { step = jpeg_consume_input(&jpeg_); });
      if (step == JPEG_SCAN_COMPLETED && hasEveryCoefficient()) break;
      if (step == JPEG_REACHED_EOI && (ranOut_ || !hasEveryComponent())) {
        noteDamage("it lacks a scan");
      }
    }
    guarded([&] { jpeg_start_output(&jpeg_, jpeg_.input_scan_number); });
  }

  // A component gets its table at its first scan.
  bool hasEveryComponent() const {
    return std::ranges::all_of(components(), [](const auto& each) { return each.quant_table; });
  }

  bool hasEveryCoefficient() const {
    for (int i = 0; jpeg_.progressive_mode && i < jpeg_.num_components; i++) {
      const size_t needed = omitsDetail_ && isAveraged(components()[i]) ? 1 : DCTSIZE2;
      const std::span<const int> lowestBits(jpeg_.coef_bits[i], needed);
      if (std::ranges::any_of(lowestBits, [](int bit) { return bit != 0; })) return false;
    }
    return hasEveryComponent();
  }

  static JpegReader& self(auto* jpeg) { return *static_cast<JpegReader*>(jpeg->client_data); }

  // An exception must not cross libjpeg's frames, so callBack() parks it, jumps over them to
  // guarded(), and it goes on from there. `calls` may hold nothing that has a destructor.
  void guarded(auto calls) {
    if (setjmp(escape_)) std::rethrow_exception(std::exchange(parked_, nullptr));
    calls();
  }

  static void callBack(auto* jpeg, void (JpegReader::*handler)()) {
    JpegReader& reader = self(jpeg);
    try {
      return (reader.*handler)();
    } catch (...) {
      reader.parked_ = std::current_exception();
    }
    std::longjmp(reader.escape_, 1);
  }

  std::string message() {
    char text[JMSG_LENGTH_MAX];
    errors_.format_message(reinterpret_cast<j_common_ptr>(&jpeg_), text);
    return text;
  }

  void noteDamage(std::string_view cause) {
    note(ranOut_ ? cutOff(Format::Jpeg) : damaged(Format::Jpeg, cause));
  }

  void onError() {
    if (ranOut_) note(cutOff(Format::Jpeg));
    if (damage_) throw *damage_;
    switch (errors_.msg_code) {
      case JERR_OUT_OF_MEMORY:
        throw std::bad_alloc();
      case JERR_BAD_PRECISION:
      case JERR_CONVERSION_NOTIMPL:
      case JERR_EMPTY_IMAGE:
      case JERR_FRACT_SAMPLE_NOTIMPL:
      case JERR_IMAGE_TOO_BIG:
      case JERR_SOF_UNSUPPORTED:
        throw Error(Code::UnsupportedFormat, "This kind of JPEG cannot be read: " + message());
      default:
        throw damaged(Format::Jpeg, message());
    }
  }

  void onWarning() {
    switch (errors_.msg_code) {
      case JWRN_ARITH_BAD_CODE:
      case JWRN_BOGUS_PROGRESSION:
      case JWRN_HIT_MARKER:
      case JWRN_HUFF_BAD_CODE:
      case JWRN_MUST_RESYNC:
        if (!damage_) noteDamage(message());
        return;
      default:
        return;  // Stray bytes, or an oddity of a header, which cost no pixels.
    }
  }

  void onProgress() { cancel_->check(); }

  void onHungry() {
    const bool atEnd = pieceEnd_ >= input_.size();
    for (; !omitted_.empty() && omitted_.back().start <= pieceEnd_; omitted_.pop_back()) {
      pieceEnd_ = std::max(pieceEnd_, omitted_.back().end);
    }
    const uint64_t room = omitted_.empty() ? Input::kPiece : omitted_.back().start - pieceEnd_;
    ByteSpan piece = input_.at(pieceEnd_, std::min<uint64_t>(room, Input::kPiece));
    if (piece.empty()) {
      // An end marker lets libjpeg show what has arrived, and warn if that is not enough. In
      // arithmetic coding it gives no warning, since data may stop short of its marker.
      static constexpr uint8_t kEndOfImage[] = {0xff, JPEG_EOI};
      piece = kEndOfImage;
      ranOut_ = atEnd;
      if (jpeg_.arith_code) note(cutOff(Format::Jpeg));
    }
    pieceEnd_ += piece.size();
    source_.next_input_byte = piece.data();
    source_.bytes_in_buffer = piece.size();
  }

  uint64_t position() const { return pieceEnd_ - source_.bytes_in_buffer; }

  void seek(uint64_t offset) {
    pieceEnd_ = offset;
    source_.bytes_in_buffer = 0;
  }

  std::span<const jpeg_component_info> components() const {
    return {jpeg_.comp_info, static_cast<size_t>(jpeg_.num_components)};
  }

  bool hasInks() const { return jpeg_.num_components == 4; }

  void readProfile() {
    JOCTET* bytes = nullptr;
    unsigned int size = 0;
    guarded([&] { jpeg_read_icc_profile(&jpeg_, &bytes, &size); });
    const std::unique_ptr<JOCTET, decltype(&std::free)> owner(bytes, std::free);
    const auto colors = jpeg_.num_components == 1 ? skcms_Signature_Gray : skcms_Signature_RGB;
    if (bytes) header_.adoptIcc({bytes, size}, hasInks() ? skcms_Signature_CMYK : colors);
  }

  static bool isAveraged(const jpeg_component_info& component) {
    return component.DCT_scaled_size == 1;
  }

  // A component reduced to one sample a block shows only each block's average, so the scans with
  // the rest of it, which are most of the file, are never given to libjpeg.
  void omitUnseenScans() {
    if (std::ranges::none_of(components(), isAveraged)) return;
    std::vector<JpegComponent> facts;
    for (const auto& each : components()) {
      facts.push_back({each.component_id, size_t{each.width_in_blocks} * each.height_in_blocks,
                       isAveraged(each)});
    }
    omitted_ = findJpegDetailScans(input_, contentEnd_, facts, *cancel_);
    std::ranges::reverse(omitted_);
    omitsDetail_ = !omitted_.empty();
    // Otherwise libjpeg would guess at the missing detail, and blur the averages to do it.
    jpeg_.do_block_smoothing = FALSE;
  }

  bool suitsEighthDecoder() {
    const bool ycc = jpeg_.jpeg_color_space == JCS_YCbCr;
    if (jpeg_.scale_denom != 8 || jpeg_.arith_code || jpeg_.buffered_image) return false;
    if (!ycc && jpeg_.jpeg_color_space != JCS_GRAYSCALE) return false;
    for (int i = 0; i < jpeg_.num_components; i++) {
      const auto& component = components()[i];
      const int most = ycc && i == 0 ? 2 : 1;
      if (component.h_samp_factor > most || component.v_samp_factor > most) return false;
      if (jpeg_.cur_comp_info[i] != &component) return false;
    }
    return true;
  }

  EighthDecoder::Frame frame() const {
    const auto huffman = [](const JHUFF_TBL* table) {
      return JpegHuffman(slice(table->bits, 1), table->huffval);
    };
    EighthDecoder::Frame frame = {static_cast<int>(jpeg_.output_width),
                                  jpeg_.max_h_samp_factor,
                                  jpeg_.max_v_samp_factor,
                                  jpeg_.restart_interval,
                                  {}};
    for (const auto& component : components()) {
      frame.components.push_back({huffman(jpeg_.dc_huff_tbl_ptrs[component.dc_tbl_no]),
                                  huffman(jpeg_.ac_huff_tbl_ptrs[component.ac_tbl_no]),
                                  component.quant_table->quantval});
    }
    return frame;
  }

  Input input_;
  std::optional<EighthDecoder> eighth_;
  unsigned nextRow_ = 0;
  uint64_t pieceEnd_ = 0;  // Of what libjpeg is reading.
  uint64_t contentEnd_ = 0;
  bool ranOut_ = false;
  std::vector<ByteRange> omitted_;  // The next is last.
  bool omitsDetail_ = false;
  const Cancel* cancel_ = nullptr;

  jpeg_decompress_struct jpeg_ = {};
  jpeg_error_mgr errors_ = {};
  jpeg_source_mgr source_ = {};
  jpeg_progress_mgr progress_ = {};
  std::jmp_buf escape_ = {};
  std::exception_ptr parked_;
};

}  // namespace

std::unique_ptr<Reader> openJpeg(Input input) {
  auto reader = std::make_unique<JpegReader>(std::move(input));
  reader->readHeader();
  return reader;
}

}  // namespace sd::codec
