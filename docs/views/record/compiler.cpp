// The compiler's view. It has the stage's Compiler build one fragment at a time. The
// picture is that of the finished machine, and a part of it appears when it is built.
#include "machine/compiler.hpp"

#include <stdexcept>

#include "machines.hpp"
#include "plans.hpp"
#include "syntax/parser.hpp"
#include "tree_picture.hpp"

// The class is known only in its own file. The engine has that file's function already.
#define compile compile_unwatched
#include "machine/compiler.cpp"  // NOLINT(bugprone-suspicious-include)
#undef compile

namespace rx::views {
namespace {

class CompilerRecorder {
 public:
  explicit CompilerRecorder(const Example& example) : example_(example) {}

  Scene record() {
    scene_.panels = {{"The tree", {}, tree_svg(tree_, scene_.pattern)},
                     {"The machine so far", diagram_}};
    scene_.legend = {
        "The filled node is the one that this step builds, between the two outlined "
        "states.",
        "The states and arrows that it adds are green.",
        "A yellow box is a fragment that is planned. Its dotted lines are no "
        "transitions: "
        "they show the two states that it will join.",
        "The plan on the right of the list is built next."};
    Machine& machine = compiler_.machine_;
    machine.start = machine.add_state();
    const StateId last = compiler_.append(tree_.nodes.size() - 1, machine.start);
    Frame first;
    note_states(first);
    note_plans();
    tell(fill("we begin with a start state, 0, and an accepting state, %, and plan the "
              "root between them",
              {number(last)}),
         first, {});
    while (!compiler_.planned_.empty()) build_next();
    scene_.add_last(
        {sentence_of(
             fill("no plan is left, so the machine is complete, with % and %",
                  {counted(state_count_, "state"), counted(arrow_count_, "transition")})),
         {{}, {.lists = {{"Planned"}}}}});
    scene_.panels[1].underlay = [plans = plans_](const drawing::Layout& layout) {
      return plans_svg(plans, layout);
    };
    return std::move(scene_);
  }

 private:
  void build_next() {
    const Fragment fragment = compiler_.planned_.back();
    compiler_.planned_.pop_back();
    const Node& node = tree_.nodes[fragment.node];
    compiler_.build(node, fragment.from, fragment.to);

    building_ = waiting_.back();
    waiting_.pop_back();
    scene_.panels[1].lives[plan_part(building_)].until = scene_.steps.size();
    Frame frame;
    frame.looks["passed"] = {state_part(diagram_.number[fragment.from]),
                             state_part(diagram_.number[fragment.to])};
    const std::string states = note_states(frame);
    std::vector<std::string> added = {note_arrows(frame), states};
    std::erase(added, "");
    std::string clause =
        fill("between % and %, % adds %",
             {number(fragment.from), number(fragment.to), name_of(node), listed(added)});
    const std::string plans = note_plans();
    if (!plans.empty()) clause += ", and plans " + plans;
    tell(clause, frame, {.looks = {{"active", {state_part(fragment.node)}}}},
         source_of(node));
  }

  // Its extent would include the parentheses around it, and so be the same as its
  // group's.
  Span source_of(const Node& node) const {
    if (node.kind != Node::Kind::Repeat) return node.span;
    return {tree_.nodes[node.children.front()].extent.begin, node.span.end};
  }

  std::string name_of(const Node& node) const {
    std::string text = quoted(scene_.pattern, source_of(node));
    if (node.children.empty()) return text;
    const bool is_repeat = node.kind == Node::Kind::Repeat;
    const std::string label = is_repeat ? "repeat" : label_of(node, scene_.pattern);
    return fill("the % %", {label.substr(0, label.find(' ')), text});
  }

  // Each of the next three shows what the compiler has added, and gives words for it.
  std::string note_states(Frame& frame) {
    std::vector<std::size_t> states;
    for (; state_count_ < compiler_.machine_.states.size(); ++state_count_) {
      states.push_back(diagram_.number.at(state_count_));
      scene_.introduce(1, state_part(states.back()));
      frame.looks["fresh"].push_back(state_part(states.back()));
    }
    return states.empty() ? "" : states_named(states);
  }

  std::string note_arrows(Frame& frame) {
    std::vector<std::size_t>& arrows = plans_[building_].arrows;
    ways_shown_.resize(state_count_);
    for (std::size_t state = 0; state < state_count_; ++state) {
      const std::vector<Transition>& ways = compiler_.machine_.states[state].transitions;
      for (std::size_t& way = ways_shown_[state]; way < ways.size(); ++way) {
        arrows.push_back(diagram_.first_arrow[state] + way);
        if (diagram_.arrows.at(arrows.back()).way.to !=
            diagram_.number[ways[way].target]) {
          throw std::logic_error("the recorded machine is not the compiler's");
        }
        scene_.introduce(1, arrow_part(arrows.back()));
        frame.looks["fresh"].push_back(arrow_part(arrows.back()));
      }
    }
    arrow_count_ += arrows.size();
    if (arrows.empty()) return "";
    const Arrow& arrow = diagram_.arrows[arrows[0]];
    if (arrow.consumes()) return "one transition, which consumes a character";
    if (!arrow.way.anchors.empty())
      return "an epsilon that demands " + arrow.way.anchors[0].meaning();
    return counted(arrows.size(), arrow.way.marks.empty() ? "epsilon" : "marked epsilon");
  }

  std::string note_plans() {
    std::vector<std::string> words;
    while (waiting_.size() < compiler_.planned_.size()) {
      const Fragment& fragment = compiler_.planned_[waiting_.size()];
      const Span extent = source_of(tree_.nodes[fragment.node]);
      scene_.introduce(1, plan_part(plans_.size()));
      waiting_.push_back(plans_.size());
      plans_.push_back({piece(scene_.pattern, extent), diagram_.number[fragment.from],
                        diagram_.number[fragment.to], building_});
      words.push_back(fill(
          "% from % to %",
          {quoted(scene_.pattern, extent), number(fragment.from), number(fragment.to)}));
    }
    return words.empty() ? "" : listed(words);
  }

  void tell(const std::string& clause, Frame machine, Frame tree, Span source = {}) {
    List planned{"Planned"};
    for (std::size_t index = 0; index < waiting_.size(); ++index) {
      const Plan& plan = plans_[waiting_[index]];
      planned.chips.push_back(
          {fill("% %→%", {plan.label, figure(plan.from), figure(plan.to)}), "waiting"});
      tree.looks["waiting"].push_back(state_part(compiler_.planned_[index].node));
    }
    machine.lists = {planned};
    scene_.add({sentence_of(clause), {tree, machine}, source});
  }

  std::string number(StateId state) const { return figure(diagram_.number[state]); }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern);
  Tree tree_ = parse(example_.pattern, options_of(example_.options));
  Diagram diagram_ =
      diagram_of(example_.pattern, with_reduction(example_.options, false));
  Compiler compiler_{tree_};
  std::vector<Plan> plans_;  // every one so far
  std::vector<std::size_t> waiting_;  // those on the compiler's list
  std::size_t building_ = 0;
  std::size_t state_count_ = 0;
  std::size_t arrow_count_ = 0;
  std::vector<std::size_t> ways_shown_;  // by state
};

}  // namespace

Scene record_compiler(const Example& example) {
  return CompilerRecorder(example).record();
}

}  // namespace rx::views
