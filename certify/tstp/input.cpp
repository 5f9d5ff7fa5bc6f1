#include "certify/tstp/input.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include "certify/tstp/problem_text.h"
#include "kernel/to_term.h"

namespace margay {
namespace {

std::string joined_operands(const std::vector<std::string>& operands, const char* sign) {
  return operands.size() == 1 ? operands[0] : absl::StrCat("(", absl::StrJoin(operands, sign), ")");
}

}  // namespace

std::vector<const Formula*> quoted_formulas(const Problem& problem, const ClauseList& derivation) {
  absl::flat_hash_set<const Formula*> sources;
  for (const Clause* clause : derivation) {
    if (const InputFormula* input = clause->step().input()) {
      sources.insert(input->implied_by != nullptr ? input->implied_by : input->source);
    }
  }
  std::vector<const Formula*> formulas;
  for (const Formula& formula : problem.formulas) {
    const Formula* source = formula.role == Role::kConjecture ? nullptr : &formula;
    if (formula.role != Role::kBackground && sources.contains(source)) formulas.push_back(&formula);
  }
  return formulas;
}

void TstpInput::quote(const std::vector<const Formula*>& formulas) {
  formulas_ = formulas;
  for (const Formula* formula : formulas) {
    symbols_.mention(*formula);
    quotations_[formula] = quotation_of(*formula);
  }
}

// No file holds what a translation has made, so that is quoted as --embed prints it.
const TstpLine* TstpInput::quotation_of(Formula formula) {
  if (!formula.wording.language.empty()) return lines_.quote(formula);
  const ThfWording wording = thf_wording(formula, terms_, printer_);
  const std::string file = terms_.signature().problem().path + ", embedded";
  formula.file = file;
  formula.wording = {"thf", wording.role, wording.text};
  return lines_.quote(formula);
}

const TstpLine* TstpInput::line_of(const Clause& clause) {
  const InputFormula& input = *clause.step().input();
  if (input.source == nullptr) return negated_conjecture(clause);
  if (input.implied_by != nullptr) {
    return symbols_.derive(clause, {"distinct", {quotations_.at(input.implied_by)}});
  }
  // Built-in symbols are printed as such, so what the language says of them needs no premise.
  if (input.source->role == Role::kBackground) {
    return symbols_.derive(clause, {tptp_word(input.source->name)});
  }
  const TstpLine* quotation = quotations_.at(input.source);
  if (!input.type_arguments.empty()) {
    return symbols_.derive(clause, {"instantiate_types", {quotation}});
  }
  if (quotation->language == keyword_of(printer_.language())) return quotation;
  return symbols_.derive(clause, {"translate", {quotation}});
}

const TstpLine* TstpInput::negated_conjecture(const Clause& clause) {
  TstpParents conjectures;
  std::vector<std::string> operands;
  std::vector<TstpWitness> types;
  for (const Formula* formula : formulas_) {
    if (formula->role != Role::kConjecture) continue;
    conjectures.push_back(quotations_.at(formula));
    operands.push_back(as_operand(*formula));
    if (formula->wording.language.empty()) continue;  // It is quoted with the new types in it.
    for (const ArbitraryType& type : formula->arbitrary_types) {
      const std::string name = printer_.name(type.constructor);
      types.push_back({type.variable, name, name});
    }
  }
  const std::string goal = joined_operands(operands, " & ");
  const TstpLine* negation = lines_.negate_conjecture(
      absl::StrCat("(~ ", goal, ")"),
      conjectures.size() == 1 ? conjectures[0] : lines_.conjoin_conjectures(goal, conjectures));
  if (types.empty()) return negation;
  return lines_.skolemize(printer_.clause(clause.literals()), negation, types);
}

// In the derivation's language. A Term cannot quantify over types, so there the text must do.
std::string TstpInput::as_operand(const Formula& formula) {
  const TstpLine& quotation = *quotations_.at(&formula);
  const bool is_polymorphic = !formula.type_parameters.empty() || !formula.arbitrary_types.empty();
  if (is_polymorphic || quotation.language == keyword_of(printer_.language())) {
    return absl::StrCat("(", quotation.formula, ")");
  }
  if (!distinct_groups(formula).empty()) return groups_text(formula, printer_);
  return printer_.closure({}, to_term(terms_, formula.body));
}

void TstpInput::discharge_assumptions(const TstpLine* contradiction) {
  TstpParents assumptions;
  std::vector<std::string> denials;
  for (const Formula* formula : formulas_) {
    const TstpLine* quotation = quotations_.at(formula);
    if (quotation->assumptions.empty()) continue;
    assumptions.push_back(quotation);
    denials.push_back(absl::StrCat("(~ ", as_operand(*formula), ")"));
  }
  if (assumptions.empty()) return;
  lines_.discharge(joined_operands(denials, " | "), contradiction, assumptions);
}

}  // namespace margay
