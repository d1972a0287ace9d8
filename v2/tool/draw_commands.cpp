// rx draw and rx out: where a drawing goes. The drawing itself is made in draw/.
#include <optional>

#include "commands.hpp"
#include "draw/draw.hpp"
#include "stage.hpp"
#include "system/files.hpp"
#include "system/programs.hpp"

namespace rx::tool {
namespace {

std::string drawing(const Arguments& arguments, Format format) {
  std::optional<std::string_view> text;
  if (arguments.operands.size() > 1) text = arguments.operands[1];
  return draw(arguments.pattern(), text, engine_options(arguments), format);
}

}  // namespace

Status draw_command(const Arguments& arguments, Console& console) {
  if (arguments.has("--format")) {
    console.output.write(
        drawing(arguments, format_named(arguments.flags.at("--format"))));
    return Status::success;
  }
  const std::string path =
      write_temporary_file(".html", drawing(arguments, Format::html));
  console.output.write(path + "\n");
  console.output.flush();
  if (!open_in_browser(path)) report(console, "no browser found; open that file in one");
  return Status::success;
}

Status out_command(const Arguments& arguments, Console& console) {
  const std::string page = drawing(arguments, Format::html);
  console.output.write(to_utf8(save_page(page, to_path(arguments.operands[2]))) + "\n");
  return Status::success;
}

}  // namespace rx::tool
