#include "drawing.hpp"

#include "stage.hpp"

namespace rx::tool {

std::string drawing_for(const Arguments& arguments, Format format) {
  return draw(arguments.pattern(), text_of(arguments), engine_options(arguments), format);
}

}  // namespace rx::tool
