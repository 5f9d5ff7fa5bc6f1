#include "certify/tstp/problem_text.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <vector>

#include "certify/tstp/lines.h"
#include "kernel/to_term.h"

namespace margay {
namespace {

// Other provers take the role `definition` at its word, so only `c = t` keeps it.
std::string_view thf_role_of(const Formula& formula) {
  switch (formula.role) {
    case Role::kHypothesis:
      return "hypothesis";
    case Role::kDefinition:
      return formula.body->kind == ExpressionKind::kEquals ? "definition" : "axiom";
    case Role::kNegatedConjecture:
      return "negated_conjecture";
    case Role::kConjecture:
      return "conjecture";
    default:
      return "axiom";
  }
}

}  // namespace

std::string groups_text(const Formula& premise, TstpPrinter& printer) {
  std::vector<std::string> groups;
  for (const Expression* group : distinct_groups(premise)) {
    std::vector<std::string> members;
    for (const Expression* member : group->operands())
      members.push_back(printer.name(member->declaration));
    groups.push_back(printer.language() == TstpLanguage::kThf
                         ? absl::StrCat("($distinct @ ", absl::StrJoin(members, " @ "), ")")
                         : absl::StrCat("$distinct(", absl::StrJoin(members, ", "), ")"));
  }
  return absl::StrCat("(", absl::StrJoin(groups, " & "), ")");
}

ThfWording thf_wording(const Formula& formula, Terms& terms, TstpPrinter& printer) {
  if (!distinct_groups(formula).empty())
    return {thf_role_of(formula), groups_text(formula, printer)};
  std::string text;
  for (Type parameter : formula.type_parameters)
    absl::StrAppend(&text, "! [", parameter->name, ": $tType] : ");
  return {thf_role_of(formula), text + printer.closure({}, to_term(terms, formula.body))};
}

std::string write_thf_problem(const Problem& problem) {
  Signature signature(problem);
  Terms terms(signature);
  TstpPrinter printer(problem, terms, TstpLanguage::kThf);
  UniqueNames names;
  const auto line = [&](const std::string& name, std::string_view role, std::string_view text,
                        bool is_number = false) {
    return absl::StrCat("thf(", take_tstp_name(names, name, is_number), ", ", std::string(role),
                        ", ", std::string(text), ").\n");
  };
  // The formulas are named first, so that they keep the names by which a derivation cites them.
  std::string formulas;
  for (const Formula& formula : problem.formulas) {
    if (formula.role == Role::kBackground) continue;
    const ThfWording wording = thf_wording(formula, terms, printer);
    formulas += line(formula.name, wording.role, wording.text, formula.is_named_by_number);
  }
  std::string declarations;
  for (const TypeConstructor* constructor : problem.type_constructors) {
    if (printer.is_built_in(constructor)) continue;
    declarations += line(constructor->name + "_type",
                         problem.datatype(constructor) != nullptr ? "type-datatype" : "type",
                         printer.typing(constructor));
  }
  for (const Declaration* declaration : problem.declarations) {
    if (declaration->notation >= Notation::kBuiltIn) continue;
    const Datatype* built = problem.datatype(declaration->type->result->constructor);
    const bool is_constructor =
        built != nullptr && std::ranges::count(built->constructors, declaration) > 0;
    declarations +=
        line(declaration->name + "_type", is_constructor ? "type-datatype_constructor" : "type",
             printer.typing(declaration));
  }
  return declarations + formulas;
}

}  // namespace margay
