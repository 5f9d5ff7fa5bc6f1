#include "certify/rocq/statement.h"

#include <absl/strings/str_cat.h>

#include <stdexcept>
#include <unordered_set>
#include <vector>

#include "trusted/statement/identifiers.h"

namespace margay {
namespace {

// Rocq's levels, tightest first.
enum class Level : uint8_t {
  kWord,
  kApplication,
  kEquation,
  kNot,
  kAnd,
  kOr,
  kIff,
  kArrow,
  kBinder
};

Level level_of(const Expression* expression) {
  using enum ExpressionKind;
  // clang-format off
  switch (expression->kind) {
    case kConstant: return expression->count == 0 ? Level::kWord : Level::kApplication;
    case kVariable: return Level::kWord;
    case kApplication: return Level::kApplication;
    case kEquals: case kNotEquals: return Level::kEquation;
    case kNot: case kXor: case kNor: case kNand: return Level::kNot;
    case kAnd: case kDistinct: return Level::kAnd;
    case kOr: return Level::kOr;
    case kIff: return Level::kIff;
    case kImplies: case kImpliedBy: return Level::kArrow;
    case kLambda: case kForall: case kExists: break;
  }
  // clang-format on
  return Level::kBinder;
}

class StatementPrinter {
 public:
  explicit StatementPrinter(RocqSignature& signature) : signature_(signature) {}

  // In parentheses if it binds more loosely than `loosest`.
  void print(const Expression* expression, Level loosest) {
    const bool bracketed = level_of(expression) > loosest;
    if (bracketed) text_ += '(';
    print_bare(expression);
    if (bracketed) text_ += ')';
  }

  std::string finish() { return std::move(text_); }

 private:
  void print_bare(const Expression* expression) {
    using enum ExpressionKind;
    const ExpressionSpan operands = expression->operands();
    switch (expression->kind) {
      case kConstant:
        text_ += signature_.constant(expression->declaration, expression->type_arguments());
        return;
      case kVariable:
        text_ += variables_[expression->variable->level];
        return;
      case kApplication:
        print(operands[0], Level::kApplication);
        for (const Expression* argument : operands.subspan(1)) {
          text_ += ' ';
          print(argument, Level::kWord);
        }
        return;
      case kLambda:
        return binders("fun", " => ", expression);
      case kForall:
        return binders("forall", ", ", expression);
      case kExists:
        return binders("exists", ", ", expression);
      case kNot:
        text_ += "~ ";
        return print(operands[0], Level::kApplication);
      case kAnd:
        return chain(" /\\ ", operands);
      case kOr:
        return chain(" \\/ ", operands);
      case kImplies:
        return implication(operands[0], operands[1]);
      case kImpliedBy:
        return implication(operands[1], operands[0]);
      case kIff:
        return infix(" <-> ", operands, Level::kOr);
      case kXor:
        return negated(" <-> ", operands);
      case kNor:
        return negated(" \\/ ", operands);
      case kNand:
        return negated(" /\\ ", operands);
      case kEquals:
        return infix(" = ", operands, Level::kApplication);
      case kNotEquals:
        return infix(" <> ", operands, Level::kApplication);
      case kDistinct:
        throw std::logic_error("a proof assumes only pairs of a group");
    }
  }

  void infix(const char* sign, ExpressionSpan operands, Level loosest) {
    print(operands[0], loosest);
    text_ += sign;
    print(operands[1], loosest);
  }

  void negated(const char* sign, ExpressionSpan operands) {
    text_ += "~ (";
    infix(sign, operands, Level::kNot);
    text_ += ')';
  }

  void implication(const Expression* premise, const Expression* conclusion) {
    print(premise, Level::kOr);
    text_ += " -> ";
    print(conclusion, level_of(conclusion) == Level::kIff ? Level::kOr : Level::kBinder);
  }

  // ∧ and ∨ associate to the right, so only a group on the left needs parentheses.
  void chain(const char* sign, ExpressionSpan operands) {
    if (operands.size() == 1) return print(operands[0], Level::kNot);
    const size_t split = left_group_size(operands.size());
    if (split > 1) text_ += '(';
    chain(sign, operands.first(split));
    if (split > 1) text_ += ')';
    text_ += sign;
    chain(sign, operands.subspan(split));
  }

  // forall (X Y : a) (Z : b), …
  void binders(const char* keyword, const char* separator, const Expression* expression) {
    const ExpressionKind kind = expression->kind;
    const size_t outer = variables_.size();
    std::vector<std::string> groups(1);
    while (expression->kind == kind) {
      const BoundVariable& variable = *expression->variable;
      absl::StrAppend(&groups.back(), bind(variable), " ");
      expression = expression->body();
      if (expression->kind == kind && expression->variable->type == variable.type) continue;
      absl::StrAppend(&groups.back(), ": ", signature_.bare_type(variable.type));
      if (expression->kind == kind) groups.emplace_back();
    }
    text_ += keyword;
    for (const std::string& group : groups) {
      text_ += groups.size() == 1 ? " " + group : " (" + group + ")";
    }
    text_ += separator;
    print(expression, Level::kBinder);
    for (; variables_.size() > outer; variables_.pop_back()) in_scope_.erase(variables_.back());
  }

  // A variable is renamed rather than hide anything, so none is captured.
  const std::string& bind(const BoundVariable& variable) {
    std::string name = plain_identifier(variable.name);
    while (signature_.is_taken(name) || !in_scope_.insert(name).second) {
      absl::StrAppend(&name, "_", variable.level);
    }
    return variables_.emplace_back(std::move(name));
  }

  RocqSignature& signature_;
  std::string text_;
  std::vector<std::string> variables_;  // By level.
  std::unordered_set<std::string> in_scope_;
};

}  // namespace

std::string rocq_statement(RocqSignature& signature, const Expression* formula) {
  StatementPrinter printer(signature);
  printer.print(formula, Level::kBinder);
  return printer.finish();
}

}  // namespace margay
