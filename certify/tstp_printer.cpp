#include "certify/tstp_printer.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"

namespace margay {
namespace {

bool is_tptp_word_character(char c) { return absl::ascii_isalnum(c) || c == '_'; }

const char* tptp_infix(ExpressionKind kind) {
  switch (kind) {
    case ExpressionKind::kAnd:
      return " & ";
    case ExpressionKind::kOr:
      return " | ";
    case ExpressionKind::kImplies:
      return " => ";
    case ExpressionKind::kImpliedBy:
      return " <= ";
    case ExpressionKind::kIff:
      return " <=> ";
    case ExpressionKind::kXor:
      return " <~> ";
    case ExpressionKind::kNor:
      return " ~| ";
    case ExpressionKind::kNand:
      return " ~& ";
    case ExpressionKind::kEquals:
      return " = ";
    default:
      return " != ";
  }
}

}  // namespace

std::string tptp_word(std::string_view name) {
  if (absl::ascii_islower(name[0]) && std::ranges::all_of(name, is_tptp_word_character)) {
    return std::string(name);
  }
  std::string word = "'";
  for (const char c : name) {
    if (c == '\'' || c == '\\') word += '\\';
    word += c;
  }
  return word + "'";
}

std::string TstpPrinter::take_text() {
  in_scope_.clear();
  return std::exchange(text_, {});
}

// Types.

std::string TstpPrinter::typing(const TypeConstructor* constructor) {
  text_ = tptp_word(names_.of(constructor)) + ": $tType";
  for (uint32_t i = 0; i < constructor->arity; ++i) text_ += " > $tType";
  return take_text();
}

std::string TstpPrinter::typing(const Declaration* declaration) {
  text_ = tptp_word(names_.of(declaration)) + ": ";
  print_type_binder("!>", declaration->type_parameters);
  print(declaration->type);
  return take_text();
}

void TstpPrinter::print_type_binder(const char* sign, std::span<const Type> parameters) {
  if (parameters.empty()) return;
  text_.append(sign).append(" [");
  for (Type parameter : parameters) {
    if (parameter != parameters.front()) text_ += ", ";
    text_.append(parameter->name).append(": $tType");
    in_scope_.insert(parameter->name);
  }
  text_ += "] : ";
}

void TstpPrinter::print(Type type) {
  if (!type->arguments.empty()) text_ += '(';
  if (type->is_arrow()) {
    for (Type parameter : type->parameters()) {
      print(parameter);
      text_ += " > ";
    }
    print(type->result);
  } else if (type->kind == TypeKind::kVariable) {
    text_ += type->name;
  } else if (type->boolean || type == terms_.types().individual()) {
    text_ += type->constructor->name;
  } else {
    text_ += tptp_word(names_.of(type->constructor));
    for (Type argument : type->arguments) {
      text_ += " @ ";
      print(argument);
    }
  }
  if (!type->arguments.empty()) text_ += ')';
}

// Input formulas.

std::string TstpPrinter::formula(const Formula& formula) {
  print_type_binder("!", formula.type_parameters);
  print(formula.body);
  return take_text();
}

void TstpPrinter::print(const Expression* expression) {
  switch (expression->kind) {
    case ExpressionKind::kConstant:
      return print_constant(expression->declaration, expression->type_arguments());
    case ExpressionKind::kVariable:
      text_ += variables_[expression->variable->level];
      return;
    case ExpressionKind::kApplication:
      return print_application(expression);
    case ExpressionKind::kLambda:
      return print_binder("^", expression);
    case ExpressionKind::kForall:
      return print_binder("!", expression);
    case ExpressionKind::kExists:
      return print_binder("?", expression);
    case ExpressionKind::kNot:
      text_ += "(~ ";
      print(expression->operand(0));
      text_ += ')';
      return;
    default:
      return print_joined(tptp_infix(expression->kind), expression->operands());
  }
}

void TstpPrinter::print_constant(const Declaration* declaration,
                                 std::span<const Type> type_arguments) {
  if (!type_arguments.empty()) text_ += '(';
  const bool is_logical = declaration->logic != Logic::kNone;
  text_ += is_logical ? declaration->name : tptp_word(names_.of(declaration));
  for (Type type : type_arguments) {
    text_ += " @ ";
    print(type);
  }
  if (!type_arguments.empty()) text_ += ')';
}

void TstpPrinter::print_application(const Expression* expression) {
  const Expression* head = expression->head();
  if (head->is_constant() && head->declaration->logic == Logic::kChoice && expression->count == 2 &&
      expression->operand(1)->kind == ExpressionKind::kLambda) {
    return print_binder("@+", expression->operand(1));
  }
  print_joined(" @ ", expression->operands());
}

// The symbols of $let are variables here, and no variable hides another.
std::string TstpPrinter::fresh_variable(std::string_view wanted, size_t level) {
  const bool is_variable =
      absl::ascii_isupper(wanted[0]) && std::ranges::all_of(wanted, is_tptp_word_character);
  std::string name(is_variable ? wanted : "Let");
  while (!in_scope_.insert(name).second) name += "_" + std::to_string(level);
  return name;
}

void TstpPrinter::print_binder(const char* sign, const Expression* expression) {
  const size_t outer = variables_.size();
  const ExpressionKind kind = expression->kind;
  text_.append("(").append(sign).append(" [");
  for (; expression->kind == kind; expression = expression->body()) {
    if (variables_.size() > outer) text_ += ", ";
    variables_.push_back(fresh_variable(expression->variable->name, variables_.size()));
    text_.append(variables_.back()).append(": ");
    print(expression->variable->type);
  }
  text_ += "] : ";
  print(expression);
  text_ += ')';
  for (; variables_.size() > outer; variables_.pop_back()) in_scope_.erase(variables_.back());
}

void TstpPrinter::print_joined(const char* sign, ExpressionSpan operands) {
  for (size_t i = 0; i < operands.size(); ++i) {
    text_ += i == 0 ? "(" : sign;
    print(operands[i]);
  }
  text_ += ')';
}

// Clauses. Free variables are X0, X1, …, and bound ones Y0, Y1, … from the outside in.

std::string TstpPrinter::clause(LiteralSpan literals) {
  if (literals.empty()) return "$false";
  TermList variables;
  for (const Literal& literal : literals) {
    literal.for_each_side([&](Term side) { collect_variables(side, variables); });
  }
  for (Term variable : variables) {
    text_ += variable == variables.front() ? "! [" : ", ";
    print(variable);
    text_ += ": ";
    print(variable->type);
  }
  if (!variables.empty()) text_ += "] : ";
  if (literals.size() > 1) text_ += '(';
  for (const Literal& literal : literals) {
    if (&literal != &literals.front()) text_ += " | ";
    print(literal);
  }
  if (literals.size() > 1) text_ += ')';
  return take_text();
}

void TstpPrinter::print(const Literal& literal) {
  if (literal.is_equation()) {
    return print_joined(literal.positive ? " = " : " != ", TermList{literal.left, literal.right});
  }
  print(literal.positive ? literal.left : terms_.negation(literal.left));
}

void TstpPrinter::print(Term term) {
  if (term->is_lambda()) return print_binder("^", term);
  if (term->logic != Logic::kNone && !term->is_truth_value()) return print_logical(term);
  if (term->arity > 0) {
    TermList parts = {term->head()};
    parts.insert(parts.end(), term->arguments().begin(), term->arguments().end());
    return print_joined(" @ ", parts);
  }
  if (term->is_constant_headed()) {
    print_constant(term->symbol()->declaration, term->symbol()->type_arguments);
  } else if (term->is_flex()) {
    text_ += "X" + std::to_string(term->index);
  } else {
    text_ += variables_[variables_.size() - 1 - term->index];
  }
}

// A logical constant that lacks arguments is η-expanded, so that the text stays within TH0.
void TstpPrinter::print_logical(Term term) {
  const bool is_choice = term->logic == Logic::kChoice;
  if (is_choice ? term->arity == 0 : term->is_function()) return print_binder("^", term);
  switch (term->logic) {
    case Logic::kNot:
      text_ += "(~ ";
      print(term->argument(0));
      text_ += ')';
      return;
    case Logic::kForall:
      return print_binder("!", term->argument(0));
    case Logic::kExists:
      return print_binder("?", term->argument(0));
    case Logic::kChoice:
      if (term->arity > 1) text_ += '(';
      print_binder("@+", term->argument(0));
      for (Term argument : term->arguments().subspan(1)) {
        text_ += " @ ";
        print(argument);
      }
      if (term->arity > 1) text_ += ')';
      return;
    default:
      print_joined((" " + term->symbol()->declaration->name + " ").c_str(), term->arguments());
  }
}

void TstpPrinter::print_binder(const char* sign, Term function) {
  variables_.push_back("Y" + std::to_string(variables_.size()));
  text_.append("(").append(sign).append(" [").append(variables_.back()).append(": ");
  print(function->type->domain());
  text_ += "] : ";
  print(terms_.body_of(function));
  text_ += ')';
  variables_.pop_back();
}

void TstpPrinter::print_joined(const char* sign, TermSpan operands) {
  for (size_t i = 0; i < operands.size(); ++i) {
    text_ += i == 0 ? "(" : sign;
    print(operands[i]);
  }
  text_ += ')';
}

}  // namespace margay
