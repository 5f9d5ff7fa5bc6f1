#include "certify/lambdapi/problem_module.h"

#include <absl/strings/escaping.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <stdexcept>
#include <unordered_set>

#include "certify/lambdapi/number_definitions.h"
#include "kernel/theory_facts.h"
#include "trusted/problem/expression.h"
#include "trusted/problem/mentions.h"
#include "trusted/statement/identifiers.h"
#include "trusted/statement/number_meanings.h"

namespace margay {
namespace {

// Lambdapi cannot infer the type of an equation from a side whose own is written (A → B) → C.
bool hides_equation_type(const Expression* side) {
  const Expression* head = side->head();
  const bool is_declared = head->kind == ExpressionKind::kVariable ||
                           (head->is_constant() && head->declaration->logic == Logic::kNone);
  return !is_declared && std::ranges::any_of(side->type->parameters(), &TypeNode::is_arrow);
}

// For each hole, Lambdapi rebuilds all the binders below it.
bool has_deep_binder(const Expression* formula) {
  bool is_deep = false;
  for_each_subexpression(formula, [&](const Expression* part) {
    const bool binds = part->kind == ExpressionKind::kLambda ||
                       part->kind == ExpressionKind::kForall ||
                       part->kind == ExpressionKind::kExists;
    is_deep |= binds && part->variable->level > kDeepestInferredType;
  });
  return is_deep;
}

// Writes the formula of one declaration.
class ProblemFormulaPrinter {
 public:
  ProblemFormulaPrinter(std::string& text, const LambdapiNames& names,
                        std::span<const Type> type_parameters)
      : text_(text), names_(names) {
    for (Type parameter : type_parameters) in_scope_.insert(names.type(parameter));
  }

  void print(const Expression* expression) {
    using enum ExpressionKind;
    const ExpressionSpan operands = expression->operands();
    switch (expression->kind) {
      case kConstant:
        return constant(expression);
      case kVariable:
        text_ += variables_[expression->variable->level];
        return;
      case kApplication:
        return application(operands);
      case kLambda:
        return binder("λ ", expression);
      case kForall:
        return quantifier("∀", expression);
      case kExists:
        return quantifier("∃", expression);
      case kNot:
        text_ += "¬ ";
        return argument(operands[0]);
      case kAnd:
        return chain(" ∧ ", operands);
      case kOr:
        return chain(" ∨ ", operands);
      case kImplies:
        return infix(operands[0], " ⇒ ", operands[1]);
      case kImpliedBy:
        return infix(operands[1], " ⇒ ", operands[0]);
      case kIff:
        return infix(operands[0], " ⇔ ", operands[1]);
      case kXor:
        return negated_infix(operands[0], " ⇔ ", operands[1]);
      case kNor:
        return negated_infix(operands[0], " ∨ ", operands[1]);
      case kNand:
        return negated_infix(operands[0], " ∧ ", operands[1]);
      case kEquals:
        return equation("=", operands[0], operands[1]);
      case kNotEquals:
        return equation("≠", operands[0], operands[1]);
      case kDistinct:
        throw std::logic_error("a proof assumes only pairs of a group");
    }
  }

  void argument(const Expression* expression) {
    print_in_parentheses_if(expression->count > 0, expression);
  }

 private:
  void print_in_parentheses_if(bool needed, const Expression* expression) {
    if (needed) text_ += '(';
    print(expression);
    if (needed) text_ += ')';
  }

  // Of an infix operator, or the head of an application.
  void operand(const Expression* expression) {
    print_in_parentheses_if(expression->kind > ExpressionKind::kApplication, expression);
  }

  void constant(const Expression* expression) {
    switch (expression->declaration->logic) {
      case Logic::kTrue:
        text_ += "⊤";
        break;
      case Logic::kFalse:
        text_ += "⊥";
        break;
      case Logic::kChoice:
        text_ += "@ε";
        break;
      default:
        text_ += names_.declaration(expression->declaration);
    }
    for (Type type : expression->type_arguments()) {
      text_ += ' ';
      names_.append_type(text_, type);
    }
  }

  void application(ExpressionSpan parts) {
    operand(parts[0]);
    for (const Expression* part : parts.subspan(1)) {
      text_ += ' ';
      argument(part);
    }
  }

  // A variable is renamed rather than hide anything, so none is captured.
  void binder(std::string_view sign, const Expression* expression) {
    const BoundVariable& variable = *expression->variable;
    std::string name = plain_identifier(variable.name);
    while (names_.is_taken(name) || !in_scope_.insert(name).second) {
      name += "_" + std::to_string(variable.level);
    }
    text_.append(sign).append(name).append(" : τ ");
    names_.append_type(text_, variable.type);
    text_ += ", ";
    variables_.push_back(std::move(name));
    print(expression->body());
    in_scope_.erase(variables_.back());
    variables_.pop_back();
  }

  bool is_deep() const { return variables_.size() > kDeepestInferredType; }

  void explicit_head(const std::string& sign, Type type) {
    text_ += "@" + sign + " ";
    names_.append_type(text_, type);
    text_ += ' ';
  }

  void quantifier(const std::string& sign, const Expression* expression) {
    if (!is_deep() && !has_deep_binder(expression)) return binder("`" + sign + " ", expression);
    explicit_head(sign, expression->variable->type);
    binder("(λ ", expression);
    text_ += ')';
  }

  void equation(const std::string& sign, const Expression* left, const Expression* right) {
    if (!is_deep() && !hides_equation_type(left)) return infix(left, " " + sign + " ", right);
    explicit_head(sign, left->type);
    argument(left);
    text_ += ' ';
    argument(right);
  }

  void infix(const Expression* left, std::string_view sign, const Expression* right) {
    operand(left);
    text_ += sign;
    operand(right);
  }

  void negated_infix(const Expression* left, const char* sign, const Expression* right) {
    text_ += "¬ (";
    infix(left, sign, right);
    text_ += ')';
  }

  // ∧ and ∨ associate to the right, so only a group on the left needs parentheses.
  void chain(const char* sign, ExpressionSpan operands) {
    if (operands.size() == 1) return operand(operands[0]);
    const size_t split = left_group_size(operands.size());
    if (split > 1) text_ += '(';
    chain(sign, operands.first(split));
    if (split > 1) text_ += ')';
    text_ += sign;
    chain(sign, operands.subspan(split));
  }

  std::string& text_;
  const LambdapiNames& names_;
  std::vector<std::string> variables_;  // By level.
  std::unordered_set<std::string> in_scope_;
};

class ProblemModuleWriter {
 public:
  ProblemModuleWriter(const LambdapiNames& names, std::string header)
      : names_(names), text_(std::move(header)) {}

  void type_constructor(const TypeConstructor* constructor) {
    const std::string& name = names_.type_constructor(constructor);
    begin(name, {});
    for (uint32_t i = 0; i < constructor->arity; ++i) text_ += "Set → ";
    text_ += "Set";
    end(name, constructor->name);
  }

  void number_type(const TypeConstructor* constructor, NumberSort sort) {
    const std::string& name = names_.type_constructor(constructor);
    absl::StrAppend(&text_, "symbol ", name, " : Set ≔ ", std::string(name_in_basis(sort)));
    end(name, constructor->name);
  }

  void definition(const Declaration* declaration, const std::string& value) {
    const std::string& name = names_.declaration(declaration);
    absl::StrAppend(&text_, "symbol ", name, " : τ ", names_.type(declaration->type), " ≔ ", value);
    end(name, declaration->name);
  }

  void sort_predicate() {
    text_ += "// A first-order premise holds only at sorts: no type of functions is one.\n";
    absl::StrAppend(&text_, "constant symbol ", std::string(kSortPredicate), " : Set → τ o;\n");
  }

  void sort(const TypeConstructor* constructor) {
    const std::string& name = names_.type_constructor(constructor);
    std::string type = name;
    std::string premises;
    absl::StrAppend(&text_, "constant symbol ", std::string(kSortPremisePrefix), name, " : ");
    for (uint32_t i = 1; i <= constructor->arity; ++i) {
      const std::string argument = absl::StrCat("α", i);
      absl::StrAppend(&text_, "Π ", argument, " : Set, ");
      absl::StrAppend(&type, " ", argument);
      absl::StrAppend(&premises, sort_claim(argument), " → ");
    }
    absl::StrAppend(&text_, premises, sort_claim(constructor->arity == 0 ? type : "(" + type + ")"),
                    ";\n");
  }

  void declaration(const Declaration* declaration) {
    const std::string& name = names_.declaration(declaration);
    begin(name, declaration->type_parameters);
    text_ += "τ ";
    names_.append_type(text_, declaration->type);
    end(name, declaration->name);
  }

  void premise(const Formula& formula) {
    const std::string& name = names_.formula(&formula);
    begin(name, formula.type_parameters);
    if (formula.ranges_over_sorts) {
      for (Type parameter : formula.type_parameters)
        text_ += sort_claim(names_.type(parameter)) + " → ";
    }
    text_ += "π ";
    ProblemFormulaPrinter(text_, names_, formula.type_parameters).argument(formula.body);
    end(name, formula.name);
  }

  void conjecture(const Expression* formula) {
    text_ += "symbol conjecture : Prop ≔ ";
    ProblemFormulaPrinter(text_, names_, {}).print(formula);
    text_ += ";\n";
  }

  std::string finish() { return std::move(text_); }

 private:
  static std::string sort_claim(const std::string& type) {
    return absl::StrCat("π (", std::string(kSortPredicate), " ", type, ")");
  }

  void begin(const std::string& name, std::span<const Type> type_parameters) {
    text_.append("constant symbol ").append(name).append(" : ");
    for (Type parameter : type_parameters) text_ += "Π " + names_.type(parameter) + " : Set, ";
  }

  // The escapes leave printable ASCII alone in the comment, whatever the name holds.
  void end(const std::string& name, const std::string& original) {
    text_ += ';';
    if (name != original) text_ += " // '" + absl::CHexEscape(original) + "'";
    text_ += '\n';
  }

  const LambdapiNames& names_;
  std::string text_;
};

}  // namespace

std::string write_problem_module(Signature& signature, const LambdapiNames& names,
                                 const ProblemUse& use) {
  const Problem& problem = signature.problem();
  const Expression* conjecture = signature.conjecture();
  const std::unordered_set<const Formula*> premises(use.formulas.begin(), use.formulas.end());
  Mentions mentions;
  for (const TypeConstructor* constructor : use.type_constructors) mentions.add(constructor);
  for (const Declaration* declaration : use.declarations) mentions.add(declaration);
  for (const Formula* formula : premises) {
    if (formula != nullptr) mentions.add(formula->body);
  }
  if (conjecture != nullptr) mentions.add(conjecture);

  ProblemModuleWriter writer(names, "require open Certificate.base;\nflag \"eta_equality\" on;\n");
  for (const TypeConstructor* constructor : problem.type_constructors) {
    if (!mentions.contains(constructor)) continue;
    const std::optional<NumberSort> sort = number_sort(problem, constructor);
    sort ? writer.number_type(constructor, *sort) : writer.type_constructor(constructor);
  }
  if (std::ranges::any_of(premises, [](const Formula* f) { return f && f->ranges_over_sorts; })) {
    writer.sort_predicate();
    std::vector<const TypeConstructor*> sorts = use.sorts;
    std::ranges::sort(sorts, {}, &TypeConstructor::id);
    sorts.erase(std::unique(sorts.begin(), sorts.end()), sorts.end());
    for (const TypeConstructor* sort : sorts) writer.sort(sort);
  }
  for (const Declaration* declaration : signature.named_declarations()) {
    if (!mentions.contains(declaration)) continue;
    Symbol arithmetic = signature.arithmetic_symbol(declaration);
    arithmetic != nullptr
        ? writer.definition(declaration, definition_in_basis(signature, arithmetic))
        : writer.declaration(declaration);
  }
  for (const Formula& formula : problem.formulas) {
    if (formula.role != Role::kConjecture && premises.contains(&formula)) writer.premise(formula);
  }
  for (const Formula& fact : signature.facts().formulas()) {
    if (premises.contains(&fact)) writer.premise(fact);
  }
  if (conjecture != nullptr) writer.conjecture(conjecture);
  return writer.finish();
}

std::string write_expression(const LambdapiNames& names, const Expression* expression,
                             std::span<const Type> type_parameters) {
  std::string text;
  ProblemFormulaPrinter(text, names, type_parameters).print(expression);
  return text;
}

std::string write_declarations(Signature& signature, const LambdapiNames& names,
                               const Mentions& mentions,
                               std::span<const Declaration* const> assumed) {
  const Problem& problem = signature.problem();
  ProblemModuleWriter writer(names, "");
  for (const TypeConstructor* constructor : problem.type_constructors) {
    const std::optional<NumberSort> sort = number_sort(problem, constructor);
    if (!sort) {
      writer.type_constructor(constructor);
    } else if (mentions.contains(constructor) &&
               names.type_constructor(constructor) != name_in_basis(*sort)) {
      writer.number_type(constructor, *sort);
    }
  }
  for (const Declaration* declaration : assumed) writer.declaration(declaration);
  for (const Declaration* declaration : signature.named_declarations()) {
    Symbol arithmetic = signature.arithmetic_symbol(declaration);
    if (arithmetic != nullptr && mentions.contains(declaration))
      writer.definition(declaration, definition_in_basis(signature, arithmetic));
  }
  return writer.finish();
}

}  // namespace margay
