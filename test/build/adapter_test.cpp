// Drives each adapted call, directly and through the Skia code that makes it. adapter.test.js
// runs one case at a time, by name.

#include "adapter.h"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <map>
#include <string>
#include <thread>

#include "include/codec/SkJpegDecoder.h"
#include "include/codec/SkPngDecoder.h"
#include "include/core/SkBitmap.h"
#include "include/core/SkCanvas.h"
#include "include/core/SkColorFilter.h"
#include "include/core/SkData.h"
#include "include/core/SkExecutor.h"
#include "include/core/SkMesh.h"
#include "include/core/SkStream.h"
#include "include/effects/SkRuntimeEffect.h"
#include "include/encode/SkJpegEncoder.h"
#include "include/encode/SkPngEncoder.h"
#include "include/gpu/ganesh/gl/GrGLInterface.h"
#include "include/private/SkSemaphore.h"

#define EXPECT(condition) expect(condition, #condition, __LINE__)

namespace {

void expect(bool holds, const char* text, int line) {
  if (holds) return;
  fprintf(stderr, "line %d: %s\n", line, text);
  exit(1);
}

// Shows whether a call wrote past the storage that Android reserves.
template <typename T>
struct Guarded {
  T value{};
  uint64_t guard = 0x0123456789abcdef;
  bool intact() const { return guard == 0x0123456789abcdef; }
};

[[noreturn]] __attribute__((noinline)) void clobberAndJump(android::JumpBuffer* buffer, int value) {
#if defined(__x86_64__)
  asm volatile(
      "xorl %%ebx, %%ebx; xorl %%r12d, %%r12d; xorl %%r13d, %%r13d;"
      "xorl %%r14d, %%r14d; xorl %%r15d, %%r15d" ::
          : "rbx", "r12", "r13", "r14", "r15");
#else
  asm volatile(
      ".irp n, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28\n mov x\\n, xzr\n .endr\n"
      ".irp n, 8, 9, 10, 11, 12, 13, 14, 15\n fmov d\\n, xzr\n .endr" ::
          : "x19", "x20", "x21", "x22", "x23", "x24", "x25", "x26", "x27", "x28", "d8", "d9", "d10",
            "d11", "d12", "d13", "d14", "d15");
#endif
  adapted_longjmp(buffer, value);
}

// Saves no register itself, so its caller's survive only if the jump restores them.
__attribute__((noinline)) int jumpWith(android::JumpBuffer* buffer, int value) {
  const int result = adapted_setjmp(buffer);
  if (result == 0) clobberAndJump(buffer, value);
  return result;
}

void jumps() {
  Guarded<android::JumpBuffer> buffer;
  volatile long seed = 3;
  const long a = seed, b = seed * 5, c = seed * 7, d = seed * 11, e = seed * 13;
  const double half = seed / 2.0, quarter = seed / 4.0;
  EXPECT(jumpWith(&buffer.value, 42) == 42);
  EXPECT(jumpWith(&buffer.value, 0) == 1);
  EXPECT(a == 3 && b == 15 && c == 21 && d == 33 && e == 39 && half == 1.5 && quarter == 0.75);
  EXPECT(buffer.intact());
}

// libjpeg and libpng report a bad header by longjmp.
void decodeErrors() {
  SkBitmap bitmap;
  bitmap.allocN32Pixels(16, 16);
  bitmap.eraseColor(SK_ColorRED);
  const auto jpeg = SkJpegEncoder::Encode(bitmap.pixmap(), {});
  const auto png = SkPngEncoder::Encode(bitmap.pixmap(), {});
  // Gives the header that starts with `tag` an impossible size or depth.
  const auto damage = [](const sk_sp<SkData>& data, const char* tag) {
    std::string bytes(static_cast<const char*>(data->data()), data->size());
    bytes[bytes.find(tag) + 4] = '\xff';
    return SkData::MakeWithCopy(bytes.data(), bytes.size());
  };
  SkCodec::Result result;
  for (int i = 0; i < 100; i++) {
    EXPECT(!SkJpegDecoder::Decode(damage(jpeg, "\xff\xc0"), &result));
    EXPECT(!SkPngDecoder::Decode(damage(png, "IHDR"), &result));
  }
  EXPECT(SkJpegDecoder::Decode(jpeg, &result)->dimensions() == bitmap.dimensions());
  EXPECT(SkPngDecoder::Decode(png, &result)->dimensions() == bitmap.dimensions());
}

void semaphores() {
  Guarded<android::Semaphore> semaphore;
  EXPECT(adapted_sem_init(&semaphore.value, 0, 1) == 0);
  EXPECT(adapted_sem_wait(&semaphore.value) == 0);
  std::atomic<bool> posted = false;
  std::thread poster([&] {
    usleep(20'000);
    posted = true;
    adapted_sem_post(&semaphore.value);
  });
  EXPECT(adapted_sem_wait(&semaphore.value) == 0 && posted);
  poster.join();
  EXPECT(adapted_sem_destroy(&semaphore.value) == 0);
  EXPECT(semaphore.intact());
}

// With no count given, the pool asks sysconf for one; its threads wait on a semaphore.
void threadPool() {
  std::atomic<int> sum = 0;
  SkSemaphore done;
  const auto pool = SkExecutor::MakeFIFOThreadPool();
  for (int i = 1; i <= 1000; i++) {
    pool->add([&, i] {
      sum += i;
      done.signal();
    });
  }
  for (int i = 0; i < 1000; i++) done.wait();
  EXPECT(sum == 500500);
}

void writeEachWay(void* stream) {
  EXPECT(adapted_fprintf(stream, "%s %d %.1f", "a", 1, 2.5) == 7);  // calls adapted_vfprintf
  EXPECT(adapted_fputc(' ', stream) == ' ');
  EXPECT(adapted_fputs("b", stream) >= 0);
  EXPECT(adapted_fwrite(" c", 1, 2, stream) == 2);
  EXPECT(adapted_fflush(stream) == 0);
}

void streams() {
  char text[32] = {};
  FILE* file = fmemopen(text, sizeof text, "w");
  writeEachWay(file);
  EXPECT(strcmp(text, "a 1 2.5 b c") == 0);
  writeEachWay(&adapted___sF[1]);
  adapted_fputs("error: ", &adapted___sF[2]);
  writeEachWay(&adapted___sF[2]);
  _exit(0);  // so that only adapted_fflush can have flushed
}

// Skia's file streams use fopen, fwrite, fstat and mmap, with Android's idea of each.
void files() {
  char name[] = "/tmp/skia-direct-XXXXXX";
  close(mkstemp(name));
  EXPECT(SkFILEWStream(name).writeText("twelve bytes"));
  const auto data = SkData::MakeFromFileName(name);
  unlink(name);
  EXPECT(data && data->size() == 12 && memcmp(data->data(), "twelve bytes", 12) == 0);
}

void systemCalls() {
  EXPECT(adapted___errno() == &errno);
  EXPECT(adapted_sysconf(97) == sysconf(_SC_NPROCESSORS_ONLN));
  EXPECT(adapted_sysconf(96) == sysconf(_SC_NPROCESSORS_CONF));
  EXPECT(adapted_sysconf(39) == getpagesize() && adapted_sysconf(40) == getpagesize());
  EXPECT(adapted_sysconf(12345) == -1 && errno == EINVAL);
  char value[92] = "stale";
  EXPECT(adapted___system_property_get("ro.build.version.sdk", value) == 0 && !value[0]);
}

void logging() { SkDebugf("logged %d\n", 7); }

void dynamicLoading() {
  EXPECT(!adapted_dlopen("libm.so.6", 0) && !adapted_dlopen("libandroid.so", 0));
  EXPECT(!adapted_dlsym(nullptr, "malloc"));
  EXPECT(adapted_dlclose(nullptr) == 0);
  EXPECT(!GrGLMakeNativeInterface());
}

// A mesh specification checks its names with std::isalnum(c, locale), inlined.
void characterClasses() {
  for (int c = 1; c < 128; c++) {
    const SkMeshSpecification::Attribute attribute{SkMeshSpecification::Attribute::Type::kFloat2, 0,
                                                   SkStringPrintf("a%cb", c)};
    const auto made = SkMeshSpecification::Make({&attribute, 1}, 8, {}, SkString(), SkString());
    EXPECT(made.error.contains("not a valid attribute name") == !(isalnum(c) || c == '_'));
  }
}

// SkSL reads numbers with string streams that it builds inline.
void stringStreams() {
  const auto made = SkRuntimeEffect::MakeForColorFilter(
      SkString("half4 main(half4 color) { return half4(0.2, 4e-1, .6, 1); }"));
  SkBitmap bitmap;
  bitmap.allocN32Pixels(1, 1);
  SkPaint paint;
  paint.setColorFilter(made.effect->makeColorFilter(nullptr));
  SkCanvas(bitmap).drawPaint(paint);
  EXPECT(bitmap.getColor(0, 0) == 0xff336699);
}

}  // namespace

int main(int count, char** arguments) {
  const std::map<std::string, void (*)()> cases = {
      {"jumps", jumps},
      {"decodeErrors", decodeErrors},
      {"semaphores", semaphores},
      {"threadPool", threadPool},
      {"streams", streams},
      {"files", files},
      {"systemCalls", systemCalls},
      {"logging", logging},
      {"dynamicLoading", dynamicLoading},
      {"characterClasses", characterClasses},
      {"stringStreams", stringStreams},
  };
  EXPECT(count == 2 && cases.contains(arguments[1]));
  cases.at(arguments[1])();
}
