#include "trusted/statement/names.h"

#include <algorithm>
#include <unordered_set>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/statement/identifiers.h"

namespace margay {
namespace {

// clang-format off
constexpr const char* kReservedLambdapiWords[] = {
    // Keywords.
    "abort", "admit", "admitted", "all_hyps", "apply", "as", "assert", "assertnot", "associative",
    "assume", "assumption", "begin", "builtin", "change", "coerce_rule", "commutative", "compute",
    "constant", "debug", "end", "eval", "fail", "first_hyp", "flag", "focus", "generalize", "have",
    "in", "induction", "inductive", "infix", "injective", "left", "let", "notation", "off", "on",
    "opaque", "open", "orelse", "postfix", "prefix", "print", "private", "proofterm", "protected",
    "prover", "prover_timeout", "quantifier", "refine", "reflexivity", "remove", "repeat",
    "require", "rewrite", "right", "rule", "search", "sequential", "set", "simplify", "solve",
    "symbol", "symmetry", "try", "type", "TYPE", "unif_rule", "verbose", "why3", "with",
    // The ASCII names of the library and of the certificate's own parts.
    "Set", "Prop", "el", "em", "o", "eq_refl", "ind_eq", "funExt", "propExt", "feq", "conjecture",
    "theorem", "nc", "base", "rules", "problem", "proof", "Certificate", "Stdlib",
    "ι", "τ", "π",
};
// clang-format on

}  // namespace

StatementNames::StatementNames(const Problem& problem) {
  for (const char* word : kReservedLambdapiWords) taken_.try_take(word);
  names_[problem.types.boolean()->constructor] = &texts_.emplace_back("o");
  names_[problem.types.individual()->constructor] = &texts_.emplace_back("ι");
  std::vector<NameRequest> requests;
  const auto request = [&](const auto* item, const char* suffix) {
    requests.push_back({item->name, suffix, names_[item] = &texts_.emplace_back()});
  };
  for (const TypeConstructor* constructor : problem.type_constructors) request(constructor, "_t");
  for (const Declaration* declaration : problem.declarations) request(declaration, "_");

  // An older certificate has a premise distinct_objects for each object but the first of its type,
  // just before the formula that first mentions the object. Those premises still ask for their
  // names, so that everything else keeps the name that it has there.
  std::unordered_set<const void*> seen;
  const auto request_for_object = [&](const Expression* part) {
    if (part->is_constant() && part->declaration->is_distinct_object &&
        seen.insert(part->declaration).second && !seen.insert(part->type).second) {
      requests.push_back({"distinct_objects", "_ax", &texts_.emplace_back()});
    }
  };
  const bool has_objects =
      std::ranges::any_of(problem.declarations, &Declaration::is_distinct_object);
  std::vector<const Formula*> formulas;
  for (const Formula& formula : problem.formulas) formulas.push_back(&formula);
  for (const Formula& formula : problem.aside) formulas.push_back(&formula);
  if (!problem.aside.empty()) std::ranges::sort(formulas, {}, &Formula::place);
  for (const Formula* formula : formulas) {
    if (has_objects) for_each_subexpression(formula->body, request_for_object);
    request(formula, "_ax");
  }
  // Their names are taken, but stand for nothing that a certificate could assume.
  for (const Formula& formula : problem.aside) names_.erase(&formula);

  assign_identifiers(requests, taken_);
  items_.reserve(names_.size());
  for (const auto& [item, name] : names_) items_.emplace(*name, item);
}

StatementNames::StatementNames(const Problem& problem, Verbatim /*tag*/) {
  names_[problem.types.boolean()->constructor] = &texts_.emplace_back("o");
  names_[problem.types.individual()->constructor] = &texts_.emplace_back("ι");
  for (const TypeConstructor* type : problem.type_constructors)
    names_[type] = &texts_.emplace_back(type->name);
  for (const Declaration* symbol : problem.declarations)
    names_[symbol] = &texts_.emplace_back(symbol->name);
}

const std::string* StatementNames::name_of(Named item) const {
  const auto found = names_.find(item);
  return found == names_.end() ? nullptr : found->second;
}

const StatementNames::Named* StatementNames::find(std::string_view name) const {
  const auto found = items_.find(name);
  return found == items_.end() ? nullptr : &found->second;
}

}  // namespace margay
