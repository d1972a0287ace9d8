// The prefilter's view. It takes the engine's Prefilter and Dfa over a text as
// read_forward does, one candidate at a time.
#include "masks.hpp"

namespace rx::views {
namespace {

class PrefilterRecorder {
 public:
  explicit PrefilterRecorder(const Example& example) : example_(example) {}

  Scene record() {
    prepare();
    scene_.panels = {{"The text, byte by byte"},
                     {has_cut() ? "The fingerprint at the cut" : "The fingerprint"}};
    explain();
    draw_tables();
    tell(introduction());
    while (!match_ && position_ < text_.size()) try_next_candidate();
    if (match_) colour(*match_, "good");
    scene_.add_last({fill("% The DFA read % of the text's %.",
                          {sentence_of("so " + result_of(scene_.text, match_)),
                           figure(read_), counted(text_.size(), "byte")}),
                     frames()});
    table_.paint();
    masks_.paint();
    return std::move(scene_);
  }

 private:
  enum Line : std::uint8_t { positions, bytes, finding, walking };

  Prefilter& prefilter() { return *prefilter_; }
  const Finder& finder() const { return prefilter_->plan_->finder; }
  const Fingerprint& fingerprint() const { return finder().fingerprint(); }
  bool has_cut() const { return prefilter_->plan_ != prefilter_->plans_.data(); }
  std::size_t reading() const { return has_cut() ? walking + 1 : walking; }

  // The view keeps to the plan that the engine begins with: its turn never ends.
  void prepare() {
    if (text_.size() > longest_text) drawing::refuse("text", longest_text, "bytes");
    if (!searcher_.prefilter_) {
      decline(
          "the engine uses no prefilter for this pattern, since an anchor ties every "
          "match to the start or the end of the text");
    }
    prefilter_ = &*searcher_.prefilter_;
    if (prefilter().plans_.empty()) decline_fingerprint(engine_.machine);
    prefilter().plan_ = &prefilter().plans_.at(prefilter().scores_.next_turn());
    prefilter().scores_.turn_ = std::numeric_limits<Cost>::max();
    if (!finder().rare_bytes_.empty()) rare_ = finder().rare_bytes_[0];
  }

  void explain() {
    scene_.legend = {
        "A pale byte was skipped. A blue byte was read by the DFA.",
        "A tick is a candidate: the fingerprint fits there. A cross is a rare byte "
        "around "
        "which it does not fit.",
        "A mask lists the bytes that a match can have at its offset. Under it is the "
        "byte of the text that was tested last.",
        "A byte that is not a visible ASCII character is shown in hexadecimal."};
    if (!has_cut()) return;
    scene_.legend.emplace_back(
        "The lead-in is the bytes that a match can have before the cut. An arrow is a "
        "byte that we walked back over.");
  }

  void draw_tables() {
    table_.name_lines(positions, {"position", "text", rare_ ? "memchr" : "fits"});
    if (has_cut()) table_.name_lines(walking, {"walk back"});
    table_.name_lines(reading(), {"DFA"});
    for (std::size_t at = 0; at < text_.size(); ++at) {
      table_.draw({positions, at + 1, figure(at), "ruler"});
    }
    colour({0, text_.size()}, "");
    tested_line_ = draw_masks(fingerprint(), masks_);
    masks_.name_lines(tested_line_, {"text"});
  }

  std::string rare_byte() const {
    return rare_ ? quote(byte_label(static_cast<unsigned char>(rare_->byte))) : "";
  }

  std::string introduction() const {
    const std::string words =
        has_cut() ? "Every match crosses the cut, and this fingerprint fits it there. "
                  : "This fingerprint fits the beginning of every match. ";
    if (!rare_) {
      return words +
             "No mask has only one byte, so memchr cannot help. We test the "
             "fingerprint at each position.";
    }
    return words + fill("Its rarest byte is %, at offset %, so memchr looks for that.",
                        {rare_byte(), figure(rare_->offset)});
  }

  void try_next_candidate() {
    const Span stretch = prefilter().skip(text_, position_);
    const std::size_t candidate = stretch.begin == nowhere ? nowhere : stretch.end - 1;
    if (rare_) show_misses(candidate, rare_->byte, rare_->offset);
    if (candidate == nowhere) {
      skip_to(text_.size());
      test(std::nullopt);
      tell(rare_ ? fill("memchr finds no further %, so we skip the rest of the text.",
                        {rare_byte()})
                 : "The fingerprint fits nowhere further on, so we skip the rest.");
      position_ = text_.size();
      return;
    }
    show_candidate(candidate);
    if (stretch.begin < candidate || has_cut()) show_walk(stretch.begin, candidate);
    if (prefilter().has_literal_at(text_, stretch.begin)) {
      match_ = Span{stretch.begin, stretch.begin + prefilter().literal_size()};
      colour(*match_, "good");
      return tell("The fingerprint tests the whole pattern, so the DFA is not needed.");
    }
    read(stretch);
  }

  // The finder does not report its misses. They are the rare bytes that it has passed.
  void show_misses(std::size_t candidate, char byte, std::size_t offset) {
    for (std::size_t hit = text_.find(byte, position_ + offset);
         hit != nowhere && hit - offset < candidate; hit = text_.find(byte, hit + 1)) {
      ++misses_;
      skip_to(hit - offset + 1);
      table_.put({finding, hit + 1, "✕", "bad"});
      test(hit - offset);
      const bool is_short = hit - offset + fingerprint().size() > text_.size();
      tell(fill("memchr finds % at %. But % at %, so it goes on.",
                {rare_byte(), figure(hit),
                 is_short ? "the text is too short for the fingerprint"
                          : "the fingerprint does not fit",
                 figure(hit - offset)}),
           {hit - offset, hit - offset + fingerprint().size()});
    }
  }

  void show_candidate(std::size_t candidate) {
    ++candidates_;
    skip_to(candidate);
    const std::size_t hit = candidate + (rare_ ? rare_->offset : 0);
    table_.put({finding, hit + 1, "✓", "good"});
    test(candidate);
    const std::string found =
        rare_ ? fill("memchr finds % at %. ", {rare_byte(), figure(hit)}) : "";
    tell(found + fill("The fingerprint fits at %, so that is a candidate.",
                      {figure(candidate)}),
         {candidate, candidate + fingerprint().size()});
  }

  // The bytes that the DFA will read after all do not count as skipped.
  void show_walk(std::size_t begin, std::size_t candidate) {
    skipped_ -= candidate - begin;
    colour({begin, candidate}, "");
    for (std::size_t at = begin; at < candidate && has_cut(); ++at) {
      table_.put({walking, at + 1, "←", "waiting"});
    }
    const std::string cause =
        begin == 0           ? "That is the start of the text."
        : begin == position_ ? "The DFA has already read what is before that."
                             : fill("The byte before that, %, is not in the lead-in.",
                                    {quote(byte_label(byte_at(text_, begin - 1)))});
    tell(has_cut()
             ? fill("We walk back over % of the lead-in, to %. %",
                    {counted(candidate - begin, "byte"), figure(begin), cause})
             : fill("That is inside a character, so we go back to %.", {figure(begin)}),
         {begin, std::max(candidate, begin + 1)});
  }

  void read(Span stretch) {
    Dfa& dfa = searcher_.forward_;
    const Search search{.text = text_};
    Progress at = start_at(dfa, search, stretch.begin);
    at = sprint(dfa, text_, at, stretch.end, Dfa::dead);
    at = sprint(dfa, text_, at, text_.size(), Dfa::dead | Dfa::idle);
    if (at.position == text_.size() && !(dfa.facts(at.state) & Dfa::dead)) {
      at.state = dfa.next(at.state, end_of_text);
      if (dfa.facts(at.state) & Dfa::matched) at.end = text_.size();
    }
    if (at.end != nowhere) {
      const bool is_mixed = (dfa.facts(at.state) & Dfa::mixed) != 0;
      match_ = is_mixed ? searcher_.find_begin(search, at.end) : Span{at.begin, at.end};
    }
    show_reading({stretch.begin, at.position});
    position_ = passed_ = at.position;
  }

  void show_reading(Span part) {
    const std::size_t size = part.end - part.begin;
    read_ += size;
    colour(part, "lit");
    std::string words =
        fill("The DFA reads % from %, ", {counted(size, "byte"), figure(part.begin)});
    if (match_) {
      table_.put({reading(), part.begin + 1, "match", "good", size, "✓"});
      words += fill("and finds a match that ends at %.", {figure(match_->end)});
    } else {
      ++false_alarms_;
      table_.put({reading(), part.begin + 1, "false alarm", "bad", size, "✕"});
      words += part.end < text_.size() ? "until it has no thread left. "
                                       : "to the end of the text. ";
      words += "It finds no match, so this was a false alarm.";
    }
    tell(words, part);
  }

  void skip_to(std::size_t end) {
    colour({passed_, end}, "quiet");
    skipped_ += end - std::exchange(passed_, end);
  }

  void colour(Span part, const char* look) {
    for (std::size_t at = part.begin; at < part.end; ++at) {
      table_.put({bytes, at + 1, byte_label(byte_at(text_, at)), look});
    }
  }

  // Puts the bytes from `position` on under their masks. A byte is bad if no bucket that
  // has come so far allows it.
  void test(std::optional<std::size_t> position) {
    std::array<const Mask*, longest_fingerprint> by_offset{};
    for (const Mask& mask : fingerprint()) by_offset[mask.offset] = &mask;
    Buckets left = 0xFF;
    for (std::size_t offset = 0; offset < fingerprint().size(); ++offset) {
      masks_.erase(tested_line_, offset + 1);
      if (!position || *position + offset >= text_.size()) continue;
      const char32_t byte = byte_at(text_, *position + offset);
      const Buckets allowing = left & by_offset[offset]->buckets[byte];
      if (allowing != 0) left = allowing;
      masks_.put(
          {tested_line_, offset + 1, byte_label(byte), allowing != 0 ? "good" : "bad"});
    }
  }

  std::vector<Frame> frames() const {
    const List counts{
        "Bytes", {{figure(skipped_) + " skipped"}, {figure(read_) + " read by the DFA"}}};
    const List found{
        "Found",
        {{counted(candidates_, "candidate")}, {counted(false_alarms_, "false alarm")}}};
    Frame text{.lists = {counts, found, match_list(match_)}};
    Frame masks;
    if (rare_) {
      const List stops{
          "memchr",
          {{counted(misses_ + candidates_, "stop")}, {figure(misses_) + " did not fit"}}};
      text.lists.insert(text.lists.begin() + 1, stops);
      masks.looks["waiting"] = {mask_part(rare_->offset)};
      const std::string byte = byte_label(static_cast<unsigned char>(rare_->byte));
      masks.lists.push_back({"Rarest", {{byte, "waiting"}}});
    }
    if (has_cut())
      masks.lists.push_back({"Lead-in", {{bytes_label(prefilter_->plan_->lead_in)}}});
    // The picture scrolls to this look.
    if (match_) text.looks["accepted"] = {table_.part(bytes, match_->end)};
    return {text, masks};
  }

  // The bytes of `focus` are outlined.
  void tell(const std::string& sentence, Span focus = {}) {
    Step step{sentence, frames()};
    for (std::size_t at = focus.begin; at < std::min(focus.end, text_.size()); ++at) {
      step.frames[0].looks["taken"].push_back(table_.part(bytes, at + 1));
    }
    scene_.add(step);
  }

  // The order matters: a member may be made from those above it.
  const Example& example_;
  std::string_view text_ = example_.text;
  Scene scene_ = scene_for(example_.pattern, text_);
  Engine engine_{example_.pattern, options_of(reduced_options(example_))};
  Searcher searcher_{engine_.machine, {.use_vectors = false}};
  Prefilter* prefilter_ = nullptr;  // the searcher's
  std::optional<RareByte> rare_;
  TablePicture table_{scene_, 0, 20};
  TablePicture masks_{scene_, 1, 34};
  std::size_t tested_line_ = 0;  // of `masks_`
  std::size_t position_ = 0;  // where the DFA stopped
  std::size_t passed_ = 0;  // all before this is skipped or read
  std::optional<Span> match_;
  std::size_t skipped_ = 0;  // in bytes, as is the next
  std::size_t read_ = 0;
  std::size_t misses_ = 0;
  std::size_t candidates_ = 0;
  std::size_t false_alarms_ = 0;
};

}  // namespace

Scene record_prefilter(const Example& example) {
  return PrefilterRecorder(example).record();
}

}  // namespace rx::views
