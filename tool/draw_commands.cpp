// rx draw and rx out: where a drawing goes. The drawing itself is made in draw/.
#include "commands.hpp"
#include "draw/draw.hpp"
#include "draw/save.hpp"
#include "system/files.hpp"
#include "system/programs.hpp"

namespace rx::tool {
namespace {

std::string drawing_for(const Arguments& arguments, Format format) {
  std::optional<std::string_view> text;
  if (arguments.operands.size() > 1) text = arguments.operands[1];
  const Options options = engine_options(arguments);
  if (arguments.has("--dfa")) {
    return this_stage.draw_dfa(arguments.pattern(), text, options, format);
  }
  return draw(arguments.pattern(), text, options, format);
}

}  // namespace

Status draw_command(const Arguments& arguments, Console& console) {
  if (arguments.has("--format")) {
    console.output.write(
        drawing_for(arguments, format_named(arguments.flags.at("--format"))));
    return Status::success;
  }
  const std::string path =
      write_temporary_file(".html", drawing_for(arguments, Format::html));
  console.output.write(path + "\n");
  console.output.flush();
  if (!open_in_browser(path)) report(console, "no browser found; open that file in one");
  return Status::success;
}

Status out_command(const Arguments& arguments, Console& console) {
  const std::string page = drawing_for(arguments, Format::html);
  console.output.write(to_utf8(save_page(page, to_path(arguments.operands[2]))) + "\n");
  return Status::success;
}

}  // namespace rx::tool
