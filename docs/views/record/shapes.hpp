// SVG for the pictures that are no machines. They borrow a machine's classes.
#pragma once

#include <string>
#include <string_view>

#include "draw/picture/svg.hpp"

namespace rx::views {

using drawing::attribute;
using drawing::Point;
using drawing::svg_text;

inline std::string svg_group(std::string_view kind, std::string_view part,
                             const std::string& content) {
  return "<g" + attribute("class", kind) + attribute("data-part", part) + '>' + content +
         "</g>\n";
}

inline std::string svg_box(Point middle, Point size) {
  return "<rect" + attribute("x", middle.x - size.x / 2) +
         attribute("y", middle.y - size.y / 2) + attribute("width", size.x) +
         attribute("height", size.y) + " rx=\"5\"/>";
}

inline std::string svg_line(Point from, Point to) {
  return "<path class=\"line\"" +
         attribute("d",
                   'M' + drawing::coordinates(from) + 'L' + drawing::coordinates(to)) +
         "/>";
}

inline std::string svg_picture(std::string_view description, Point size,
                               const std::string& content) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" class="rx-machine" role="img")" +
         attribute("width", size.x) + attribute("height", size.y) +
         attribute("viewBox", "0,0," + drawing::coordinates(size)) +
         attribute("aria-label", description) + ">\n" + content + "</svg>\n";
}

}  // namespace rx::views
