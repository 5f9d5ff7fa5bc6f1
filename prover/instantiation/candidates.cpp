#include "prover/instantiation/candidates.h"

#include <algorithm>

#include "prover/instantiation/witnesses.h"

namespace margay::instantiation {
namespace {

// For one clause and one model.
constexpr int64_t kStepsPerTrigger = 4000;
constexpr int kMostTuples = 300;
constexpr int kMostWitnessSearches = 12;
constexpr size_t kMostPartialTriggers = 2;
constexpr int kGenerationCost = 10;

}  // namespace

Candidates::Candidates(const ground::GroundSolver& solver, const std::vector<int>& generations,
                       const Strategy& strategy)
    : algebra_(solver.algebra()),
      strategy_(strategy),
      generations_(generations),
      model_(solver),
      assignment_(model_, algebra_),
      matching_(model_, algebra_, assignment_, generations) {}

// False if the clause is true whatever its variables are.
bool Candidates::begin(QuantifiedClause& source) {
  source_ = &source;
  assignment_.reset(source.clause->variable_bound());
  tuples_left_ = kMostTuples + 2 * static_cast<int>(source.instances.size());
  witnesses_left_ = kMostWitnessSearches;
  return is_promising();
}

bool Candidates::is_promising() {
  for (uint32_t i = 0; i < source_->clause->size(); ++i) {
    const Literal& literal = (*source_->clause)[i];
    if (!assignment_.binds_all_of(literal.left) ||
        (literal.is_equation() && !assignment_.binds_all_of(literal.right)))
      continue;
    const Truth least = i == source_->guard ? Truth::kFalse
                        : tolerates_truth_  ? Truth::kHappensToBeTrue
                                            : Truth::kUnknown;
    if (assignment_.truth_of(literal) < least) return false;
  }
  return true;
}

void Candidates::match(QuantifiedClause& source) {
  tolerates_truth_ = strategy_.satisfied_cost > 0;
  if (!begin(source)) return;
  for (const TermList& trigger : source.triggers) {
    matching_.for_each_match(
        trigger, kStepsPerTrigger + 4 * static_cast<int64_t>(source.instances.size()),
        [&] { return is_promising(); }, [&](int generation) { complete(generation, 0); });
  }
}

// Gives values to the variables that the trigger has left open.
void Candidates::complete(int generation, int surcharge) {
  TermList others;
  bool has_numbers = false;
  for (Term variable : source_->variables) {
    if (assignment_.binds_all_of(variable)) continue;
    const bool is_number = algebra_.terms().is_number(variable);
    has_numbers |= is_number;
    if (!is_number) others.push_back(variable);
  }
  if (others.empty()) {
    has_numbers ? try_witnesses(generation, surcharge)
                : static_cast<void>(consider(generation, surcharge));
    return;
  }
  if (!is_promising()) return;
  size_t most_ranks = 0;
  for (Term variable : others)
    most_ranks += std::max<size_t>(domain_of(variable->type).size(), 1) - 1;
  for (size_t ranks = 0; ranks <= most_ranks && tuples_left_ > 0; ++ranks)
    try_terms(others, ranks, generation, surcharge + strategy_.guess_cost / 2, has_numbers);
}

void Candidates::enumerate(QuantifiedClause& source) {
  tolerates_truth_ = false;
  if (!begin(source)) return;
  if (std::ranges::any_of(source.variables,
                          [&](Term variable) { return algebra_.terms().is_number(variable); })) {
    witnesses_left_ = 2;
    complete(0, strategy_.guess_cost);
    for (size_t i = 0;
         i < std::min(source.patterns.size(), kMostPartialTriggers) && source.variables.size() > 1;
         ++i) {
      witnesses_left_ = 2;
      matching_.for_each_match(
          {&source.patterns[i], 1}, kMostTuples, [] { return true; },
          [&](int generation) { complete(generation, strategy_.guess_cost); });
    }
    begin(source);
  }
  size_t most_ranks = 0;
  for (Term variable : source.variables)
    most_ranks += std::max<size_t>(domain_of(variable->type).size(), 1) - 1;
  for (size_t ranks = 0; ranks <= most_ranks && tuples_left_ > 0; ++ranks)
    try_terms(source.variables, ranks, 0, strategy_.guess_cost + static_cast<int>(ranks) / 4,
              false);
}

// The tuples whose places in their domains add up to `ranks_left`.
void Candidates::try_terms(TermSpan variables, size_t ranks_left, int generation, int surcharge,
                           bool solves) {
  if (variables.empty()) {
    solves ? try_witnesses(generation, surcharge)
           : static_cast<void>(consider(generation, surcharge));
    return;
  }
  const std::vector<Node>& domain = domain_of(variables[0]->type);
  for (size_t rank = variables.size() == 1 ? ranks_left : 0;
       rank <= ranks_left && rank < domain.size() && tuples_left_ > 0; ++rank) {
    --tuples_left_;
    assignment_.bind(variables[0], model_.closure().term(domain[rank]));
    if (variables.size() == 1 || is_promising())
      try_terms(variables.subspan(1), ranks_left - rank,
                std::max(generation, generations_[domain[rank]]), surcharge, solves);
    assignment_.unbind(variables[0]);
  }
}

void Candidates::try_witnesses(int generation, int surcharge) {
  if (witnesses_left_ == 0 || !is_promising()) return;
  --witnesses_left_;
  const TermList bound = assignment_.terms();
  // Numerals alone could be tried for ever, so they cost more each time.
  int repetition = 0;
  for (const TermList& values :
       numeric_witnesses(algebra_, *source_->clause, assignment_, model_)) {
    for (Term variable : source_->variables) assignment_.bind(variable, values[variable->index]);
    consider(generation, surcharge + repetition + static_cast<int>(source_->instances.size()));
    const bool rules_model_out = std::ranges::all_of(
        source_->clause->literals(),
        [&](const Literal& literal) { return assignment_.truth_of(literal) == Truth::kFalse; });
    if (rules_model_out) break;
    ++repetition;
  }
  for (Term variable : source_->variables) {
    if (bound[variable->index] == nullptr) assignment_.unbind(variable);
  }
}

// Two instances with one key say the same of this model.
Candidates::Key Candidates::key_of(TermSpan values) {
  Key key;
  for (Term variable : source_->variables) {
    Term term = values[variable->index];
    const std::optional<Node> node = model_.closure().find(term);
    key.push_back(node ? model_.closure().root(*node) : uint64_t{term->id} << 32);
  }
  return key;
}

bool Candidates::consider(int generation, int surcharge) {
  const auto [seen, is_first] = seen_.try_emplace(source_);
  if (is_first) {
    for (const TermList& values : source_->instances) seen->second.insert(key_of(values));
  }
  if (!seen->second.insert(key_of(assignment_.terms())).second) return false;
  assignment_.take_new_terms();
  int open = 0;
  bool happens_to_be_true = false;
  for (uint32_t i = 0; i < source_->clause->size(); ++i) {
    const Truth truth = assignment_.truth_of((*source_->clause)[i]);
    if (truth == Truth::kTrue || (i == source_->guard && truth != Truth::kFalse)) return false;
    happens_to_be_true |= truth == Truth::kHappensToBeTrue;
    open += truth == Truth::kFalse ? 0 : 1;
  }
  if (happens_to_be_true && !tolerates_truth_) return false;
  const int new_terms = assignment_.take_new_terms();
  // A definition only spells out what an earlier instance said.
  generation = std::max(generation, source_->generation) + (source_->guard ? 0 : 1);
  const int cost = kGenerationCost * generation + strategy_.new_term_cost * new_terms + open +
                   (happens_to_be_true ? strategy_.satisfied_cost : 0) + surcharge;
  found_.push_back({source_, assignment_.terms(), generation, cost, open == 0});
  return true;
}

// One term for each value, the earliest first.
const std::vector<Node>& Candidates::domain_of(Type type) {
  if (domains_.empty()) {
    std::vector<Node> nodes = model_.nodes();
    std::ranges::stable_sort(nodes, {}, [&](Node node) {
      return std::pair(generations_[node], model_.closure().term(node)->size);
    });
    nodes.insert(nodes.begin(), {CongruenceClosure::kTrue, CongruenceClosure::kFalse});
    absl::flat_hash_set<std::pair<Type, Value>> taken;
    for (const Node node : nodes) {
      Type own = model_.closure().term(node)->type;
      if (model_.value(node) != kNoValue && taken.emplace(own, model_.value(node)).second)
        domains_[own].push_back(node);
    }
  }
  return domains_[type];
}

}  // namespace margay::instantiation
