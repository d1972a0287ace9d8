// Teddy's view: the first block of a text. The tables are the engine's Nibbles. A browser
// has none of the engine's vectors, so here a shuffle is a loop over the lanes.
#include "masks.hpp"
#include "prefilter/nibbles.hpp"

namespace rx::views {
namespace {

class TeddyRecorder {
 public:
  explicit TeddyRecorder(const Example& example) : example_(example) {}

  Scene record() {
    prepare();
    scene_.panels = {
        {"One block"}, {"The tables of the current mask"}, {"The fingerprint"}};
    scene_.legend = {
        "Each line of the block is a vector of 16 lanes. Lane 3 asks whether the "
        "fingerprint fits at position 3.",
        "Buckets are in binary, with a bit for each. A lane that is zero is pale.",
        "Nibbles are in hexadecimal. The high nibble is a byte's first digit, and the "
        "low nibble is its second.",
        "A shuffle gives each lane the entry of a table that its nibble points to."};
    draw_tables();
    tell(
        fill("The fingerprint has %. Teddy tests it at 16 positions at once, one in each "
             "lane.",
             {counted(masks_.size(), "mask")}));
    Lanes all;
    all.fill(0xFF);
    for (const Mask& mask : masks_) all = both(all, test(Nibbles(mask)));
    conclude(all);
    block_.paint();
    tables_.paint();
    fingerprint_.paint();
    return std::move(scene_);
  }

 private:
  static constexpr std::size_t width = 16;
  using Lanes = std::array<std::uint8_t, width>;
  using Parts = std::vector<std::string>;

  // Of the block. From `results` on, each mask has a line, and then comes their AND.
  enum Line : std::uint8_t {
    numbers,
    text,
    loaded,
    low_nibbles,
    low_shuffle,
    high_nibbles,
    high_shuffle,
    results
  };

  // One half of each byte, and where it is shown.
  struct Half {
    const char* name;
    unsigned shift;
    Line nibble_line;
    Line shuffle_line;
    std::size_t table_line;
  };
  static constexpr Half low{"low", 0, low_nibbles, low_shuffle, 1};
  static constexpr Half high{"high", 4, high_nibbles, high_shuffle, 2};

  std::size_t reach() const { return width + masks_.size() - 1; }

  void prepare() {
    const Machine& machine = engine_.machine;
    if (!machine.has_epsilons)
      masks_ = fingerprint_of(machine, first_transitions(machine));
    if (masks_.empty()) decline_fingerprint(machine);
    used_ = buckets_of(masks_);
    if (example_.text.size() >= reach()) return;
    decline(fill(
        "the text is too short for Teddy: with %, a block of 16 lanes needs % "
        "bytes, and the text has %",
        {counted(masks_.size(), "mask"), figure(reach()), figure(example_.text.size())}));
  }

  static std::string digit(std::size_t nibble) { return {"0123456789ABCDEF"[nibble]}; }

  void draw_tables() {
    block_.name_lines(numbers, {"lane", "text", "", "low nibble", "low shuffle",
                                "high nibble", "high shuffle"});
    for (const Mask& mask : masks_) {
      block_.name_lines(results + mask.offset, {"mask " + figure(mask.offset)});
    }
    block_.name_lines(results + masks_.size(), {"all masks"});
    tables_.name_lines(0, {"nibble", "low table", "high table"});
    for (std::size_t lane = 0; lane < width; ++lane) {
      block_.draw({numbers, lane + 1, figure(lane), "ruler"});
      tables_.draw({0, lane + 1, digit(lane), "ruler"});
    }
    for (std::size_t line = loaded; line <= results + masks_.size(); ++line) {
      for (std::size_t lane = 0; lane < width; ++lane) {
        block_.draw({line, lane + 1, "", "unknown"});
      }
    }
    for (std::size_t at = 0; at < reach(); ++at) {
      block_.put({text, at + 1, byte_label(byte_at(example_.text, at))});
    }
    draw_masks(masks_, fingerprint_);
    show_tables(Nibbles(masks_[0]));
  }

  Cell buckets_cell(std::size_t line, std::size_t lane, unsigned buckets,
                    const char* look = "lit") const {
    return {line, lane + 1, binary(buckets, used_), buckets != 0 ? look : "quiet"};
  }

  void show_tables(const Nibbles& mask) {
    offset_ = mask.offset;
    block_.put({loaded, 0, "bytes from " + figure(offset_), "heading"});
    for (std::size_t nibble = 0; nibble < width; ++nibble) {
      tables_.put(buckets_cell(low.table_line, nibble, mask.low[nibble]));
      tables_.put(buckets_cell(high.table_line, nibble, mask.high[nibble]));
    }
  }

  // For each lane, the buckets that `mask` allows. The first mask takes smaller steps.
  Lanes test(const Nibbles& mask) {
    show_tables(mask);
    const Lanes bytes = load(mask.offset);
    const Lanes by_low = look_up(bytes, low, mask.low);
    const Lanes allowed = both(by_low, look_up(bytes, high, mask.high));
    tell(fill("An AND of the two shuffles keeps the buckets that allow both nibbles. "
              "Mask % leaves %.",
              {figure(offset_), lanes_left(allowed)}),
         show(results + offset_, allowed, "waiting"));
    return allowed;
  }

  Lanes load(std::size_t offset) {
    Lanes bytes{};
    Parts parts;
    for (std::size_t lane = 0; lane < width; ++lane) {
      for (std::size_t line = loaded; line < results; ++line)
        block_.erase(line, lane + 1);
      bytes[lane] = static_cast<std::uint8_t>(example_.text[offset + lane]);
      parts.push_back(block_.put({loaded, lane + 1, drawing::hexadecimal(bytes[lane])}));
      parts.push_back(block_.part(text, offset + lane + 1));
    }
    tell(
        offset == 0
            ? "For mask 0, we load 16 bytes into a vector. They are shown in hexadecimal."
            : fill("Mask % has tables of its own. We load the 16 bytes from position %, "
                   "so each lane gets the next byte of the text.",
                   {figure(offset), figure(offset)}),
        parts);
    return bytes;
  }

  Lanes look_up(const Lanes& bytes, const Half& half, const Lanes& table) {
    Lanes nibbles{};
    Lanes shuffled{};
    Parts parts;
    for (std::size_t lane = 0; lane < width; ++lane) {
      nibbles[lane] = (bytes[lane] >> half.shift) & 15;
      shuffled[lane] = table[nibbles[lane]];
      parts.push_back(block_.put({half.nibble_line, lane + 1, digit(nibbles[lane])}));
    }
    if (offset_ == 0) {
      tell(fill("We keep the % nibble of each byte, which is its % digit.",
                {half.name, half.shift == 0 ? "second" : "first"}),
           parts);
    }
    if (offset_ == 0 && half.shift == 0) {
      shuffle_slowly(nibbles, shuffled);
      return shuffled;
    }
    Parts entries;
    for (const std::uint8_t nibble : nibbles) {
      entries.push_back(tables_.part(half.table_line, nibble + 1U));
    }
    tell(fill("One shuffle looks up all 16 % nibbles in the % table of mask %.",
              {half.name, half.name, figure(offset_)}),
         show(half.shuffle_line, shuffled, "lit"), entries);
    return shuffled;
  }

  void shuffle_slowly(const Lanes& nibbles, const Lanes& shuffled) {
    for (std::size_t lane = 0; lane < width; ++lane) {
      const std::string nibble = quote(digit(nibbles[lane]));
      std::string words = fill(
          "Lane % has the nibble %, so it gets entry % of the low table, which is %.",
          {figure(lane), nibble, nibble, quote(binary(shuffled[lane], used_))});
      if (lane == 0) words.insert(0, "We follow the first shuffle lane by lane. ");
      if (lane == width - 1) words += " A processor does all 16 in one instruction.";
      tell(words,
           {block_.put(buckets_cell(low_shuffle, lane, shuffled[lane])),
            block_.part(low_nibbles, lane + 1)},
           {tables_.part(low.table_line, nibbles[lane] + 1U)});
    }
  }

  static Lanes both(Lanes left, const Lanes& right) {
    for (std::size_t lane = 0; lane < width; ++lane) left[lane] &= right[lane];
    return left;
  }

  Parts show(std::size_t line, const Lanes& lanes, const char* look) {
    Parts parts;
    for (std::size_t lane = 0; lane < width; ++lane) {
      parts.push_back(block_.put(buckets_cell(line, lane, lanes[lane], look)));
    }
    return parts;
  }

  static std::string lanes_left(const Lanes& lanes) {
    std::vector<std::string> left;
    for (std::size_t lane = 0; lane < width; ++lane) {
      if (lanes[lane] != 0) left.push_back(figure(lane));
    }
    if (left.empty()) return "no lane";
    return (left.size() == 1 ? "lane " : "lanes ") + listed(left);
  }

  void conclude(const Lanes& all) {
    const std::size_t line = results + masks_.size();
    tell(fill("An AND of all the masks keeps a bucket only if every mask allows it. "
              "That leaves %.",
              {lanes_left(all)}),
         show(line, all, "good"));
    std::size_t lane = 0;
    while (lane < width && all[lane] == 0) ++lane;
    check(lane);
    if (lane == width) {
      return tell(
          "Every lane is zero, so no match begins in this block. Teddy goes on "
          "from position 16.");
    }
    Parts parts = {block_.part(line, lane + 1)};
    for (std::size_t at = lane; at < lane + masks_.size(); ++at) {
      parts.push_back(
          block_.put({text, at + 1, byte_label(byte_at(example_.text, at)), "good"}));
    }
    std::string words = fill(
        "Lane % is the first that is not zero: it has %. So position % is a candidate.",
        {figure(lane), quote(binary(all[lane], used_)), figure(lane)});
    if (!fits(masks_, example_.text, lane))
      words += " It is a false alarm: the tables let in more bytes than their masks.";
    tell(words, parts);
  }

  // Where there are vectors, as when the book is built, the real Teddy must agree.
  void check([[maybe_unused]] std::size_t lane) const {
#ifdef RX_VECTOR_CODE
    if (!has_vectors()) return;
    const Teddy<Nibbles> teddy(masks_);
    std::string block(example_.text);
    block.resize(teddy.reach());  // Its vectors may have more lanes than ours.
    if (std::min(teddy.find(block, 0), width) != lane)
      throw std::logic_error("the view and the engine's Teddy disagree");
#endif
  }

  // `parts` of the block and `entries` of the tables are outlined.
  void tell(const std::string& sentence, const Parts& parts = {},
            const Parts& entries = {}) {
    scene_.add(
        {sentence,
         {{.looks = {{"taken", parts}}},
          {.looks = {{"taken", entries}}, .lists = {{"Mask", {{figure(offset_)}}}}},
          {.looks = {{"taken", {mask_part(offset_)}}}}}});
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  Engine engine_{example_.pattern, options_of(reduced_options(example_))};
  Fingerprint masks_;  // in order of offset
  unsigned used_ = 0;  // the buckets
  std::size_t offset_ = 0;  // of the current mask
  TablePicture block_{scene_, 0, 26};
  TablePicture tables_{scene_, 1, 26};
  TablePicture fingerprint_{scene_, 2, 34};
};

}  // namespace

Scene record_teddy(const Example& example) {
  return TeddyRecorder(example).record();
}

}  // namespace rx::views
