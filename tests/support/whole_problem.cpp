#include "support/whole_problem.h"

#include <set>

#include "certify/lambdapi/problem_module.h"
#include "support/certificates.h"

namespace margay {

std::string write_whole_problem_module(const Problem& problem) {
  ProblemUse use{.declarations = problem.declarations,
                 .type_constructors = problem.type_constructors};
  for (const Formula& formula : problem.formulas) use.formulas.push_back(&formula);
  const Statement statement(problem);
  Signature signature(problem);
  std::string text = write_problem_module(signature, LambdapiNames(statement, signature), use);

  check::Notes notes;
  const auto add = [&](const auto* item) {
    statement.add_notes(*statement.names().name_of(item), notes);
  };
  for (const TypeConstructor* type : statement.problem().type_constructors) add(type);
  for (const Declaration* symbol : statement.problem().declarations) add(symbol);
  for (const Formula& formula : statement.problem().formulas) add(&formula);
  for (const char* name : {"ι", "o"}) statement.add_notes(name, notes);
  const auto note = [&](const char* kind, const check::NameSet& names) {
    for (const std::string_view name : std::set(names.begin(), names.end())) {
      text.append("// ").append(kind).append(": ").append(name).append("\n");
    }
  };
  note("distinct object", notes.distinct_objects);
  if (!notes.premises_over_sorts.empty()) note("sort", notes.sorts);
  return text;
}

std::string difference_from_statement(const std::string& module, const Problem& problem) {
  // The comparison comes before the proof is read, so without a difference that is what fails.
  const std::string refusal = checker_refusal(as_package({module, ""}), problem);
  return refusal == "proof.lp:1: the module is empty" ? "" : refusal;
}

}  // namespace margay
