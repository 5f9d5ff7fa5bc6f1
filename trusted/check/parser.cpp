#include "trusted/check/parser.h"

#include "trusted/check/script.h"

namespace margay::check {
namespace {

struct InfixOperator {
  std::string_view name;
  int priority;
  bool is_equation;  // these do not associate; the others associate to the right
};

constexpr InfixOperator kInfixOperators[] = {
    {"⇒", 5, false},  {"⇔", 5, false},  {"∨", 6, false},  {"∧", 7, false},
    {"=", 10, true},  {"≠", 10, true},  {"<", 10, false}, {"≤", 10, false},
    {"⤳", 20, false}, {"+", 22, false}, {"×", 24, false},
};
constexpr int kNegationPriority = 35;

const InfixOperator* as_infix_operator(const Token& token) {
  const bool starts_with_letter = token.text[0] >= 'A' && token.text[0] <= 'z';
  if (token.kind != Token::Kind::kName || starts_with_letter) return nullptr;
  for (const InfixOperator& infix : kInfixOperators) {
    if (token.text == infix.name) return &infix;
  }
  return nullptr;
}

bool is_negation(const Token& token) {
  return token.kind == Token::Kind::kName && token.text == "¬";
}

bool is_operator(const Token& token) { return is_negation(token) || as_infix_operator(token); }

bool starts_argument(const Token& token) {
  if (token.kind != Token::Kind::kReserved) return !is_operator(token);
  return token.is("(") || token.is("λ") || token.is("Π") || token.is("`");
}

class Parser {
 public:
  Parser(const Token*& next, ExpressionPool& pool, Budget& budget)
      : next_(next), pool_(pool), budget_(budget) {}

  Command command() {
    Command parsed = command_body();
    expect(";");
    return parsed;
  }

  const Expression* expression() {
    const Expression* left = operation(0);
    if (!accept("→")) return left;
    const Budget::Level level(budget_);
    static constexpr Token kUnnamed[] = {{Token::Kind::kName, "", 0}};
    return add_binder(kProduct, left->line, {kUnnamed, left}, expression());
  }

 private:
  using enum Expression::Kind;

  // Variables that share a type, if they have one.
  struct Group {
    std::span<const Token> variables;
    const Expression* domain = nullptr;
  };

  Command command_body() {
    if (next_->is("require")) throw Fault{"no import is allowed here"};
    if (accept("flag")) {
      expect("\"eta_equality\"");
      expect("on");
      return {.kind = Command::Kind::kEtaFlag};
    }
    const bool is_opaque = accept("opaque");
    if (is_opaque && next_->kind == Token::Kind::kName) {
      return {.kind = Command::Kind::kSeal, .name = name()};
    }
    const bool is_constant = !is_opaque && accept("constant");
    if (!accept("symbol")) {
      throw Fault{"a certificate may hold no command with " + quote(next_->text), next_->line};
    }
    Command symbol{.kind = Command::Kind::kSymbol,
                   .name = name(),
                   .is_constant = is_constant,
                   .is_opaque = is_opaque};
    std::vector<Group> parameters;
    while (next_->is("[")) {
      parameters.push_back(typed_group("[", "]"));
      symbol.implicit_count += parameters.back().variables.size();
    }
    while (next_->is("(")) parameters.push_back(typed_group());
    if (accept(":")) symbol.type = bind(kProduct, parameters, expression());
    if (accept("≔")) {
      symbol.has_script = is_opaque && symbol.type && next_->is("begin");
      // A script has to assume the parameters itself.
      symbol.definition = symbol.has_script ? parse_script(next_, pool_, budget_)
                                            : bind(kLambda, parameters, expression());
    }
    if (!symbol.type && !symbol.definition) fail("`:` or `≔`");
    symbol.has_holes = has_holes_;
    return symbol;
  }

  // An expression whose infix operators all have at least this priority.
  const Expression* operation(int priority) {
    const Budget::Level level(budget_);
    const Expression* left = is_negation(*next_) ? negation() : application();
    while (true) {
      const InfixOperator* infix = as_infix_operator(*next_);
      if (!infix || infix->priority < priority) return left;
      left = infix->is_equation ? equation(left, *infix) : connection(left, *infix);
    }
  }

  const Expression* negation() {
    Expression* negated = add(kApplication, next_->line);
    negated->operands.push_back(name_expression());
    negated->operands.push_back(operation(kNegationPriority));
    return negated;
  }

  const Expression* connection(const Expression* left, const InfixOperator& infix) {
    Expression* connected = add(kApplication, left->line);
    connected->operands = {name_expression(), left, operation(infix.priority)};
    return connected;
  }

  const Expression* equation(const Expression* left, const InfixOperator& infix) {
    Expression* equated = add(kEquation, left->line);
    equated->name = name();
    equated->operands = {left, operation(infix.priority + 1)};
    const InfixOperator* following = as_infix_operator(*next_);
    if (following && following->is_equation) {
      throw Fault{"a chain of `=` or `≠` needs parentheses", next_->line};
    }
    has_holes_ = true;
    return equated;
  }

  const Expression* application() {
    const Expression* head = argument();
    if (!starts_argument(*next_)) return head;
    Expression* applied = add(kApplication, head->line);
    applied->operands.push_back(head);
    while (starts_argument(*next_)) applied->operands.push_back(argument());
    return applied;
  }

  // A binder extends as far to the right as it can, so it is always the last argument.
  const Expression* argument() {
    if (!starts_argument(*next_)) fail("a term");
    if (accept("λ")) return binder(kLambda);
    if (accept("Π")) return binder(kProduct);
    if (accept("`")) return quantifier();
    if (!accept("(")) return name_expression();
    const bool is_section = is_operator(next_[0]) && next_[1].is(")");
    const Expression* inner = is_section ? name_expression() : expression();
    expect(")");
    return inner;
  }

  const Expression* binder(Expression::Kind kind) {
    const std::vector<Group> groups = binder_groups();
    return bind(kind, groups, expression());
  }

  const Expression* quantifier() {
    const int line = next_->line;
    const std::string_view sign = name();
    const std::vector<Group> groups = binder_groups();
    if (sign != "∀" && sign != "∃") throw Fault{quote(sign) + " is not a quantifier", line};
    if (groups.size() != 1 || groups[0].variables.size() != 1 || !groups[0].domain) {
      throw Fault{"a quantifier binds one variable, and states its type", line};
    }
    Expression* quantified = add_binder(kQuantifier, line, groups[0], expression());
    quantified->name = sign;
    return quantified;
  }

  // `x : A,` or a mixture such as `x (y z : A) w,`
  std::vector<Group> binder_groups() {
    std::vector<Group> groups;
    do {
      groups.push_back(next_->is("(") ? typed_group() : Group{variable()});
    } while (next_->is("(") || next_->kind == Token::Kind::kName);
    if (groups.size() == 1 && !groups[0].domain && accept(":")) groups[0].domain = expression();
    expect(",");
    return groups;
  }

  Group typed_group(std::string_view open = "(", std::string_view close = ")") {
    expect(open);
    const Token* first = variable().data();
    while (!next_->is(":")) variable();
    const std::span<const Token> variables(first, next_++);
    const Expression* domain = expression();
    expect(close);
    return {variables, domain};
  }

  std::span<const Token> variable() {
    name();
    return {next_ - 1, 1};
  }

  const Expression* bind(Expression::Kind kind, const std::vector<Group>& groups,
                         const Expression* body) {
    for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
      body = add_binder(kind, group->variables[0].line, *group, body);
    }
    return body;
  }

  const Expression* name_expression() {
    const bool is_explicit = next_->kind == Token::Kind::kExplicitName;
    Expression* named = add(is_explicit ? kExplicitName : kName, next_->line);
    named->name = next_++->text;
    return named;
  }

  std::string_view name() {
    if (next_->kind != Token::Kind::kName) fail("a name");
    return next_++->text;
  }

  bool accept(std::string_view reserved) {
    if (!next_->is(reserved)) return false;
    ++next_;
    return true;
  }

  void expect(std::string_view reserved) {
    if (!accept(reserved)) fail(quote(reserved));
  }

  [[noreturn]] void fail(const std::string& expected) const {
    if (next_->is("begin") || next_->is("admit") || next_->is("admitted")) {
      throw Fault{"only an opaque symbol with its type may have a script, and no `admit`",
                  next_->line};
    }
    throw Fault{"expected " + expected + ", found " + quote(next_->text), next_->line};
  }

  Expression* add(Expression::Kind kind, int line) { return &pool_.emplace_back(kind, line); }

  Expression* add_binder(Expression::Kind kind, int line, const Group& group,
                         const Expression* body) {
    has_holes_ |= kind == kQuantifier || !group.domain;
    Expression* added = add(kind, line);
    added->variables = group.variables;
    added->domain = group.domain;
    added->body = body;
    return added;
  }

  const Token*& next_;  // never runs out: only command() consumes the final `;`
  ExpressionPool& pool_;
  Budget& budget_;
  bool has_holes_ = false;
};

}  // namespace

Command parse_command(const std::vector<Token>& tokens, ExpressionPool& pool, Budget& budget) {
  const Token* next = tokens.data();
  return Parser(next, pool, budget).command();
}

const Expression* parse_expression(const Token*& next, ExpressionPool& pool, Budget& budget) {
  return Parser(next, pool, budget).expression();
}

}  // namespace margay::check
