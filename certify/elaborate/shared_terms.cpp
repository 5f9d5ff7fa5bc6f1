#include "certify/elaborate/shared_terms.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kSmallestShared = 4;
constexpr uint32_t kSmallestSharedForPeople = 12;
// Closing a term over its variables is linear, so doing it at every level of a deep one is not.
constexpr uint32_t kLargestRenamed = 300;
constexpr uint32_t kDeepestRenamed = 16;
constexpr uint32_t kCostOfName = 6;
constexpr uint32_t kCostOfParameter = 3;
constexpr uint32_t kAlwaysWorthIt = 100;
constexpr uint32_t kDeepestUnfoldedPredicate = 32;
constexpr uint32_t kDeepestLayer = 400;
constexpr size_t kMostParametersOfLayer = 16;
static_assert(kDeepestLayer > kLargestRenamed, "a layer is its own key");

}  // namespace

// People would rather read a short formula, or `¬` before a name, than look a name up.
bool SharedTerms::may_share(Term term) const {
  if (term->size < kSmallestShared) return false;
  if (least_saving_ == 0 || is_singled_out(term)) return true;
  const bool is_one_negation = term->is(Logic::kNot) && !term->argument(0)->is(Logic::kNot);
  return term->size >= kSmallestSharedForPeople && !is_one_negation;
}

TermList SharedTerms::parameters_of(Term term) {
  TermList parameters = variables_of(term);
  for (Term index : loose_variables(terms_, term)) parameters.push_back(index);
  return parameters;
}

uint32_t SharedTerms::binder_depth(Term term, bool unfolded) {
  if (!term->has_lambda && !unfolded) return 0;
  const auto found = binder_depths_.find({term, unfolded});
  if (found != binder_depths_.end()) return found->second;
  uint32_t depth = 0;
  if (unfolded && term->is_constant_headed() && term->symbol()->origin == Origin::kAbbreviation) {
    // Its own parameters go away where it is applied.
    depth = binder_depth(term->symbol()->definition, unfolded);
    depth -= std::min(depth, term->arity);
  }
  for (Term argument : term->arguments()) depth = std::max(depth, binder_depth(argument, unfolded));
  return binder_depths_[{term, unfolded}] = depth + (term->is_lambda() ? 1 : 0);
}

bool SharedTerms::has_deep_predicate(Term skolem) {
  return binder_depth(skolem->symbol()->definition, true) > kDeepestUnfoldedPredicate;
}

// A function is not named for its depth, since Lambdapi may not unfold a name for an η-step.
SharedTerms::Layer SharedTerms::layer_of(Term term) {
  if (term->arity == 0) return {};
  if (const auto found = layers_.find(term); found != layers_.end()) return found->second;
  Layer layer;
  for (Term argument : term->arguments())
    layer.depth = std::max(layer.depth, layer_of(argument).depth + 1);
  if (layer.depth >= kDeepestLayer && !term->is_function()) {
    layer = {.is_named = parameters_of(term).size() <= kMostParametersOfLayer};
  }
  return layers_[term] = layer;
}

Term SharedTerms::key_of(Term term) {
  if ((term->is_ground() && term->is_closed()) || term->size > kLargestRenamed ||
      term->loose_bound > kDeepestRenamed) {
    return term;
  }
  Term& key = keys_[term];
  if (key == nullptr) key = generalise(terms_, term, parameters_of(term), term->loose_bound);
  // A key that η has shortened says nothing of the term's size, so such a term is its own key.
  return key->size < term->size ? term : key;
}

Term SharedTerms::skolem_predicate(Term constant, TermList& variables) {
  Term definition = constant->symbol()->definition;
  variables = variables_for(terms_, definition->type->parameters());
  return terms_.apply(definition, variables)->argument(0);
}

void SharedTerms::count_definition(Term constant) {
  Symbol symbol = constant->symbol();
  if (symbol->definition == nullptr || counts_[constant]++ > 0) return;
  if (symbol->origin == Origin::kAbbreviation) return count(symbol->definition);
  TermList variables;
  Term predicate = skolem_predicate(constant, variables);
  count(predicate);
  // A compact text writes it four times.
  if (may_share(predicate) && (least_saving_ == 0 || has_deep_predicate(constant)))
    counts_[key_of(predicate)] += kAlwaysWorthIt;
}

void SharedTerms::count(Term term) {
  if (!may_share(term) || counts_[key_of(term)]++ == 0) count_parts(term);
}

void SharedTerms::count(const StatedLemma& lemma) {
  for (Proof hypothesis : lemma.hypotheses) count(hypothesis->term);
  count(lemma.conclusion);
  count(lemma.body);
}

void SharedTerms::count(Proof proof) {
  if (proof->term != nullptr && proof->kind != ProofNode::Kind::kHypothesis) count(proof->term);
  for (Proof part : {proof->left, proof->right, proof->value}) {
    if (part != nullptr) count(part);
  }
}

void SharedTerms::count_parts(Term term) {
  // Within its own definition a key is spelled out, so there it does not count.
  for (Term key = key_of(term); term->is_lambda() && key_of(term->body()) == key;) {
    term = term->body();
  }
  if (term->is_constant_headed()) count_definition(term->head());
  for (Term argument : term->arguments()) count(argument);
}

Term SharedTerms::key_if_shared(Term term) {
  if (!may_share(term)) return nullptr;
  if (term->size > kDeepestLayer && layer_of(term).is_named) return term;
  Term key = key_of(term);
  const auto found = counts_.find(key);
  if (found == counts_.end() || found->second < 2) return nullptr;
  if (term->size > kLargestRenamed || is_singled_out(term)) return key;
  const auto parameters = static_cast<int64_t>(parameters_of(term).size());
  const int64_t saved = (int64_t{found->second} - 1) * (term->size - 1 - parameters);
  return saved > least_saving_ + kCostOfName + kCostOfParameter * parameters ? key : nullptr;
}

}  // namespace margay
