#include "prover/counterexample/ground_values.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "calculus/clausification.h"
#include "kernel/traversal.h"

namespace margay::counterexample {

using definitions::Kind;
using ground::Node;

GroundValues::GroundValues(definitions::Vocabulary& vocabulary,
                           const definitions::Unfolder& unfolder)
    : vocabulary_(vocabulary),
      terms_(vocabulary.terms()),
      unfolder_(unfolder),
      closure_(unfolder.solver().closure()) {
  for (const Literal& literal : unfolder.relevant().literals) {
    const std::optional<Node> atom =
        literal.is_equation() ? std::nullopt : closure_.find(literal.left);
    if (atom) values_[*atom] = terms_.truth(literal.positive);
  }
  for (const Node node : unfolder.relevant().nodes) {
    Term term = closure_.term(node);
    if (term->is_function()) continue;
    Term result = compute(node);
    if (!vocabulary.is(Kind::kOpen, term) && !vocabulary.is(Kind::kSkolem, term)) continue;
    if (!entries_.contains(term->head())) symbols_.push_back(term->head());
    Entry& entry = entries_[term->head()].emplace_back();
    entry.result = result;
    for (const Node argument : closure_.arguments(node))
      entry.arguments.push_back(closure_.term(argument)->is_function() ? nullptr
                                                                       : compute(argument));
  }
}

Term GroundValues::compute(Node node) {
  if (const auto known = values_.find(node); known != values_.end()) return known->second;
  Term term = closure_.term(node);
  Term value = nullptr;
  if (term->is_boolean()) {
    value = terms_.truth(closure_.root(node) == closure_.root(CongruenceClosure::kTrue));
  } else if (terms_.is_number(term)) {
    const Rational number =
        unfolder_.solver().linear().value_of(unfolder_.solver().algebra().polynomial_of(term));
    value = terms_.numeral(term->type, terms_.is_integer(term) ? number.floor() : number);
  } else if (unfolder_.constructed(node) != nullptr) {
    value = compute_constructed(node);
  } else {
    value = vocabulary_.is_open_sort(term->type) ? compute_element(node)
                                                 : vocabulary_.default_value(term->type);
  }
  return values_[node] = value;
}

Term GroundValues::compute_constructed(Node node) {
  Term built = unfolder_.constructed(node);
  Term term = closure_.term(node);
  path_.push_back({term, built, true});
  const auto [entry, is_new] = class_values_.try_emplace(closure_.root(node));
  Term value = entry->second;
  if (is_new) {
    TermList fields;
    for (Term field : built->arguments()) fields.push_back(compute(*closure_.find(field)));
    value = class_values_[closure_.root(node)] = terms_.apply(built->head(), fields);
  } else if (value == nullptr) {
    if (cycle_.empty())
      cycle_.assign(std::ranges::find(path_, built, &Literal::right) + 1, path_.end());
    value = vocabulary_.default_value(term->type);
  }
  path_.pop_back();
  return value;
}

Term GroundValues::compute_element(Node node) {
  Term term = closure_.term(node);
  Term& element = class_values_[closure_.root(node)];
  if (element == nullptr) {
    element = vocabulary_.element(term->type, element_counts_[term->type]++);
    terms_for_.emplace_back(element, term);
  }
  return element;
}

Term GroundValues::meaning_of(Term symbol, Filling filling) const {
  const auto found = entries_.find(symbol);
  if (found == entries_.end()) return vocabulary_.default_value(symbol->type);
  return function_through(vocabulary_, symbol->type, found->second, filling);
}

Term GroundValues::without_skolems(Term term, Filling filling) const {
  TermList skolems;
  TermList meanings;
  for (Term symbol : constants_of(term)) {
    if (!vocabulary_.is(Kind::kSkolem, symbol)) continue;
    skolems.push_back(symbol);
    meanings.push_back(meaning_of(symbol, filling));
  }
  return replace_leaves(terms_, term, skolems, meanings);
}

definitions::Candidate GroundValues::candidate(Filling filling) const {
  definitions::Candidate found;
  for (const auto& [sort, count] : element_counts_)
    found.sizes.emplace_back(sort->constructor, count);
  // Of several instances of one sort, the largest counts.
  std::ranges::sort(found.sizes, std::greater(), [](const auto& entry) { return entry.second; });
  for (Term symbol : symbols_) {
    if (vocabulary_.is(Kind::kOpen, symbol))
      found.values.emplace_back(symbol, meaning_of(symbol, filling));
  }
  for (const Literal& literal : unfolder_.relevant().literals) {
    if (shape_of(literal) != Shape::kExistential) continue;
    Term skolem = vocabulary_.world().context.symbols.skolem_term(literal.left);
    found.witnesses.emplace_back(without_skolems(literal.left, filling),
                                 meaning_of(skolem, filling));
  }
  return found;
}

}  // namespace margay::counterexample
