#include "support/parsed_problem.h"

#include <stdexcept>
#include <string>

#include "kernel/to_term.h"
#include "prover/monomorphise/instances.h"
#include "trusted/translate/read_problem.h"

namespace margay {

ParsedProblem::ParsedProblem(std::string_view text)
    : problem_(parse_problem(text)),
      statement_(*problem_),
      signature_(*problem_),
      terms_(signature_),
      input_(input_formulas(terms_)) {}

Term ParsedProblem::formula(std::string_view name) {
  for (const Formula& formula : problem_->formulas) {
    if (formula.name == name) return to_term(terms_, formula.body);
  }
  throw std::out_of_range("no formula is named " + std::string(name));
}

Term ParsedProblem::constant(std::string_view name) {
  for (const Declaration* declaration : problem_->declarations) {
    if (declaration->name == name) return terms_.constant(signature_.symbol(declaration));
  }
  throw std::out_of_range("no symbol is named " + std::string(name));
}

Type ParsedProblem::type(std::string_view name) {
  if (name == "$o") return terms_.types().boolean();
  if (name == "$i") return terms_.types().individual();
  for (const TypeConstructor* constructor : problem_->type_constructors) {
    if (constructor->name == name) return terms_.types().base(constructor);
  }
  throw std::out_of_range("no type is named " + std::string(name));
}

}  // namespace margay
