// rx ast: the tree that the parser builds.
#include "commands.hpp"
#include "display/tree_text.hpp"

namespace rx::tool {

Status ast_command(const Arguments& arguments, Console& console) {
  const std::string& pattern = arguments.pattern();
  const Syntax syntax = read_syntax(pattern, engine_options(arguments));
  console.output.write(arguments.has("--postfix") ? postfix_text(syntax, pattern) + "\n"
                                                  : tree_text(syntax, pattern));
  return Status::success;
}

}  // namespace rx::tool
