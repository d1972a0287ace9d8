#include "drawing.hpp"

#include "stage.hpp"
#include "whole_dfa/whole_dfa.hpp"

namespace rx::tool {

std::string drawing_for(const Arguments& arguments, Format format) {
  const Options options = engine_options(arguments);
  if (!arguments.has("--dfa")) {
    return draw(arguments.pattern(), text_of(arguments), options, format);
  }
  const drawing::WholeDfa dfa(arguments.pattern(), options);
  drawing::Description machine;
  machine.run = [&](std::string_view text, const drawing::Listener& listener) {
    dfa.run(text, listener);
  };
  return draw(machine, dfa.diagram(), text_of(arguments), format);
}

}  // namespace rx::tool
