#include "prover/tableau/world_search.h"

#include <algorithm>
#include <array>

namespace margay::tableau {

const Clause* WorldSearch::refute(Term actual_world) {
  std::vector<Bit> demanded;
  absl::flat_hash_map<Bit, const Clause*> units;
  for (const auto& [bit, unit] : rules_.actual) {
    if (units.contains(bit ^ 1)) {
      const std::array<Premise, 2> chain = {{{units[bit ^ 1]}, {unit}}};
      return clauses_.derive({}, {.rule = Rule::kResolve, .premises = chain});
    }
    if (units.try_emplace(bit, unit).second) demanded.push_back(bit);
  }
  size_t leans_on = kNoDepth;
  const Clause* denial = refute_world(demanded, 0, leans_on);
  if (denial == nullptr || denial->empty()) return denial;
  std::vector<Premise> chain;
  for (const Literal& literal : denial->literals()) {
    chain.push_back({units.at(solver_.bit_of(literal.negated()))});
  }
  chain.push_back({denial, {&actual_world, 1}});
  return clauses_.derive({}, {.rule = Rule::kResolve, .premises = chain});
}

const WorldSearch::World* WorldSearch::world_that_meets(const std::vector<Bit>& demanded) {
  if (demanded.empty()) return provisional_.empty() ? nullptr : provisional_.back();
  const Bit rarest = std::ranges::min(demanded, {}, [&](Bit b) { return worlds_with_[b].size(); });
  std::vector<const World*>& candidates = worlds_with_[rarest];
  std::erase_if(candidates, [](const World* world) { return world->is_withdrawn; });
  const auto found = std::find_if(candidates.rbegin(), candidates.rend(), [&](const World* world) {
    return std::ranges::all_of(
        demanded, [&](Bit bit) { return std::ranges::binary_search(world->truths, bit); });
  });
  return found == candidates.rend() ? nullptr : *found;
}

const Clause* WorldSearch::refute_world(const std::vector<Bit>& demanded, size_t depth,
                                        size_t& leans_on) {
  if (const World* known = world_that_meets(demanded)) {
    leans_on = std::min(leans_on, known->leans_on);
    return nullptr;
  }
  while (true) {
    if (const Clause* denial = solver_.refute(demanded)) return denial;
    const std::vector<Bit> truths = solver_.truths();
    const size_t older = provisional_.size();
    World& world = worlds_.emplace_back(World{truths, depth});
    std::ranges::sort(world.truths);
    provisional_.push_back(&world);
    for (const Bit bit : truths) worlds_with_[bit].push_back(&world);

    size_t needed = kNoDepth;
    const Clause* lemma = refute_successors(truths, depth, needed);
    // The worlds that are still provisional since this one share its fate.
    if (needed >= depth) needed = kNoDepth;
    for (size_t i = older; i < provisional_.size(); ++i) {
      provisional_[i]->leans_on = needed;
      provisional_[i]->is_withdrawn = lemma != nullptr;
      if (lemma != nullptr) provisional_[i]->truths = std::vector<Bit>();
    }
    if (lemma != nullptr || needed == kNoDepth) provisional_.resize(older);
    if (lemma == nullptr) {
      leans_on = std::min(leans_on, needed);
      return nullptr;
    }
    solver_.add_lemma(lemma);
  }
}

const Clause* WorldSearch::refute_successors(const std::vector<Bit>& truths, size_t depth,
                                             size_t& leans_on) {
  absl::flat_hash_map<Term, std::vector<Demand>> of_boxes;  // By relation.
  for (const Bit trigger : truths) {
    const auto boxes = rules_.boxes.find(trigger);
    if (boxes == rules_.boxes.end()) continue;
    for (const Transfer& box : boxes->second) {
      if (box.target) of_boxes[box.relation].push_back({*box.target, trigger, box.clause});
    }
  }
  // The latest diamonds go first: they rest on decisions, and are the likeliest to fail.
  for (auto trigger = truths.rbegin(); trigger != truths.rend(); ++trigger) {
    const auto found = rules_.diamonds.find(*trigger);
    if (found == rules_.diamonds.end()) continue;
    const Diamond& diamond = found->second;
    std::vector<Demand> demands = of_boxes[diamond.relation];
    if (diamond.target)
      demands.insert(demands.begin(), {*diamond.target, *trigger, diamond.clause});
    std::vector<Bit> demanded;
    for (const Demand& demand : demands) demanded.push_back(demand.target);
    std::ranges::sort(demanded);
    demanded.erase(std::unique(demanded.begin(), demanded.end()), demanded.end());

    const auto clash =
        std::ranges::adjacent_find(demanded, [](Bit a, Bit b) { return (a ^ 1) == b; });
    if (clash != demanded.end())
      return lemma_against(*trigger, demands, {clash[0], clash[1]}, nullptr);
    if (const Clause* denial = refute_world(demanded, depth + 1, leans_on)) {
      std::vector<Bit> culprits;
      for (const Literal& l : denial->literals()) culprits.push_back(solver_.bit_of(l.negated()));
      return lemma_against(*trigger, demands, culprits, denial);
    }
  }
  return nullptr;
}

// The `culprits` among the demands contradict each other, or else `denial`.
const Clause* WorldSearch::lemma_against(Bit trigger, const std::vector<Demand>& demands,
                                         const std::vector<Bit>& culprits, const Clause* denial) {
  const Diamond& diamond = rules_.diamonds.at(trigger);
  const std::array<Term, 2> along = {nullptr, diamond.successor};
  std::vector<Premise> chain = {{diamond.step}};
  LiteralList literals = {solver_.literal_of(trigger ^ 1)};
  for (const Bit culprit : culprits) {
    const Demand& demand = *std::ranges::find(demands, culprit, &Demand::target);
    chain.push_back({demand.clause, along});
    const Literal literal = solver_.literal_of(demand.trigger ^ 1);
    if (std::ranges::count(literals, literal) == 0) literals.push_back(literal);
  }
  if (denial != nullptr) chain.push_back({denial, {&diamond.successor, 1}});
  return clauses_.derive(literals, {.rule = Rule::kResolve, .premises = chain});
}

}  // namespace margay::tableau
