// Compiled with RX_STAGE set to the number of the stage whose headers are on the path.
// The encore is 7.
#include "engine.hpp"

#include <rx/regex.hpp>

#include "display/tree_text.hpp"
#include "notes/notes.hpp"
#include "record/recorders.hpp"
#include "syntax/lexer.hpp"
#include "syntax/parser.hpp"

namespace rx::playground {
namespace {

Options options_of(const Request& request) {
  [[maybe_unused]] const auto has = [&](std::string_view name) {
    return request.options.find(name) != std::string::npos;
  };
  Options options;
#if RX_STAGE >= 2
  options.ignore_case = has("ignore-case");
  options.dot_all = has("dot-all");
#endif
#if RX_STAGE >= 4
  options.textbook = has("textbook");
#endif
#if RX_STAGE >= 5
  options.multiline = has("multiline");
#endif
#if RX_STAGE >= 6
  options.reduce_epsilons = has("reduce-epsilons");
#endif
  return options;
}

std::string_view kind_of([[maybe_unused]] const Token& token) {
#if RX_STAGE >= 3
  switch (token.kind) {
    case Token::Kind::Set: break;
    case Token::Kind::Bar: return "bar";
    case Token::Kind::Repeat: return "repeat";
#if RX_STAGE >= 4
    case Token::Kind::Open: return "open";
    case Token::Kind::Close: return "close";
    case Token::Kind::Flags: return "flags";
    case Token::Kind::Join: return "join";
#endif
#if RX_STAGE >= 5
    case Token::Kind::Anchor: return "anchor";
#endif
  }
#endif
  return RX_STAGE == 1 ? "character" : "set";
}

}  // namespace

Reading read(const Request& request) {
#if RX_STAGE == 1
  const Tree tree = parse(request.pattern);
  Lexer lexer(request.pattern);
#else
  const Tree tree = parse(request.pattern, options_of(request));
  Lexer lexer(request.pattern, options_of(request));
#endif
  Reading reading;
  while (const std::optional<Token> token = lexer.next()) {
    reading.tokens.push_back({kind_of(*token), {token->span.begin, token->span.end}});
  }
  reading.tree = tool::tree_text(tree, request.pattern);
#if RX_STAGE >= 3
  reading.postfix = tool::postfix_text(tree, request.pattern);
#endif
  return reading;
}

std::vector<Remark> notes(const Request& request) {
  const tool::Pattern pattern(request.pattern, options_of(request));
  std::vector<Remark> remarks;
  for (const tool::Note& note : tool::notes_on(pattern)) {
    remarks.push_back({note.words, note.offset});
  }
  return remarks;
}

drawing::Description describe(const Request& request) {
  return drawing::describe(request.pattern, options_of(request));
}

void find_all(const Request& request, const std::function<void(const Found&)>& report) {
  Options options = options_of(request);
#if RX_STAGE == 7
  options.reduce_epsilons = true;  // Whichever machine is drawn, the fast paths answer.
#endif
  const Regex regex(request.pattern, options);
#if RX_STAGE >= 4
  for (const Captures& captures : regex.captures_all(request.text)) {
    Found found(captures.size());
    for (std::size_t group = 0; group < found.size(); ++group) {
      if (const auto match = captures[group]) found[group] = {match->begin, match->end};
    }
    report(found);
  }
#else
  for (const Match& match : regex.find_all(request.text)) {
    report({Stretch{match.begin, match.end}});
  }
#endif
}

views::Scene record(const Request& request, std::string_view view) {
  [[maybe_unused]] const views::Example example{request.pattern, request.text,
                                                options_of(request)};
#if RX_STAGE >= 3
  if (view == "parser") return views::record_parser(example);
  if (view == "compiler") return views::record_compiler(example);
  if (view == "runner") return views::record_runner(example);
  if (view == "backtracking") return views::record_backtracking(example);
#endif
#if RX_STAGE >= 6
  if (view == "reducer") return views::record_reducer(example);
#endif
#if RX_STAGE >= 7
  if (view == "dfa") return views::record_dfa(example);
#endif
  throw std::invalid_argument("this stage has no view called " + std::string(view));
}

}  // namespace rx::playground
