// ./run try, with --draw or --table.
#include "draw/draw.hpp"
#include "watched.hpp"

namespace rx::trial {
namespace {

int print_picture(const Request& request) {
  std::optional<std::string_view> text;
  if (request.operands.size() > 1) text = request.text();
  const tool::Format format = tool::format_named(request.flags.at("--format"));
  const drawing::Description machine =
      watched(request.pattern(), options_of(request), {});
  answer << tool::draw(machine, make_diagram(request.pattern(), machine), text, format);
  return 0;
}

}  // namespace
}  // namespace rx::trial

int main(int argc, char** argv) {
  using namespace rx::trial;
  return carry_out(print_picture, request_of({argv + 1, argv + argc}));
}
