// ./run try, with --draw. It stands in for the rx command's stage.cpp.
#include "draw/draw.hpp"
#include "request.hpp"
#include "stage.hpp"

namespace rx {

int tool::this_stage() {
  return RX_STAGE;
}

namespace trial {
namespace {

int print_picture(const Request& request) {
  std::optional<std::string_view> text;
  if (request.operands.size() > 1) text = request.text();
  const tool::Format format = tool::format_named(request.flags.at("--format"));
  std::cout << tool::draw(request.pattern(), text, options_of(request), format);
  return 0;
}

}  // namespace
}  // namespace trial
}  // namespace rx

int main(int argc, char** argv) {
  using namespace rx::trial;
  return carry_out(print_picture, request_of({argv + 1, argv + argc}));
}
