#include "trusted/check/definitions_contract.h"

#include "trusted/check/fault.h"
#include "trusted/check/reference.h"
#include "trusted/check/theory.h"

namespace margay::check {
namespace {

// A premise is then proved, or a law of the datatypes. Distinct objects differ as constructors do.
void expect_whole_problem(const Theory& theory, const Reference& problem, Terms& terms) {
  if (problem.has_unstated_meaning())
    throw Fault{"the given problem has symbols with a meaning of their own"};
  for (const std::string_view name : problem.names_to_interpret()) {
    const Reference::Item given = problem.find(name, terms).value();
    const Declaration* ours = theory.find(name);
    if (ours == nullptr) throw Fault{quote(name) + " of the given problem is missing"};
    // Without the basis, its names would be free to mean anything.
    const bool may_have_value = theory.has_numbers() || name == "conjecture";
    if (ours->type != given.type ||
        (given.value && (ours->value != given.value || !may_have_value)))
      throw Fault{quote(name) + " differs from the given problem", ours->line};
  }
  for (const std::string_view name : problem.objects()) {
    if (!theory.find(name)->is_constant)
      throw Fault{"the distinct object " + quote(name) + " is no constructor",
                  theory.find(name)->line};
  }
  if (theory.find("conjecture") && !problem.has_conjecture())
    throw Fault{"the given problem has no conjecture", theory.find("conjecture")->line};
}

}  // namespace

void check_definitions_contract(const DefinitionSources& sources, ReferenceProblem reference,
                                AssumptionRule rule) {
  Budget budget;
  Terms terms(budget);
  Theory theory(terms, budget, sources.base);
  theory.read(sources.rules, Module::kRules, import_of(sources.root, {"base"}));
  const int last_line =
      theory.read(sources.model, Module::kModel, import_of(sources.root, {"base", "rules"}));
  try {
    if (theory.find("conjecture") && !theory.find("theorem"))
      throw Fault{"the model ends without `theorem`", last_line};
    rule(theory, terms);
    if (reference) expect_whole_problem(theory, *reference, terms);
  } catch (const Fault& fault) {
    throw Refusal{sources.model.file, fault.line, fault.reason};
  }
}

}  // namespace margay::check
