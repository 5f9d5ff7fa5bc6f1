#include "trusted/check/contract.h"

#include <optional>
#include <vector>

#include "trusted/check/arithmetic.h"
#include "trusted/check/facts.h"
#include "trusted/check/fault.h"
#include "trusted/check/reference.h"
#include "trusted/check/theory.h"

namespace margay::check {
namespace {

// Returns what the reference notes of the names that are declared so far. Adds to `assumed` the
// premises that disequations are taken from.
Notes expect_same_problem(const Theory& certified, const Reference& reference,
                          const Source& problem, Terms& terms, std::vector<std::string>& assumed) {
  // As formats 1 and 2 do, which have no basis.
  const bool may_assume_arithmetic = !certified.has_numbers();
  Notes notes;
  for (const auto& [symbol, declaration] : certified.signature()) {
    if (declaration.module != Module::kRules) reference.add_notes(terms.name(symbol), notes);
  }
  for (const Term symbol : certified.symbols_of(Module::kProblem)) {
    const Declaration& ours = certified.signature().at(symbol);
    try {
      const std::optional<Reference::Item> given = reference.find(terms.name(symbol), terms);
      // What is proved of any constant holds of the one that the problem means.
      if (given && given->type == ours.type && (!ours.value || given->value == ours.value))
        continue;
      // A further name for a term assumes nothing.
      if (!given && ours.value && terms.name(symbol) != "conjecture") continue;
      if (given && given->type_over_sorts == ours.type) {
        notes.premises_over_sorts.erase(terms.name(symbol));
        continue;
      }
      if (ours.type->form == Form::kProofsOf &&
          is_theory_fact(ours.type->left, notes, may_assume_arithmetic, terms))
        continue;
      if (ours.type->form == Form::kProofsOf) {
        if (const Group* group = group_that_implies(ours.type->left, reference, notes, terms)) {
          assumed.emplace_back(group->premise);
          continue;
        }
      }
      if (may_assume_arithmetic &&
          is_arithmetic_symbol(terms.name(symbol), ours.type, notes, terms))
        continue;
      throw Fault{terms.show(symbol) +
                  (given ? " differs from the given problem" : " is not in the given problem")};
    } catch (const Fault& fault) {
      throw Refusal{problem.file, ours.line, fault.reason};
    }
  }
  if (reference.has_conjecture() && !certified.find("conjecture")) {
    throw Refusal{problem.file, problem.first_line, "the given problem's conjecture is missing"};
  }
  return notes;
}

}  // namespace

Signature signature_of_base(Terms& terms, Budget& budget) {
  return Theory(terms, budget, false).signature();
}

std::vector<std::string> check_contract(const Sources& sources, ReferenceProblem reference) {
  Budget budget;
  Terms terms(budget);
  Theory theory(terms, budget, sources.base);
  theory.read(sources.rules, Module::kRules, import_of(sources.root, {"base"}));
  std::vector<const char*> all = {"base", "rules", "problem"};
  if (sources.theorem) {
    theory.read(*sources.theorem, Module::kRules, import_of(sources.root, {"base", "rules"}));
    all.push_back("theorem");
  }
  theory.read(sources.problem, Module::kProblem, import_of(sources.root, {"base"}));
  std::vector<std::string> assumed;
  if (reference) {
    const Notes notes = expect_same_problem(theory, *reference, sources.problem, terms, assumed);
    theory.impose(SortRule(notes, theory.signature(), terms));
  }
  for (const auto& [symbol, declaration] : theory.signature()) {
    if (declaration.module == Module::kProblem) assumed.emplace_back(terms.name(symbol));
  }
  const int last_line = theory.read(sources.proof, Module::kProof, import_of(sources.root, all));
  if (!theory.find("theorem")) {
    throw Refusal{sources.proof.file, last_line, "the proof ends without `theorem`"};
  }
  return assumed;
}

}  // namespace margay::check
