// What the pages of a document share.
#pragma once

#include <tuple>

#include "pdf/faces.h"
#include "pdf/images.h"
#include "vector/glyphs.h"
#include "vector/stand_in.h"

namespace sd::pdf {

struct Resources {
  File file;
  vector::Density density;
  Images images = {};
  Faces faces = {};
  vector::CharacterMaps characterMaps = {};

  // Pictures that have become forms, by their ID and the bytes of their part and size.
  std::map<std::pair<uint32_t, std::string>, Ref> tiles = {};
  // Colour glyphs as operators that draw them, by typeface, glyph, resolution and colour.
  std::map<std::tuple<SkTypefaceID, SkGlyphID, int, SkColor>, std::string> glyphImages = {};

  // A form that is drawn on nothing, and then as one.
  Ref addGroup(std::string_view content, const SkRect& box) {
    Words entries;
    entries << "/Subtype/Form/Group<</S/Transparency/I true/CS/DeviceRGB>>/BBox" << box;
    return file.addStream((entries << "/Resources" << resourcesOf(content)).take(), content);
  }

  // The operators that set these entries of the graphics state.
  std::string setState(const std::string& entries) {
    return nameOf(Resource::State, file.add("<<" + entries + ">>")) + " gs";
  }

  std::string setOpacity(float opacity) {
    return opacity >= 1 ? "" : setState((Words() << "/ca" << opacity << "/CA" << opacity).take());
  }

  std::string setMask(std::string_view kind, std::string_view content, const SkRect& box) {
    return setState("/SMask<</S/" + std::string(kind) + "/G " + reference(addGroup(content, box)) +
                    ">>");
  }
};

}  // namespace sd::pdf
