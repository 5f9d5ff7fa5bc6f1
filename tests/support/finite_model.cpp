#include "support/finite_model.h"

#include <algorithm>
#include <map>
#include <random>
#include <stdexcept>
#include <vector>

#include "trusted/problem/expression.h"

namespace margay {
namespace {

// An element is a number below the size of its type. A function is its table of values, read as
// the digits of a number; false is 0 and true is 1.
class FiniteModel {
 public:
  using Element = uint64_t;

  explicit FiniteModel(Element individuals) : individuals_(individuals) {}

  Element size_of(Type type) const {
    if (!type->is_arrow()) return type->boolean ? 2 : individuals_;
    return power(size_of(type->codomain()), size_of(type->domain()));
  }

  void interpret(const Declaration* constant, Element element) { constants_[constant] = element; }

  // The function that `table` has after `arguments`.
  Element element_of(Type type, const Table& table, const Domains& domains,
                     std::vector<Value> arguments = {}) const {
    if (!type->is_arrow()) return table.at(arguments);
    Element digits = 0;
    arguments.emplace_back();
    for (uint64_t i = 0; i < domains.count(type->domain()); ++i) {
      arguments.back() = domains.nth(type->domain(), i);
      const Table argument = domains.table_of(type->domain(), arguments.back());
      digits += element_of(type->codomain(), table, domains, arguments) *
                power(size_of(type->codomain()), element_of(type->domain(), argument, domains));
    }
    return digits;
  }

  bool refutes(const Problem& problem) {
    return std::ranges::all_of(problem.formulas, [&](const Formula& formula) {
      return value(formula.body) == (formula.role == Role::kConjecture ? 0 : 1);
    });
  }

  Element value(const Expression* expression) {
    const auto left = [&] { return value(expression->operand(0)); };
    const auto right = [&] { return value(expression->operand(1)); };
    const auto holds = [&](const Expression* operand) { return value(operand) == 1; };
    using enum ExpressionKind;
    // clang-format off
    switch (expression->kind) {
      case kConstant: return constant_value(expression);
      case kVariable: return variables_.at(expression->variable);
      case kApplication: return application_value(expression);
      case kLambda: return lambda_value(expression);
      case kForall: return !body_can_be(expression, 0);
      case kExists: return body_can_be(expression, 1);
      case kNot: return left() == 0;
      case kAnd: return std::ranges::all_of(expression->operands(), holds);
      case kOr: return std::ranges::any_of(expression->operands(), holds);
      case kImplies: return left() == 0 || right() == 1;
      case kImpliedBy: return left() == 1 || right() == 0;
      case kNor: return left() == 0 && right() == 0;
      case kNand: return left() == 0 || right() == 0;
      case kIff: case kEquals: return left() == right();
      case kXor: case kNotEquals: return left() != right();
      case kDistinct: break;
    }
    // clang-format on
    throw std::logic_error("an expression of no kind");
  }

 private:
  static Element power(Element base, Element exponent) {
    Element result = 1;
    for (; exponent > 0; --exponent) {
      if (__builtin_mul_overflow(result, base, &result)) throw std::range_error("too large a type");
    }
    return result;
  }

  Element constant_value(const Expression* constant) const {
    const Logic logic = constant->declaration->logic;
    if (logic == Logic::kTrue || logic == Logic::kFalse) return logic == Logic::kTrue;
    if (logic != Logic::kChoice) return constants_.at(constant->declaration);
    // The first element of each set, and the first of all for the empty one.
    const Element elements = size_of(constant->type->codomain());
    Element table = 0;
    for (Element set = power(2, elements); set-- > 0;) {
      table = table * elements + (set == 0 ? 0 : __builtin_ctzll(set));
    }
    return table;
  }

  Element application_value(const Expression* application) {
    Element result = value(application->head());
    Type type = application->head()->type;
    for (const Expression* argument : application->operands().subspan(1)) {
      type = type->codomain();
      const Element base = size_of(type);
      result = result / power(base, value(argument)) % base;
    }
    return result;
  }

  Element body_at(const Expression* binder, Element element) {
    variables_[binder->variable] = element;
    return value(binder->body());
  }

  Element lambda_value(const Expression* lambda) {
    const Element base = size_of(lambda->body()->type);
    Element table = 0;
    for (Element argument = size_of(lambda->variable->type); argument-- > 0;) {
      table = table * base + body_at(lambda, argument);
    }
    return table;
  }

  bool body_can_be(const Expression* quantifier, Element truth) {
    for (Element element = size_of(quantifier->variable->type); element-- > 0;) {
      if (body_at(quantifier, element) == truth) return true;
    }
    return false;
  }

  Element individuals_;
  std::map<const Declaration*, Element> constants_;
  std::map<const BoundVariable*, Element> variables_;
};

}  // namespace

std::optional<bool> has_countermodel_of_size(const Problem& problem, uint64_t individuals,
                                             uint64_t tries) {
  FiniteModel model(individuals);
  std::vector<const Declaration*> constants;
  uint64_t interpretations = 1;
  for (const Formula& formula : problem.formulas) {
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (!part->is_constant() || part->declaration->logic != Logic::kNone ||
          std::ranges::count(constants, part->declaration) > 0) {
        return;
      }
      constants.push_back(part->declaration);
      interpretations = std::min(tries + 1, interpretations * model.size_of(part->type));
    });
  }
  std::mt19937 engine(1);
  for (uint64_t attempt = 0; attempt < std::min(tries, interpretations); ++attempt) {
    uint64_t digits = attempt;
    for (const Declaration* constant : constants) {
      const uint64_t size = model.size_of(constant->type);
      model.interpret(constant, (interpretations > tries ? engine() : digits) % size);
      digits /= size;
    }
    if (model.refutes(problem)) return true;
  }
  return interpretations > tries ? std::nullopt : std::optional(false);
}

bool has_small_countermodel(const Problem& problem) {
  return has_countermodel_of_size(problem, 1, 32) == true ||
         has_countermodel_of_size(problem, 2, 96) == true ||
         has_countermodel_of_size(problem, 3, 4) == true;
}

bool is_countermodel(const Problem& problem, const Model& model) {
  FiniteModel numbers(model.domains.size(model.domains.sorts().at(0)));
  for (const Interpretation& meaning : model.symbols) {
    numbers.interpret(meaning.symbol->declaration,
                      meaning.table
                          ? numbers.element_of(meaning.symbol->type, *meaning.table, model.domains)
                          : numbers.value(meaning.definiens));
  }
  return numbers.refutes(problem);
}

}  // namespace margay
