// The decoder of the libwebp inside Skia, which does not ship its headers. The library checks the
// version of these layouts, and the sizes of the buffers in them.
#pragma once

#include <cstddef>
#include <cstdint>

static_assert(sizeof(void*) == 8);

inline constexpr int kWebpDecoderVersion = 0x0209;

enum class WebPStatus : int { Ok = 0, OutOfMemory = 1 };
enum class WebPMode : int { Rgba = 1 };

struct WebPFeatures {
  int width, height, hasAlpha, hasAnimation, format;
  uint32_t reserved[5];
};

struct WebPDecoderConfig {
  struct Rgba {
    uint8_t* pixels;
    int stride;
    size_t size;
  };

  WebPFeatures input;
  struct {
    WebPMode mode;
    int width, height, isExternalMemory;
    Rgba rgba;
    uint8_t restOfYuvLayout[80 - sizeof(Rgba)];
    uint32_t reserved[4];
    uint8_t* ownMemory;
  } output;
  struct {
    int bypassFiltering, noFancyUpsampling;
    int useCropping, crop[4];
    int useScaling, scaledWidth, scaledHeight;
    uint32_t others[9];
  } options;
};

// The lossy decoder's own interface, which hands over rows as they are decoded.
struct VP8Io {
  int width, height;
  int firstRow, columns, rows;
  const uint8_t *luma, *blue, *red;
  int lumaStride, colorStride;
  void* context;
  int (*put)(const VP8Io*);
  int (*setUp)(VP8Io*);
  void (*tearDown)(const VP8Io*);
  int fancyUpsampling;
  size_t size;
  const uint8_t* data;
  int bypassFiltering;
  int cropAndScale[8];
  const uint8_t* alpha;
};

struct VP8Decoder;
struct WebPIDecoder;

extern "C" {

int WebPInitDecoderConfigInternal(WebPDecoderConfig* config, int version);
WebPStatus WebPGetFeaturesInternal(const uint8_t* data, size_t size, WebPFeatures* features,
                                   int version);
WebPStatus WebPDecode(const uint8_t* data, size_t size, WebPDecoderConfig* config);

WebPIDecoder* WebPIDecode(const uint8_t* data, size_t size, WebPDecoderConfig* config);
WebPStatus WebPIUpdate(WebPIDecoder* decoder, const uint8_t* data, size_t size);
uint8_t* WebPIDecGetRGB(const WebPIDecoder* decoder, int* rows, int* width, int* height,
                        int* stride);
void WebPIDelete(WebPIDecoder* decoder);

int VP8InitIoInternal(VP8Io* io, int version);
VP8Decoder* VP8New();
int VP8Decode(VP8Decoder* decoder, VP8Io* io);
void VP8Delete(VP8Decoder* decoder);
}
