// Says in one sentence what happened in a step, and why.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "draw/model/diagram.hpp"
#include "draw/run/steps.hpp"

namespace rx::drawing {

/// Stands on both sides of a user's characters in a sentence. They never contain it.
inline constexpr char quote_mark = '\1';

inline std::string quote(const std::string& shown) {
  return quote_mark + shown + quote_mark;
}

inline void add_once(std::vector<std::string>& items, const std::string& item) {
  if (std::count(items.begin(), items.end(), item) == 0) items.push_back(item);
}

/// "a, b and c". A long list is cut short.
inline std::string in_words(std::vector<std::string> items, const std::string& and_or) {
  if (items.size() == 1) return items[0];
  if (items.size() > 4) {
    items[3] = std::to_string(items.size() - 3) + " more";
    items.resize(4);
  }
  const std::string last = items.back();
  items.pop_back();
  return join(items, ", ") + " " + and_or + " " + last;
}

class Narrator {
 public:
  Narrator(const Diagram& diagram, const Run& run, const Step& step)
      : diagram_(diagram), run_(run), step_(step) {}

  std::string sentence() const {
    if (!step_.position)
      return "Nothing has been read yet; the machine starts in state 0.";
    std::vector<std::string> clauses = {retry(),          anchors(),   epsilons(),
                                        consuming(false), dead_ends(), merges(),
                                        newcomer(),       accepting(), conclusion()};
    std::erase(clauses, "");
    std::string text = join(clauses, "; ") + ".";
    if (between(text[0], 'a', 'z')) text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
  }

  /// What follows "state 2" in saying why a thread ended there.
  std::string why(const Ending& ending) const {
    if (ending.cause == Ending::Cause::merged) return "was reached already";
    if (ending.cause == Ending::Cause::dropped) return "ranked below the match";
    std::vector<std::string> wanted;
    for (const Try& each : step_.tries) {
      const Arrow& arrow = diagram_.arrows[each.arrow];
      if (arrow.from != ending.state) continue;
      add_once(wanted, each.outcome == Move::Kind::block ? conditions(arrow)
                                                         : quote(arrow.symbol));
    }
    return "wanted " + in_words(wanted, "or");
  }

 private:
  static std::string conditions(const Arrow& arrow) {
    std::vector<std::string> meanings;
    for (const Condition& anchor : arrow.way.anchors) {
      add_once(meanings, anchor.meaning() + " (" + quote(anchor.spelling) + ")");
    }
    return in_words(meanings, "and");
  }

  std::string noun() const { return diagram_.has_threads ? "thread" : "attempt"; }
  std::string character() const { return run_.text.at(*step_.position); }

  /// The arrows that older threads took, or that the newcomer took.
  std::vector<const Arrow*> taken(bool by_newcomer) const {
    std::vector<const Arrow*> arrows;
    for (const Try& each : step_.tries) {
      if (each.outcome != Move::Kind::take || each.by_newcomer != by_newcomer) continue;
      arrows.push_back(&diagram_.arrows[each.arrow]);
    }
    return arrows;
  }

  std::string retry() const {
    if (!step_.started || step_.resumed > 0 || *step_.position == 0) return "";
    return "a new " + noun() + " starts at offset " + std::to_string(*step_.position);
  }

  /// Names where the epsilons begin and end. The picture shows the states between.
  std::string epsilons() const {
    std::vector<const Arrow*> arrows = taken(false);
    std::erase_if(arrows, [](const Arrow* arrow) { return !arrow->is_epsilon(); });
    std::vector<bool> left(diagram_.accepting.size());
    std::vector<bool> entered(left.size());
    std::vector<std::string> firsts;
    std::vector<std::string> lasts;
    for (const Arrow* arrow : arrows) {
      if (!entered[arrow->from]) add_once(firsts, std::to_string(arrow->from));
      left[arrow->from] = entered[arrow->way.to] = true;
    }
    for (const Arrow* arrow : arrows) {
      if (!left[arrow->way.to]) add_once(lasts, std::to_string(arrow->way.to));
    }
    if (firsts.empty() || lasts.empty()) return "";
    return (arrows.size() == 1 ? "an epsilon leads from " : "epsilons lead from ") +
           in_words(firsts, "and") + " to " + in_words(lasts, "and");
  }

  std::string anchors() const {
    std::vector<std::string> held;
    for (const Arrow* arrow : taken(false)) {
      for (const Condition& anchor : arrow->way.anchors) {
        add_once(held, anchor.meaning() + " (" + quote(anchor.spelling) + ")");
      }
    }
    return held.empty() ? "" : "this is " + in_words(held, "and");
  }

  std::string consuming(bool by_newcomer) const {
    std::vector<std::string> hops;
    for (const Arrow* arrow : taken(by_newcomer)) {
      if (!arrow->consumes()) continue;
      hops.push_back("from " + std::to_string(arrow->from) + " to " +
                     std::to_string(arrow->way.to));
    }
    return hops.empty() ? "" : quote(character()) + " leads " + in_words(hops, "and");
  }

  std::vector<Ending> endings(Ending::Cause cause) const {
    std::vector<Ending> found = step_.ended;
    std::erase_if(found,
                  [&](const Ending& e) { return e.cause != cause || e.of_newcomer; });
    return found;
  }

  static std::string states(const std::vector<std::string>& numbers) {
    return (numbers.size() == 1 ? "state " : "states ") + in_words(numbers, "and");
  }

  /// States that are stuck for the same reason are named together.
  std::string reasons(const std::vector<Ending>& stuck) const {
    std::vector<std::string> whys;
    for (const Ending& ending : stuck) add_once(whys, why(ending));
    if (whys.size() > 3) return std::to_string(stuck.size()) + " states cannot go on";
    for (std::string& reason : whys) {
      std::vector<std::string> numbers;
      for (const Ending& ending : stuck) {
        if (why(ending) == reason) numbers.push_back(std::to_string(ending.state));
      }
      reason.insert(0, states(numbers) + " ");
    }
    return in_words(whys, "and");
  }

  bool ran_out_of_text() const {
    return character().empty() &&
           std::any_of(step_.tries.begin(), step_.tries.end(), [](const Try& each) {
             return each.outcome == Move::Kind::refuse && !each.by_newcomer;
           });
  }

  std::string dead_ends() const {
    const std::vector<Ending> stuck = endings(Ending::Cause::stuck);
    if (stuck.empty()) return "";
    return reasons(stuck) + (ran_out_of_text() ? " at the end of the text" : "") +
           (stuck.size() == 1 ? ", so that " + noun() + " ends"
                              : ", so those threads end");
  }

  std::string merges() const {
    std::vector<std::string> numbers;
    for (const Ending& ending : endings(Ending::Cause::merged)) {
      add_once(numbers, std::to_string(ending.state));
    }
    if (numbers.empty()) return "";
    return states(numbers) + (numbers.size() == 1 ? " is" : " are") +
           " reached again, and only the first arrival goes on";
  }

  std::string newcomer() const {
    if (!step_.started || step_.resumed == 0) return "";
    const std::string hops = consuming(true);
    const bool survives =
        !step_.active.empty() && step_.active.back().begin == step_.position;
    if (!hops.empty()) {
      return "for a new thread that starts here, " + hops +
             (survives ? "" : ", but a preferred thread got there first");
    }
    return step_.accepted ? "a new thread starts here"
                          : "a new thread starts here and gets nowhere";
  }

  /// Whether accepting cut off a thread, or a way out that a state had yet to try.
  bool dropped_any() const {
    std::vector<bool> tried(diagram_.arrows.size());
    for (const Try& each : step_.tries) tried[each.arrow] = true;
    for (std::size_t i = 1; i < tried.size(); ++i) {
      const bool same_state = diagram_.arrows[i].from == diagram_.arrows[i - 1].from;
      if (same_state && tried[i - 1] && !tried[i]) return true;
    }
    return !endings(Ending::Cause::dropped).empty();
  }

  std::string matched() const {
    const Thread& match = *step_.match;
    if (match.begin == match.end) return "the empty string";
    return quote(run_.text.show(match.begin, match.end));
  }

  std::string accepting() const {
    if (!step_.accepted) return "";
    std::string clause = "state " + std::to_string(step_.match->state) + " accepts";
    if (!is_last()) clause += " " + matched();
    if (dropped_any()) clause += " and drops all that is less preferred";
    return is_last() ? clause + ", so the match is " + matched()
                     : clause + ", but a preferred thread is still running";
  }

  std::string conclusion() const {
    if (!is_last() || step_.accepted) return "";
    return step_.match ? "nothing is left to try, so the match is " + matched()
                       : "nothing is left to try, so there is no match";
  }

  bool is_last() const { return &step_ == &run_.steps.back(); }

  const Diagram& diagram_;
  const Run& run_;
  const Step& step_;
};

}  // namespace rx::drawing
