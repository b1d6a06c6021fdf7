// The decoder of the libwebp inside Skia, which does not ship its headers. The library checks the
// version of these layouts, and the sizes of the buffers in them.
#pragma once

#include <cstddef>
#include <cstdint>

inline constexpr int kWebpDecoderVersion = 0x0209;

enum class WebPStatus : int { Ok = 0, OutOfMemory = 1 };
enum class WebPMode : int { Rgba = 1, Yuv = 11 };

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
  struct Yuva {
    uint8_t* planes[4];
    int strides[4];
    size_t sizes[4];
  };

  WebPFeatures input;
  struct {
    WebPMode mode;
    int width, height, isExternalMemory;
    union {
      Rgba rgba;
      Yuva yuva;
    };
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
}
