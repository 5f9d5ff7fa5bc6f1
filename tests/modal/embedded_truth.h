// Evaluates an embedded problem in a Kripke structure, as higher-order logic would. It knows the
// modal operators only by the definitions that the problem gives.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "modal/kripke_sample.h"
#include "trusted/problem/expression.h"
#include "trusted/tptp/reader.h"
#include "trusted/translate/logics/logics.h"
#include "trusted/translate/modal/embedding.h"

namespace margay::kripke_sample {

class EmbeddedTruth {
 public:
  explicit EmbeddedTruth(const std::string& text)
      : reading_(read_input("text", text, {.logics = all_logics()})) {
    const size_t given = reading_.problem->formulas.size();
    if (reading_.logic) embed(*reading_.problem, *reading_.logic);
    vocabulary_ = reading_.problem->kripke.value_or(KripkeVocabulary());
    added_ = reading_.problem->formulas.size() - given;
    for (size_t i = 0; i < added_; ++i) {
      const Formula& formula = reading_.problem->formulas[i];
      if (formula.role != Role::kDefinition) continue;
      definitions_[formula.body->operand(0)->declaration] = formula.body->operand(1);
    }
  }

  // Whether all that the embedding assumes of frames, domains and terms is so.
  bool admits(const Structure& structure) {
    structure_ = &structure;
    for (size_t i = 0; i < added_; ++i) {
      const Formula& formula = reading_.problem->formulas[i];
      if (formula.role != Role::kDefinition && value(formula.body, {}).number == 0) return false;
    }
    return true;
  }

  // Of the input's formula at `position`.
  bool holds(size_t position, const Structure& structure) {
    structure_ = &structure;
    return value(reading_.problem->formulas[added_ + position].body, {}).number != 0;
  }

 private:
  struct Object {
    unsigned number = 0;
    std::function<Object(const Object&)> function;
  };
  using Environment = std::vector<Object>;  // By level.

  unsigned count(Type type) const {
    if (type->is_arrow()) return 1U << count(type->domain());
    return type == vocabulary_.world ? structure_->worlds : 2;
  }

  // The functions that are ever counted are predicates, which a set of bits stands for.
  static Object nth(Type type, unsigned n) {
    if (!type->is_arrow()) return {n};
    return {0, [n](const Object& x) { return Object{n >> x.number & 1}; }};
  }
  unsigned number_of(Type type, const Object& object) const {
    if (!type->is_arrow()) return object.number;
    unsigned bits = 0;
    for (unsigned x = 0; x < count(type->domain()); ++x) bits |= object.function({x}).number << x;
    return bits;
  }
  bool equal(Type type, const Object& left, const Object& right) const {
    if (!type->is_arrow()) return left.number == right.number;
    for (unsigned n = 0; n < count(type->domain()); ++n) {
      const Object x = nth(type->domain(), n);
      if (!equal(type->codomain(), left.function(x), right.function(x))) return false;
    }
    return true;
  }

  unsigned look_up(const Declaration* symbol, const std::vector<unsigned>& arguments) const {
    if (symbol == vocabulary_.actual_world) return structure_->actual;
    for (const auto& [index, relation, verb] : vocabulary_.accessibilities) {
      if (symbol == relation) return structure_->sees(index == "a", arguments[0], arguments[1]);
    }
    for (const auto& [type, predicate] : vocabulary_.existences) {
      if (symbol != predicate) continue;
      const Sort sort = type->is_arrow() ? kProperty : type->constructor->name == "s" ? kS : kI;
      return structure_->exists(sort, arguments[0], arguments[1]);
    }
    const bool is_flexible = std::ranges::count(vocabulary_.flexible_symbols, symbol) > 0;
    const bool has_argument = arguments.size() > (is_flexible ? 1U : 0U);
    return structure_->value(symbol->name[0], has_argument ? arguments[0] : 0,
                             is_flexible ? arguments.back() : 0);
  }

  Object curried(const Declaration* symbol, Type type, const std::vector<unsigned>& given) const {
    if (!type->is_arrow()) return {look_up(symbol, given)};
    return {0, [=, this](const Object& argument) {
              std::vector<unsigned> more = given;
              more.push_back(number_of(type->domain(), argument));
              return curried(symbol, type->codomain(), more);
            }};
  }

  Object value(const Expression* term, const Environment& outer) const {
    using enum ExpressionKind;
    const auto part = [&](size_t i) { return value(term->operand(i), outer); };
    const auto is = [&](const Expression* formula) { return value(formula, outer).number != 0; };
    const auto body_at = [=, this](const Object& x) {
      REQUIRE(term->variable->level == outer.size());
      Environment inner = outer;
      inner.push_back(x);
      return value(term->body(), inner);
    };
    switch (term->kind) {
      case kConstant:
        if (term->declaration->logic != Logic::kNone) {
          return {term->declaration->logic == Logic::kTrue};
        }
        if (definitions_.contains(term->declaration)) {
          return value(definitions_.at(term->declaration), {});
        }
        return curried(term->declaration, term->type, {});
      case kVariable:
        return outer.at(term->variable->level);
      case kApplication: {
        Object result = part(0);
        Type type = term->head()->type;
        for (size_t i = 1; i < term->count; ++i, type = type->codomain()) {
          REQUIRE(type->domain() == term->operand(i)->type);
          result = result.function(part(i));
        }
        return result;
      }
      case kLambda:
        return {0, body_at};
      case kForall:
      case kExists:
        for (unsigned n = 0; n < count(term->variable->type); ++n) {
          const bool is_true = body_at(nth(term->variable->type, n)).number != 0;
          if (is_true == (term->kind == kExists)) return {is_true};
        }
        return {term->kind == kForall};
      case kNot:
        return {!is(term->operand(0))};
      case kAnd:
      case kNand:
        return {std::ranges::all_of(term->operands(), is) == (term->kind == kAnd)};
      case kOr:
      case kNor:
        return {std::ranges::any_of(term->operands(), is) == (term->kind == kOr)};
      case kImplies:
        return {!is(term->operand(0)) || is(term->operand(1))};
      case kImpliedBy:
        return {is(term->operand(0)) || !is(term->operand(1))};
      default:
        return {equal(term->operand(0)->type, part(0), part(1)) ==
                (term->kind == kIff || term->kind == kEquals)};
    }
  }

  Reading reading_;
  KripkeVocabulary vocabulary_;
  size_t added_ = 0;
  std::map<const Declaration*, const Expression*> definitions_;
  const Structure* structure_ = nullptr;
};

}  // namespace margay::kripke_sample
