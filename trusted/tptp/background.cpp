#include "trusted/tptp/background.h"

#include <algorithm>
#include <array>
#include <string>

#include "trusted/problem/numbers.h"

namespace margay::tptp {
namespace {

struct ArithmeticSymbol {
  std::string_view name;
  size_t arity;
  std::string_view result;  // Empty for the type of the arguments.
  std::string_view related;
};

// clang-format off
constexpr auto kArithmeticSymbols = std::to_array<ArithmeticSymbol>({
    {"$less", 2, "$o"}, {"$lesseq", 2, "$o"}, {"$greater", 2, "$o"}, {"$greatereq", 2, "$o"},
    {"$is_int", 1, "$o", "$int"}, {"$is_rat", 1, "$o", "$rat"},
    {"$uminus", 1}, {"$sum", 2}, {"$difference", 2}, {"$product", 2}, {"$abs", 1}, {"$quotient", 2},
    {"$quotient_e", 2, "", "$int"}, {"$quotient_t", 2, "", "$int"}, {"$quotient_f", 2, "", "$int"},
    {"$remainder_e", 2, "", "$int"}, {"$remainder_t", 2, "", "$int"},
    {"$remainder_f", 2, "", "$int"}, {"$floor", 1, "", "$int"}, {"$ceiling", 1, "", "$int"},
    {"$truncate", 1, "", "$int"}, {"$round", 1, "", "$int"},
    {"$to_int", 1, "$int"}, {"$to_rat", 1, "$rat"}, {"$to_real", 1, "$real"},
});
// clang-format on

const ArithmeticSymbol* find_arithmetic_symbol(std::string_view name) {
  const auto* found = std::ranges::find(kArithmeticSymbols, name, &ArithmeticSymbol::name);
  return found == kArithmeticSymbols.end() ? nullptr : found;
}

// The latest text stands.
void warn_of_plain_symbols(Problem& problem, std::string_view text) {
  constexpr std::string_view kCode = "uninterpreted-word";
  auto known = std::ranges::find(problem.warnings, kCode, &Warning::code);
  (known == problem.warnings.end() ? problem.warnings.emplace_back(Warning{kCode}) : *known).text =
      text;
}

}  // namespace

const Declaration* declare_symbol(Problem& problem, std::string_view name, Type type,
                                  std::vector<Type> type_parameters, Notation notation) {
  return problem.declarations.emplace_back(
      problem.declare({.name = std::string(name),
                       .type_parameters = std::move(type_parameters),
                       .type = type,
                       .notation = notation}));
}

const Declaration* declare_distinct_object(Problem& problem, std::string_view name, Type type) {
  const bool is_individual = type == problem.types.individual();
  return problem.declarations.emplace_back(
      problem.declare({.name = std::string(name),
                       .type = type,
                       .notation = is_individual ? Notation::kBuiltIn : Notation::kReserved,
                       .is_distinct_object = true}));
}

const TypeConstructor* declare_type(Problem& problem, std::string_view name, uint32_t arity) {
  return problem.type_constructors.emplace_back(problem.types.declare(std::string(name), arity));
}

void note_interpreted(Problem& problem) {
  problem.unstated_meanings.insert("system symbols, or arithmetic without types");
  warn_of_plain_symbols(problem,
                        "Unknown $words, and numbers and arithmetic in fof and cnf, are read as "
                        "plain symbols. A proof still stands, but no model is looked for.");
}

void note_untyped_numeral(Problem& problem, std::string_view numeral) {
  if (!is_plain_integer(numeral)) return note_interpreted(problem);
  if (!problem.unstated_meanings.empty()) return;
  warn_of_plain_symbols(problem,
                        "Integers in fof and cnf are read as plain symbols. A proof does not "
                        "assume that they differ, and in a model they do.");
}

std::vector<Type> Background::parameters() {
  return polymorphic_ ? std::vector{types().variable("A")} : std::vector<Type>{};
}

const Expression* Background::instance(const Declaration* declaration, Type type) {
  return make_.constant(declaration, {&type, declaration->type_parameters.size()});
}

void Background::assume(std::string_view name, std::vector<Type> type_parameters,
                        const Expression* body) {
  problem_.formulas.push_back(
      {std::string(name), Role::kBackground, std::move(type_parameters), body});
}

// ∀X. the (λY. Y = X) = X
const Expression* Background::description(Type type) {
  using enum ExpressionKind;
  Type a = declared_at(type);
  const Declaration*& the = operators_[{"the", a}];
  if (the == nullptr) {
    Type predicate = types().arrow(a, types().boolean());
    the = declare_symbol(problem_, "the", types().arrow(predicate, a), parameters(),
                         Notation::kDescription);
    const Expression* x = make_.variable(make_.new_variable("X", a, 0));
    const Expression* y = make_.variable(make_.new_variable("Y", a, 1));
    const Expression* singleton = make_.bind(kLambda, y->variable, make_.connect(kEquals, y, x));
    const Expression* law = make_.connect(kEquals, make_.apply(instance(the, a), singleton), x);
    assume("description", parameters(), make_.bind(kForall, x->variable, law));
  }
  return instance(the, type);
}

// ∀C X Y. (C ⇒ ite C X Y = X) ∧ (¬C ⇒ ite C X Y = Y)
const Expression* Background::conditional(Type type) {
  using enum ExpressionKind;
  Type a = declared_at(type);
  Type o = types().boolean();
  const Declaration*& ite = operators_[{"ite", a}];
  if (ite == nullptr) {
    ite = declare_symbol(problem_, "ite", types().arrow(std::array{o, a, a}, a), parameters(),
                         Notation::kConditional);
    const Expression* c = make_.variable(make_.new_variable("C", o, 0));
    const Expression* x = make_.variable(make_.new_variable("X", a, 1));
    const Expression* y = make_.variable(make_.new_variable("Y", a, 2));
    const Expression* value = make_.apply(instance(ite, a), std::array{c, x, y});
    const Expression* law =
        make_.connect(kAnd, make_.connect(kImplies, c, make_.connect(kEquals, value, x)),
                      make_.connect(kImplies, make_.negation(c), make_.connect(kEquals, value, y)));
    for (const Expression* bound : {y, x, c}) law = make_.bind(kForall, bound->variable, law);
    assume("if_then_else", parameters(), law);
  }
  return instance(ite, type);
}

Type Background::number_type(std::string_view name) {
  Type& type = number_types_[name];
  if (type == nullptr) {
    type = types().base(problem_.number_types.emplace_back(declare_type(problem_, name, 0)));
  }
  return type;
}

bool Background::is_number_type(Type type) const {
  return std::ranges::any_of(number_types_,
                             [&](const auto& entry) { return entry.second == type; });
}

bool Background::is_arithmetic(std::string_view name) {
  return find_arithmetic_symbol(name) != nullptr;
}

const Expression* Background::arithmetic(std::string_view name, Type type) {
  if (!is_number_type(type)) note_interpreted(problem_);
  const ArithmeticSymbol& symbol = *find_arithmetic_symbol(name);
  const Declaration*& known = operators_[{symbol.name, type}];
  if (known == nullptr) {
    Type result = type;
    if (symbol.result == "$o") {
      result = types().boolean();
    } else if (is_number_type(type) && !symbol.result.empty()) {
      result = number_type(symbol.result);
    } else if (name == "$quotient" && is_number_type(type) && type->constructor->name == "$int") {
      result = number_type("$rat");
    }
    // The laws of these operators speak of a further sort.
    if (is_number_type(type) && !symbol.related.empty()) number_type(symbol.related);
    known = declare_symbol(problem_, name, types().arrow(std::vector(symbol.arity, type), result),
                           {}, Notation::kBuiltIn);
  }
  return make_.constant(known);
}

}  // namespace margay::tptp
