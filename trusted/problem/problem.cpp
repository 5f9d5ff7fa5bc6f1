#include "trusted/problem/problem.h"

#include <utility>

#include "trusted/problem/numbers.h"

namespace margay {

Problem::Problem() {
  Type o = types.boolean();
  Type a = types.variable("A");
  Type binary = types.arrow(o, types.arrow(o, o));
  Type predicate = types.arrow(a, o);
  const auto add = [&](Logic logic, const char* name, Type type) {
    logic_.push_back(
        declare({.name = name,
                 .type_parameters = type->polymorphic ? std::vector{a} : std::vector<Type>{},
                 .type = type,
                 .logic = logic}));
  };
  add(Logic::kTrue, "$true", o);
  add(Logic::kFalse, "$false", o);
  add(Logic::kNot, "~", types.arrow(o, o));
  add(Logic::kAnd, "&", binary);
  add(Logic::kOr, "|", binary);
  add(Logic::kImplies, "=>", binary);
  add(Logic::kIff, "<=>", binary);
  add(Logic::kEquals, "=", types.arrow(a, predicate));
  add(Logic::kForall, "!!", types.arrow(predicate, o));
  add(Logic::kExists, "??", types.arrow(predicate, o));
  add(Logic::kChoice, "@@+", types.arrow(predicate, a));
}

Problem::Problem(const Problem& source, const Types& base)
    : types(&base),
      type_constructors(source.type_constructors),
      declarations(source.declarations),
      non_sorts(source.non_sorts),
      number_types(source.number_types),
      kripke(source.kripke),
      tuples(source.tuples),
      datatypes(source.datatypes),
      unstated_meanings(source.unstated_meanings),
      logic_(source.logic_),
      next_id_(source.next_id_) {}

const Declaration* Problem::declare(Declaration declaration) {
  declaration.id = next_id_++;
  return &declared_.emplace_back(std::move(declaration));
}

void Problem::leave_unstated(const std::string& what) {
  if (!unstated_meanings.insert(what).second) return;
  warnings.push_back(
      {"meaning-not-known", "Margay gives no meaning to " + what +
                                ". A proof still stands, but no model is looked for."});
}

bool Problem::differs_in_models(const Declaration& symbol) const {
  return symbol.is_distinct_object ||
         (symbol.notation == Notation::kBuiltIn && symbol.type == types.individual() &&
          is_plain_integer(symbol.name));
}

const Datatype* Problem::datatype(const TypeConstructor* type) const {
  const auto found = std::ranges::find(datatypes, type, &Datatype::type);
  return found == datatypes.end() ? nullptr : &*found;
}

const TupleType* Problem::tuple_type(Type type) const {
  const auto found = std::ranges::find(tuples, type->constructor, &TupleType::constructor);
  return found == tuples.end() ? nullptr : &*found;
}

void Problem::set_aside(const std::function<bool(const Formula&)>& is_unwanted) {
  for (size_t i = 0; aside.empty() && i < formulas.size(); ++i) formulas[i].place = i;
  std::vector<Formula> kept;
  for (Formula& formula : formulas)
    (is_unwanted(formula) ? aside : kept).push_back(std::move(formula));
  formulas = std::move(kept);
}

std::vector<const Expression*> Problem::conjectures() const {
  std::vector<const Expression*> bodies;
  for (const Formula& formula : formulas) {
    if (formula.role == Role::kConjecture) bodies.push_back(formula.body);
  }
  return bodies;
}

}  // namespace margay
