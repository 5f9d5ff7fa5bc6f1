#include "trusted/check/typing.h"

#include <algorithm>
#include <span>

namespace margay::check {
namespace {

bool is_function_type(Term type) {
  return type->form == Form::kProduct || type->form == Form::kImplication;
}

bool spells(const Expression& expression, std::string_view name) {
  return expression.kind == Expression::Kind::kName && expression.name == name;
}

}  // namespace

// No binder may hide a name of the base, so these four are known by their spelling.
Term Typing::type(const Expression& expression) {
  const Budget::Level level(budget_);
  if (spells(expression, "Set")) return terms_.set();
  if (spells(expression, "Prop")) return terms_.prop();
  if (expression.kind == Expression::Kind::kApplication && expression.operands.size() == 2) {
    const Expression& argument = *expression.operands[1];
    if (spells(*expression.operands[0], "τ")) {
      return terms_.make(Form::kTermsOf, check(argument, terms_.set()));
    }
    if (spells(*expression.operands[0], "π")) {
      return terms_.make(Form::kProofsOf, check(argument, terms_.prop()));
    }
  }
  if (expression.kind != Expression::Kind::kProduct) {
    throw Fault{"expected a type: `Set`, `Prop`, `τ …`, `π …` or a product", expression.line};
  }
  const TermList domains = enter_annotated(expression);
  const Term body = type(*expression.body);
  leave(expression);
  return product(domains, body, expression.line);
}

Typed Typing::infer(const Expression& expression) {
  const Budget::Level level(budget_);
  switch (expression.kind) {
    case Expression::Kind::kName:
    case Expression::Kind::kExplicitName:
      if (implicit_count(expression) == 0) return infer_name(expression);
      throw Fault{quote(expression.name) + " has implicit arguments: give them all, after `@`",
                  expression.line};
    case Expression::Kind::kApplication:
      return infer_application(expression);
    case Expression::Kind::kEquation:
      return infer_equation(expression);
    case Expression::Kind::kQuantifier:
      return infer_quantifier(expression);
    case Expression::Kind::kLambda:
      return infer_lambda(expression);
    case Expression::Kind::kHave:
      throw Fault{"the goal of this script is not known", expression.line};
    case Expression::Kind::kProduct:
      break;
  }
  throw Fault{"expected a term, found a type", expression.line};
}

Term Typing::check(const Expression& expression, Term expected) {
  if (expression.kind == Expression::Kind::kLambda) return check_lambda(expression, expected);
  if (expression.kind == Expression::Kind::kHave) return check_have(expression, expected);
  const Budget::Level level(budget_);
  const Typed found = expression.kind == Expression::Kind::kApplication
                          ? infer_application(expression, expected)
                          : infer(expression);
  expect_equal(found.type, expected, expression.line);
  return found.term;
}

// A proof takes no index, so `expected` reads the same below its binder.
Term Typing::check_have(const Expression& have, Term expected) {
  const Budget::Level level(budget_);
  const Term stated = type(*have.domain);
  if (!stated->is_type_of_proofs) throw Fault{"`have` must state a type of proofs", have.line};
  check(*have.operands[0], stated);
  enter(have.variables[0], stated, false);
  const Term term = check(*have.body, expected);
  leave(have);
  return term;
}

Typed Typing::infer_name(const Expression& name) {
  const Term symbol = terms_.symbol(name.name);
  if (const auto bound = variables_.find(symbol); bound != variables_.end() && bound->second.type) {
    const Variable& variable = bound->second;
    const uint32_t distance = depth_ - variable.depth;
    return {variable.type->is_type_of_proofs ? nullptr : terms_.variable(distance - 1),
            terms_.lift(variable.type, distance)};
  }
  const auto found = signature_.find(symbol);
  if (found == signature_.end() ||
      (module_ == Module::kProblem && found->second.module == Module::kRules)) {
    throw Fault{quote(name.name) + " is not declared", name.line};
  }
  const Declaration& declaration = found->second;
  if (!declaration.type) throw Fault{"expected a term, found " + quote(name.name), name.line};
  return {declaration.type->is_type_of_proofs ? nullptr : symbol, declaration.type};
}

// Arguments wait in `pending` and enter the type together, which keeps long applications linear.
// An implicit one is found in the type of a later argument, or else in `expected`.
Typed Typing::infer_application(const Expression& application, Term expected) {
  const Expression& head = *application.operands[0];
  TermList pending(implicit_count(head));
  auto [term, type] = pending.empty() ? infer(head) : infer_name(head);
  for (size_t i = 0; i < pending.size(); ++i, type = type->right) {
    if (type->form != Form::kProduct) throw Fault{"a proof cannot be inferred", head.line};
  }
  bool has_unknowns = !pending.empty();
  const auto apply_pending = [&](Term function) {
    if (has_unknowns && std::ranges::count(pending, nullptr) > 0)
      throw Fault{"cannot infer the implicit arguments of " + quote(head.name), head.line};
    return function ? terms_.apply(function, pending) : nullptr;
  };
  for (const Expression* operand : std::span(application.operands).subspan(1)) {
    type = conversion_.expose(type);
    if (!is_function_type(type)) {
      term = apply_pending(term);
      type = conversion_.expose(terms_.instantiate(type, pending));
      pending.clear();
    }
    if (!is_function_type(type)) {
      throw Fault{"too many arguments: " + terms_.show(type) + " is no product", operand->line};
    }
    has_unknowns = has_unknowns && std::ranges::count(pending, nullptr) > 0;
    const bool is_rest_of_script = operand->is_tactic && type->form == Form::kImplication;
    if (has_unknowns && is_rest_of_script && expected)
      solve(type->right, expected, pending, head.line);
    Typed argument{};
    if (has_unknowns && !is_rest_of_script) {
      argument = infer(*operand);
      solve(type->left, argument.type, pending, operand->line);
    } else {
      argument.term = check(*operand, terms_.instantiate(type->left, pending));
    }
    if (type->form == Form::kProduct) pending.push_back(argument.term);
    type = type->right;
  }
  if (has_unknowns && expected) solve(type, expected, pending, head.line);
  return {apply_pending(term), terms_.instantiate(type, pending)};
}

Typed Typing::infer_equation(const Expression& equation) {
  const Typed left = infer(*equation.operands[0]);
  Term set = set_of(left.type);
  Term right = nullptr;
  if (set) {
    right = check(*equation.operands[1], left.type);
  } else {
    const Typed other = infer(*equation.operands[1]);
    expect_equal(other.type, left.type, equation.operands[1]->line);
    set = set_of(other.type);
    right = other.term;
  }
  if (!set) {
    throw Fault{"cannot infer the set of an equation at type " + terms_.show(left.type),
                equation.line};
  }
  return {
      terms_.apply(terms_.symbol(equation.name), {terms_.make(Form::kHole, set), left.term, right}),
      terms_.prop()};
}

Typed Typing::infer_quantifier(const Expression& quantifier) {
  const Term prop = terms_.prop();
  const TermList domains = enter_annotated(quantifier);
  const Term set = set_of(domains[0]);
  if (!set) throw Fault{"cannot quantify over " + terms_.show(domains[0]), quantifier.line};
  const Term body = check(*quantifier.body, prop);
  leave(quantifier);
  return {terms_.apply(terms_.symbol(quantifier.name),
                       {terms_.make(Form::kHole, set), abstraction(domains, body)}),
          prop};
}

Typed Typing::infer_lambda(const Expression& lambda) {
  const TermList domains = enter_annotated(lambda);
  const Typed body = infer(*lambda.body);
  leave(lambda);
  const Term type = product(domains, body.type, lambda.line);
  return {abstraction(domains, body.term), type};
}

Term Typing::check_lambda(const Expression& lambda, Term expected) {
  const Budget::Level level(budget_);
  const Term annotation = lambda.domain ? type(*lambda.domain) : nullptr;
  const uint32_t outer_depth = depth_;
  TermList domains;
  for (const Token& variable : lambda.variables) {
    expected = conversion_.expose(expected);
    if (!is_function_type(expected)) {
      throw Fault{"found a λ, expected " + terms_.show(expected), lambda.line};
    }
    const Term domain = annotation ? terms_.lift(annotation, depth_ - outer_depth) : expected->left;
    expect_equal(domain, expected->left, lambda.line);
    enter(variable, domain, !lambda.is_tactic);
    domains.push_back(annotation ? domain : terms_.make(Form::kHole, domain));
    expected = expected->right;
  }
  const Term body = check(*lambda.body, expected);
  leave(lambda);
  return abstraction(domains, body);
}

void Typing::expect_equal(Term found, Term expected, int line) {
  if (conversion_.equal(found, expected)) return;
  throw Fault{"ill-typed: expected " + terms_.show(expected) + ", found " + terms_.show(found),
              line};
}

// The set a such that `τ a` is `type`, for the implicit argument of =, ≠, ∀ or ∃. It finds no more
// than Lambdapi does, which cannot read a product back if its domain is written as a product.
Term Typing::set_of(Term type) {
  const Budget::Level level(budget_);
  if (type->form == Form::kTermsOf) return type->left;
  if (type->form == Form::kProp) return terms_.symbol("o");
  if (type->form != Form::kProduct || type->left->form == Form::kProduct) return nullptr;
  const Term placeholder = terms_.symbol("o");
  const Term codomain = terms_.instantiate(type->right, std::span(&placeholder, 1));
  const bool is_dependent = terms_.lift(codomain, 1) != type->right;
  const Term from = set_of(type->left);
  const Term to = is_dependent ? nullptr : set_of(codomain);
  return from && to ? terms_.apply(terms_.symbol("⤳"), {from, to}) : nullptr;
}

void Typing::enter(const Token& variable, Term type, bool may_hide) {
  const Term symbol = terms_.symbol(variable.text);
  const auto declared = signature_.find(symbol);
  if (declared != signature_.end() && declared->second.module == Module::kBase) {
    throw Fault{"a variable may not hide " + quote(variable.text) + " of the base", variable.line};
  }
  if (!may_hide && variables_[symbol].type) {
    throw Fault{quote(variable.text) + " is in use already", variable.line};
  }
  hidden_.emplace_back(symbol, std::exchange(variables_[symbol], {type, depth_}));
  if (!type->is_type_of_proofs) ++depth_;
}

void Typing::leave(const Expression& binder) {
  for (size_t i = 0; i < binder.variables.size(); ++i) {
    const auto [symbol, outer] = hidden_.back();
    hidden_.pop_back();
    depth_ = std::exchange(variables_[symbol], outer).depth;
  }
}

// Returns the type of each variable. In `(x y : A)`, A does not see x.
TermList Typing::enter_annotated(const Expression& binder) {
  if (!binder.domain) {
    throw Fault{quote(binder.variables[0].text) + " needs its type here", binder.line};
  }
  const Term annotation = type(*binder.domain);
  const uint32_t outer_depth = depth_;
  TermList domains;
  for (const Token& variable : binder.variables) {
    domains.push_back(terms_.lift(annotation, depth_ - outer_depth));
    enter(variable, domains.back());
  }
  return domains;
}

// This refusal is what keeps proofs out of terms and types.
Term Typing::product(const TermList& domains, Term body, int line) {
  for (auto domain = domains.rbegin(); domain != domains.rend(); ++domain) {
    const bool is_hypothesis = (*domain)->is_type_of_proofs;
    if (is_hypothesis && !body->is_type_of_proofs) {
      throw Fault{"only a proof may depend on a proof", line};
    }
    body = terms_.make(is_hypothesis ? Form::kImplication : Form::kProduct, *domain, body);
  }
  return body;
}

Term Typing::abstraction(const TermList& domains, Term body) {
  for (auto domain = domains.rbegin(); body && domain != domains.rend(); ++domain) {
    body = terms_.make(Form::kLambda, *domain, body);
  }
  return body;
}

}  // namespace margay::check
