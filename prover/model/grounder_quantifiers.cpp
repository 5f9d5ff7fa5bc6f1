// Which quantifiers are written out and which are postponed. An existential is the negation of a
// universal throughout, so "holds" always means that no instance fails.
#include <utility>

#include "prover/model/grounder.h"

namespace margay::finder {
namespace {

// A counterexample yields one instance, so elements are written out for much longer than functions,
// of which a few instances usually say all that the others would.
constexpr uint64_t kMostInstancesOverElements = 100'000;
constexpr uint64_t kMostInstancesOverFunctions = 64;

Type bound_type(Term quantified) { return quantified->argument(0)->type->domain(); }

}  // namespace

Bit Grounder::universal(Term quantified, Trust trust) {
  Block block = block_to_postpone(quantified, trust);
  return block.variables.empty() ? write_out(quantified, trust) : postpone(std::move(block), trust);
}

// It has no variables if the first had better be written out.
Block Grounder::block_to_postpone(Term quantified, Trust trust) {
  const bool over_functions = bound_type(quantified)->is_arrow();
  Block block{.formula = quantified};
  size_t length = 0;
  uint64_t instances = 1;
  for (Term rest = quantified; rest->is(quantified->logic);) {
    Type type = bound_type(rest);
    if (type->is_arrow() && !over_functions) break;
    rest = setting_.terms.body_of(rest->argument(0));
    block.variables.push_back(type);
    if (type->is_arrow() != over_functions) continue;
    instances = Domains::product(instances, setting_.domains.count(type));
    length = block.variables.size();
    block.body = rest;
  }
  const uint64_t most = !over_functions            ? kMostInstancesOverElements
                        : trust == Trust::kWhenOff ? 1  // A witness is all that it needs.
                                                   : kMostInstancesOverFunctions / copies_;
  block.variables.resize(instances <= most ? 0 : length);
  return block;
}

Bit Grounder::write_out(Term quantified, Trust trust) {
  const bool sign = quantified->is(Logic::kForall);
  Type type = bound_type(quantified);
  Term body = setting_.terms.body_of(quantified->argument(0));
  const uint64_t count = setting_.domains.count(type);
  const uint64_t outer_copies =
      std::exchange(copies_, type->is_arrow() ? copies_ * count : copies_);
  Bits instances;
  for (uint64_t i = 0; i < count && (instances.empty() || instances.back() != kOff); ++i) {
    bound_.push_back(values_.nth(type, i));
    instances.push_back(signed_bit(formula(body, signed_trust(trust, sign)), sign));
    bound_.pop_back();
  }
  copies_ = outer_copies;
  return circuit_.all(std::move(instances));
}

// The witness is Skolemisation: an unknown value of its own for each context.
Bit Grounder::postpone(Block block, Trust trust) {
  const SymbolicList context = context_of(block.formula);
  PostponedBlock*& known = postponed_by_formula_[{block.formula, context}];
  if (known == nullptr) {
    postponed_.push_back({std::move(block), context, circuit_.input()});
    known = &postponed_.back();
  }
  PostponedBlock& postponed = *known;
  postponed.is_claim |= trust != Trust::kWhenOff;
  if (trust != Trust::kWhenOn && !std::exchange(postponed.has_witness, true)) {
    SymbolicList witness;
    for (Type type : postponed.block.variables) witness.push_back(values_.unknown(type));
    circuit_.require_any(
        {postponed.holds, -instance(postponed.block, context, witness, Trust::kWhenOff)});
  }
  return postponed.holds;
}

Bit Grounder::instance(const Block& block, const SymbolicList& context,
                       const SymbolicList& variables, Trust trust) {
  std::vector<Symbolic> bound(block.formula->loose_bound);
  const LooseIndices::List& indices = setting_.loose_indices.of(block.formula);
  for (size_t i = 0; i < indices.size(); ++i) bound[bound.size() - 1 - indices[i]] = context[i];
  bound.insert(bound.end(), variables.begin(), variables.end());

  const bool sign = block.formula->is(Logic::kForall);
  bound_.swap(bound);
  const Bit bit = formula(block.body, signed_trust(trust, sign));
  bound_.swap(bound);
  return signed_bit(bit, sign);
}

}  // namespace margay::finder
