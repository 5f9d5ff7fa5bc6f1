#include "prover/tableau/world_search.h"

#include <algorithm>
#include <array>

namespace margay::tableau {

WorldSearch::WorldSearch(Clauses& clauses, WorldSolver& solver, const ModalClauses& rules)
    : clauses_(clauses), solver_(solver), rules_(rules) {
  worlds_with_.try_emplace(std::nullopt);
  for (const auto& [trigger, diamond] : rules.diamonds) worlds_with_.try_emplace(diamond.target);
}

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

const WorldSearch::World* WorldSearch::world_that_meets(std::optional<Bit> target,
                                                        const BitSet& others) {
  std::vector<const World*>& candidates = worlds_with_.at(target);
  std::erase_if(candidates, [](const World* world) { return world->is_withdrawn; });
  // The latest is the deepest, and leaning on it ties the fewest worlds together.
  const auto found = std::find_if(candidates.rbegin(), candidates.rend(), [&](const World* world) {
    return world->truths.includes(others);
  });
  return found == candidates.rend() ? nullptr : *found;
}

const Clause* WorldSearch::refute_world(const std::vector<Bit>& demanded, size_t depth,
                                        size_t& leans_on) {
  while (true) {
    if (const Clause* denial = solver_.refute(demanded)) return denial;
    const std::vector<Bit> truths = solver_.truths();
    const size_t older = provisional_.size();
    World& world = worlds_.emplace_back(World{{}, depth});
    provisional_.push_back(&world);
    worlds_with_.at(std::nullopt).push_back(&world);
    for (const Bit bit : truths) {
      world.truths.insert(bit);
      const auto list = worlds_with_.find(std::optional(bit));
      if (list != worlds_with_.end()) list->second.push_back(&world);
    }

    size_t needed = kNoDepth;
    const Clause* lemma = refute_successors(truths, depth, needed);
    // The worlds that are still provisional since this one share its fate.
    if (needed >= depth) needed = kNoDepth;
    for (size_t i = older; i < provisional_.size(); ++i) {
      provisional_[i]->leans_on = needed;
      provisional_[i]->is_withdrawn = lemma != nullptr;
      if (lemma != nullptr) provisional_[i]->truths = BitSet();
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
  absl::flat_hash_map<Term, Demands> of_boxes;  // By relation.
  for (const Bit trigger : truths) {
    const auto boxes = rules_.boxes.find(trigger);
    if (boxes == rules_.boxes.end()) continue;
    for (const Transfer& box : boxes->second) {
      Demands& demands = of_boxes[box.relation];
      if (!box.target || !demands.targets.insert(*box.target)) continue;
      demands.list.push_back({*box.target, trigger, box.clause});
      if (demands.targets.contains(*box.target ^ 1)) demands.clash = box.target;
    }
  }
  // The latest diamonds go first: they rest on decisions, and are the likeliest to fail.
  for (auto trigger = truths.rbegin(); trigger != truths.rend(); ++trigger) {
    const auto diamond = rules_.diamonds.find(*trigger);
    if (diamond == rules_.diamonds.end()) continue;
    const Demands& demands = of_boxes[diamond->second.relation];
    if (const Clause* lemma = refute_successor(*trigger, demands, depth, leans_on)) return lemma;
  }
  return nullptr;
}

const Clause* WorldSearch::refute_successor(Bit trigger, const Demands& of_boxes, size_t depth,
                                            size_t& leans_on) {
  const std::optional<Bit> target = rules_.diamonds.at(trigger).target;
  const std::optional<Bit> clash =
      target && of_boxes.targets.contains(*target ^ 1) ? target : of_boxes.clash;
  if (clash) return lemma_against(trigger, of_boxes, {*clash, *clash ^ 1}, nullptr);
  if (const World* known = world_that_meets(target, of_boxes.targets)) {
    leans_on = std::min(leans_on, known->leans_on);
    return nullptr;
  }
  std::vector<Bit> demanded;
  for (const Demand& demand : of_boxes.list) demanded.push_back(demand.target);
  if (target) demanded.push_back(*target);
  const Clause* denial = refute_world(demanded, depth + 1, leans_on);
  if (denial == nullptr) return nullptr;
  std::vector<Bit> culprits;
  for (const Literal& literal : denial->literals()) {
    culprits.push_back(solver_.bit_of(literal.negated()));
  }
  return lemma_against(trigger, of_boxes, culprits, denial);
}

// The `culprits` among the demands contradict each other, or else `denial`.
const Clause* WorldSearch::lemma_against(Bit trigger, const Demands& of_boxes,
                                         const std::vector<Bit>& culprits, const Clause* denial) {
  const Diamond& diamond = rules_.diamonds.at(trigger);
  const std::array<Term, 2> along = {nullptr, diamond.successor};
  std::vector<Premise> chain = {{diamond.step}};
  LiteralList literals = {solver_.literal_of(trigger ^ 1)};
  for (const Bit culprit : culprits) {
    const Demand demand = culprit == diamond.target
                              ? Demand{culprit, trigger, diamond.clause}
                              : *std::ranges::find(of_boxes.list, culprit, &Demand::target);
    chain.push_back({demand.clause, along});
    const Literal literal = solver_.literal_of(demand.trigger ^ 1);
    if (std::ranges::count(literals, literal) == 0) literals.push_back(literal);
  }
  if (denial != nullptr) chain.push_back({denial, {&diamond.successor, 1}});
  return clauses_.derive(literals, {.rule = Rule::kResolve, .premises = chain});
}

}  // namespace margay::tableau
