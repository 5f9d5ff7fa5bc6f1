#include "prover/definitions/world.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/strip.h>

#include <vector>

#include "trusted/translate/datatypes.h"

namespace margay::definitions {
namespace {

std::unique_ptr<const Problem> extended(Signature& parent, std::span<const Datatype> further) {
  auto problem = std::make_unique<Problem>(parent.problem(), parent.types());
  problem->declarations = parent.named_declarations();
  if (parent.number_type(NumberSort::kInteger) == nullptr) {
    problem->number_types.push_back(
        problem->type_constructors.emplace_back(problem->types.declare("$int", 0)));
  }
  std::vector<DatatypeMember> members;
  for (const Datatype& datatype : problem->datatypes) members.push_back({.type = datatype.type});
  for (const auto& [type, constructors] : further) {
    members.push_back({.type = type});
    for (const Declaration* each : constructors) members.push_back({.constructor = each});
  }
  assume_datatype_laws(*problem, members);
  return problem;
}

}  // namespace

World::World(Signature& parent, std::span<const Datatype> further)
    : problem(extended(parent, further)),
      signature(*problem),
      terms(signature),
      clauses(terms, fired),
      context(clauses),
      algebra(terms) {}

const Declaration* declare_element(Signature& signature, const TypeConstructor* sort,
                                   size_t number) {
  std::vector<Type> parameters;
  while (parameters.size() < sort->arity)
    parameters.push_back(signature.types().variable(absl::StrCat("Type", parameters.size() + 1)));
  return signature
      .add({.name = absl::StrCat(absl::StripPrefix(sort->name, "$"), "#", number + 1),
            .type_parameters = parameters,
            .type = signature.types().base(sort, parameters)})
      ->declaration;
}

}  // namespace margay::definitions
