#include "trusted/translate/tuple_laws.h"

#include <string>
#include <vector>

#include "trusted/problem/expression.h"

namespace margay {

void assume_tuple_laws(Problem& problem) {
  using enum ExpressionKind;
  Expressions make(problem);
  std::vector<Formula> laws;
  for (const auto& [constructor, maker, projections] : problem.tuples) {
    const std::vector<Type>& types = maker->type_parameters;
    const auto assume = [&](const std::string& name, ExpressionSpan variables,
                            const Expression* law) {
      for (size_t i = variables.size(); i-- > 0;)
        law = make.bind(kForall, variables[i]->variable, law);
      laws.push_back({.name = name, .type_parameters = types, .body = law});
    };
    std::vector<const Expression*> parts;
    for (Type type : maker->type->parameters()) {
      parts.push_back(make.variable(
          make.new_variable("X" + std::to_string(parts.size() + 1), type, parts.size())));
    }
    const Expression* whole = make.variable(make.new_variable("T", maker->type->result, 0));
    const Expression* made = make.apply(make.constant(maker, types), parts);
    std::vector<const Expression*> components;
    for (const Declaration* projection : projections) {
      const Expression* take = make.constant(projection, types);
      assume(projection->name + "_law", parts,
             make.connect(kEquals, make.apply(take, made), parts[components.size()]));
      components.push_back(make.apply(take, whole));
    }
    assume(maker->name + "_law", {&whole, 1},
           make.connect(kEquals, make.apply(make.constant(maker, types), components), whole));
  }
  problem.formulas.insert(problem.formulas.begin(), laws.begin(), laws.end());
}

}  // namespace margay
