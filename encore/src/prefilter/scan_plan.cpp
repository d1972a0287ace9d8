#include "prefilter/scan_plan.hpp"

#include <algorithm>
#include <numeric>

#include "prefilter/spelling.hpp"

namespace rx {
namespace {

// Rough costs in processor cycles: of one probe for one byte, of a step, and of a stop.
constexpr double probe_cost = 0.05;
constexpr double byte_cost = 5;
constexpr double stop_cost = 200;

// By byte: how much of the text it makes up.
using Shares = std::array<double, 256>;

// Counts bytes spread over `sample`. It may be one short line, so the count begins from a
// guess at ordinary text.
Shares shares_in(std::string_view sample) {
  constexpr double guessed = 100;  // The guess weighs as much as this many bytes.
  Shares shares;
  for (unsigned byte = 0; byte < 256; ++byte) {
    const bool common = byte == ' ' || byte >= 0xC0;
    const bool lower = (byte >= 'a' && byte <= 'z') || byte >= 0x80;
    shares[byte] = guessed * (common ? 0.15 : lower ? 0.025 : 0.003);
  }
  double total = guessed;
  for (std::size_t at = 0; at < sample.size(); at += sample.size() / 4096 | 1, ++total) {
    ++shares[static_cast<unsigned char>(sample[at])];
  }
  for (double& share : shares) share /= total;
  return shares;
}

// For each lane, the share of positions that pass.
using Rates = std::array<double, 8>;

Rates rates_of(const Probe& probe, const Shares& shares) {
  Rates rates{};
  for (unsigned byte = 0; byte < 256; ++byte) {
    const Lanes lanes = probe.test(byte);
    for (unsigned lane = 0; lanes >> lane != 0; ++lane) {
      if (lanes >> lane & 1) rates[lane] = std::min(0.95, rates[lane] + shares[byte]);
    }
  }
  return rates;
}

// Notes the rarest byte that is the only one to pass some probe, if it is rare at all.
void choose_landmark(const std::vector<Probe>& offered, const Shares& shares,
                     ScanPlan& plan) {
  double rarest = 0.005;
  for (const Probe& probe : offered) {
    std::vector<unsigned char> passing;
    for (unsigned byte = 0; byte < 256; ++byte) {
      if (probe.test(byte) != 0) passing.push_back(byte);
    }
    if (passing.size() != 1 || shares[passing[0]] >= rarest) continue;
    rarest = shares[passing[0]];
    plan.landmark = Landmark{static_cast<char>(passing[0]), probe.offset};
  }
}

// Adds the probe that saves the most stops, for as long as that pays for the probe.
void choose_probes(const std::vector<Probe>& offered, const Shares& shares,
                   double cost_of_stop, ScanPlan& plan) {
  std::vector<Rates> rates(offered.size());
  for (const Probe& probe : offered) rates[probe.offset] = rates_of(probe, shares);
  Rates passing;
  passing.fill(1);
  const auto rate_with = [&](const Rates& probe) {
    return std::inner_product(passing.begin(), passing.end(), probe.begin(), 0.0);
  };
  plan.cost = 8 * cost_of_stop;
  while (plan.probes.size() < offered.size()) {
    const auto best = std::min_element(
        rates.begin(), rates.end(),
        [&](const Rates& a, const Rates& b) { return rate_with(a) < rate_with(b); });
    const double cost =
        rate_with(*best) * cost_of_stop + double(plan.probes.size() + 1) * probe_cost;
    if (cost >= plan.cost) break;
    plan.cost = cost;
    plan.probes.push_back(offered[best - rates.begin()]);
    for (std::size_t lane = 0; lane < 8; ++lane) passing[lane] *= (*best)[lane];
    best->fill(1);  // A second time, it would rule out nothing more.
  }
  std::sort(plan.probes.begin(), plan.probes.end(),
            [](const Probe& a, const Probe& b) { return a.offset < b.offset; });
  choose_landmark(offered, shares, plan);
}

// For each state, the fewest characters that lead from it to accepting.
std::vector<std::size_t> distances_to_accept(const Machine& machine) {
  std::vector<std::vector<StateId>> sources(machine.states.size());
  std::vector<std::size_t> distances(machine.states.size(), std::string_view::npos);
  std::vector<StateId> queue;
  for (StateId state = 0; state < machine.states.size(); ++state) {
    for (const Transition& way : machine.states[state].transitions) {
      if (way.accepts()) distances[state] = 0;
      if (!way.accepts()) sources[way.target].push_back(state);
    }
    if (distances[state] == 0) queue.push_back(state);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const StateId source : sources[queue[next]]) {
      if (distances[source] != std::string_view::npos) continue;
      distances[source] = distances[queue[next]] + 1;
      queue.push_back(source);
    }
  }
  return distances;
}

// Above ASCII we do not tell bytes apart: a longer lead-in is safe.
void add_to_lead_in(const CharSet& set, ScanPlan& plan) {
  for (const Range range : set.ranges()) {
    const char32_t last = range.last < 0x80 ? range.last : 0xFF;
    std::fill(&plan.lead_in[std::min<char32_t>(range.first, 0x80)],
              &plan.lead_in[last] + 1, true);
    if (last == 0xFF) break;
  }
}

// A character brings a path at most one nearer to accepting, so every match has a first
// transition from `distance` to one less. We probe from there. The rest leads in.
ScanPlan plan_at(const Machine& machine, const Shares& shares,
                 const std::vector<std::size_t>& distances, std::size_t distance,
                 std::size_t& budget) {
  ScanPlan plan;
  std::vector<const Transition*> crossing;
  for (StateId state = 0; state < machine.states.size(); ++state) {
    if (distances[state] < distance) continue;
    for (const Transition& way : machine.states[state].transitions) {
      if (distances[way.target] < distance) {
        crossing.push_back(&way);
      } else {
        add_to_lead_in(*way.set, plan);
      }
      budget -= std::min<std::size_t>(budget, 1);
    }
  }
  // Each stop now means reading the lead-in twice, back and then forward again.
  const double share =
      std::inner_product(shares.begin(), shares.end(), plan.lead_in.begin(), 0.0);
  const double lead_in_length = 1 / std::max(0.01, 1 - share);
  choose_probes(probes_after(machine, crossing, budget), shares,
                stop_cost + byte_cost * lead_in_length, plan);
  return plan;
}

}  // namespace

ScanPlan plan_scan(const Machine& machine, std::string_view sample) {
  if (machine.has_epsilons) return {};
  const Shares shares = shares_in(sample);
  std::size_t budget = 100'000;
  std::vector<const Transition*> first;
  for (const Transition& way : machine.states[machine.start].transitions) {
    first.push_back(&way);
  }
  ScanPlan best;
  choose_probes(probes_after(machine, first, budget), shares, stop_cost, best);

  // If the start of a match is not rare, something further in may be.
  const std::vector<std::size_t> distances = distances_to_accept(machine);
  const std::size_t shortest = distances[machine.start];
  for (std::size_t skipped = 0; skipped < shortest && skipped < 32; ++skipped) {
    if (best.cost < 5 * probe_cost || budget == 0) break;
    ScanPlan plan = plan_at(machine, shares, distances, shortest - skipped, budget);
    if (!plan.probes.empty() && plan.cost < best.cost) best = std::move(plan);
  }
  return best;
}

}  // namespace rx
