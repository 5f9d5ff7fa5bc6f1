#include "prover/induction/program.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "kernel/traversal.h"
#include "prover/ground/ground_solver.h"

namespace margay::induction {
namespace {

template <typename Predicate>
bool has_call(Term term, Term function, const Predicate& predicate) {
  bool found = false;
  for_each_subterm(term, [&](Term part) {
    found = found || (part->is_constant_headed() && part->head() == function &&
                      !part->is_function() && predicate(part));
    return !found;
  });
  return found;
}

}  // namespace

bool binds_variables(const Literal& escape, TermSpan values) {
  return std::ranges::any_of(variables_of(escape.left),
                             [&](Term x) { return values[x->index] == nullptr; });
}

void Program::add_constructors(TermSpan constructors) {
  if (constructors.empty()) return;
  const TermList list(constructors.begin(), constructors.end());
  if (constructors_by_type_.try_emplace(list[0]->type->result, list).second)
    constructors_.insert(list.begin(), list.end());
}

TermSpan Program::constructors_of(Type type) const {
  const auto found = constructors_by_type_.find(type);
  return found == constructors_by_type_.end() ? TermSpan() : found->second;
}

bool Program::is_recursive(Type type) const {
  std::vector<Type> parts = {type};
  for (size_t i = 0; i < parts.size(); ++i) {
    for (Term constructor : constructors_of(parts[i])) {
      for (Type field : constructor->type->parameters()) {
        if (field->result == type) return true;
        if (std::ranges::count(parts, field->result) == 0) parts.push_back(field->result);
      }
    }
  }
  return false;
}

std::span<const Equation> Program::equations_of(Term call) const {
  if (!call->is_constant_headed()) return {};
  const auto found = equations_.find(call->head());
  return found == equations_.end() ? std::span<const Equation>() : found->second;
}

void Program::note_symbols(const Clause* clause) {
  for (const Literal& literal : clause->literals()) {
    for (Term constant : constants_of(literal.atom(steps_.terms()))) mentioned_.insert(constant);
  }
}

bool Program::is_parameter(Term head) const {
  return head->has_proper_head() && head->arity == 0 &&
         head->symbol()->origin != Origin::kAbbreviation && head->symbol()->op == Operator::kNone &&
         !head->symbol()->declaration->is_distinct_object && !mentioned_.contains(head) &&
         !is_constructed(head);
}

bool Program::is_pattern(Term term, TermList& variables) const {
  if (term->is_variable()) {
    variables.push_back(term);
    return std::ranges::count(variables, term) == 1;
  }
  return is_constructed(term) && !term->is_function() &&
         std::ranges::all_of(term->arguments(),
                             [&](Term each) { return is_pattern(each, variables); });
}

bool Program::add_equation(const Clause* clause) {
  for (uint32_t i = clause->size(); i-- > 0;) {
    const Literal& literal = (*clause)[i];
    if (!is_equality(literal)) {
      if (clause->size() == 1)
        return add_oriented(clause, i, literal.left, steps_.terms().truth(literal.positive));
    } else if (literal.positive) {
      Term left = literal.left->argument(0);
      Term right = literal.left->argument(1);
      if (add_oriented(clause, i, left, right)) return true;
      if (is_constructed(left) && add_oriented(clause, i, right, left)) return true;
    }
  }
  return false;
}

// Puts each after those that bind its variables. False if there is no such order.
bool Program::order_escapes(LiteralList& escapes, TermList& bound) const {
  const auto is_known = [&](Term term) {
    return std::ranges::all_of(variables_of(term),
                               [&](Term x) { return std::ranges::count(bound, x) > 0; });
  };
  const auto is_ready = [&](Literal& escape) {
    if (is_known(escape.left)) return true;
    if (escape.positive || !is_equality(escape)) return false;
    for (const size_t side : {0, 1}) {
      Term subject = escape.left->argument(side);
      Term pattern = escape.left->argument(1 - side);
      TermList more = bound;
      if (!is_known(subject) || !is_pattern(pattern, more)) continue;
      escape.left = steps_.terms().equation(subject, pattern);
      bound = more;
      return true;
    }
    return false;
  };
  for (auto* next = escapes.begin(); next != escapes.end(); ++next) {
    auto* ready = std::find_if(next, escapes.end(), is_ready);
    if (ready == escapes.end()) return false;
    std::rotate(next, ready, ready + 1);
  }
  return true;
}

bool Program::add_oriented(const Clause* clause, uint32_t index, Term left, Term right) {
  TermList variables;
  if (!left->has_proper_head() || is_constructed(left) || left->op() != Operator::kNone ||
      left->symbol()->origin == Origin::kSkolem ||
      !std::ranges::all_of(left->arguments(),
                           [&](Term each) { return is_pattern(each, variables); }))
    return false;
  Context& context = steps_.context();
  const auto is_instance = [&](Term call) {
    const bool matches = context.matcher.match(left, call);
    context.matcher.undo();
    return matches;
  };
  LiteralList literals = literals_without(*clause, index);
  if (!order_escapes(literals, variables) || clause->variables().size() != variables.size())
    return false;
  for (const Literal& escape : literals) {
    if (has_call(escape.left, left->head(), is_instance)) return false;
  }
  const bool may_loop = has_call(right, left->head(), is_instance);
  if (may_loop && ground::is_conditional(right)) {
    // Each branch becomes an equation with a condition.
    literals.push_back(atom_literal(steps_.terms().equation(left, right), true));
    return add_branches(steps_.restated(clause, literals), left, right);
  }
  if (may_loop && literals.empty()) return false;
  literals.push_back(is_equality((*clause)[index]) ? Literal{left, right, true} : (*clause)[index]);
  equations_[left->head()].push_back({left, right, steps_.restated(clause, literals), may_loop});
  note_symbols(clause);
  return true;
}

bool Program::add_branches(const Clause* clause, Term left, Term conditional) {
  Terms& terms = steps_.terms();
  // A copy, since the table grows.
  const std::vector<Equation> branches(equations_of(conditional).begin(),
                                       equations_of(conditional).end());
  for (const Equation& branch : branches) {
    const bool value = branch.left->argument(0)->is(Logic::kTrue);
    Term chosen = conditional->argument(value ? 1 : 2);
    const TermList arguments = {terms.truth(value), conditional->argument(1),
                                conditional->argument(2)};
    Term decided = terms.with_arguments(conditional, arguments);
    LiteralList literals(clause->literals().begin(), clause->literals().end());
    literals.back().left = terms.equation(left, decided);
    literals.push_back(atom_literal(conditional->argument(0), !value));
    const Clause* in_case = steps_.context().clauses.derive(
        literals, Rule::kCases, clause, payload::BooleanCase{conditional->argument(0), value});

    TermList instance(branch.clause->variable_bound());
    for (size_t i = 1; i < 3; ++i) instance[branch.left->argument(i)->index] = arguments[i];
    const auto index = static_cast<uint32_t>(literals.size() - 2);
    literals[index].left = terms.equation(left, chosen);
    const std::array<Premise, 2> premises = {{{branch.clause, instance}, {in_case}}};
    add_oriented(steps_.context().clauses.derive(
                     literals, {Rule::kPara, premises, payload::Superposition{0, decided, chosen}}),
                 index, left, chosen);
  }
  return !branches.empty();
}

// False if the two can never match.
bool Program::find_blocking(Term pattern, Term term, Blockage& blockage) const {
  if (pattern->is_variable()) return true;
  if (!is_constructed(term)) {
    if (std::ranges::count(blockage.terms, term) == 0) blockage.terms.push_back(term);
    return true;
  }
  blockage.is_half_matched = true;
  if (pattern->head() != term->head()) return false;
  for (uint32_t i = 0; i < term->arity; ++i) {
    if (!find_blocking(pattern->argument(i), term->argument(i), blockage)) return false;
  }
  return true;
}

Blockage Program::blockage_of(Term call) const {
  Blockage blockage;
  for (const Equation& equation : equations_of(call)) {
    if (equation.left->arity != call->arity) continue;
    const size_t known = blockage.terms.size();
    bool may_match = true;
    for (uint32_t i = 0; i < call->arity && may_match; ++i)
      may_match = find_blocking(equation.left->argument(i), call->argument(i), blockage);
    if (!may_match) blockage.terms.resize(known);
  }
  // The argument that every equation looks at comes first, however the equations are ordered.
  const auto position = [&](Term term) {
    const auto found = std::ranges::find(call->arguments(), term);
    if (found == call->arguments().end()) return std::pair<ptrdiff_t, ptrdiff_t>(0, 0);
    const ptrdiff_t i = found - call->arguments().begin();
    return std::pair(std::ranges::count_if(equations_of(call),
                                           [&](const Equation& each) {
                                             return each.left->arity == call->arity &&
                                                    each.left->argument(i)->is_variable();
                                           }),
                     i);
  };
  if (blockage.terms.size() > 1) std::ranges::stable_sort(blockage.terms, {}, position);
  return blockage;
}

TermList Program::functions_behind(Term term) const {
  TermList functions;
  absl::flat_hash_set<Term> seen;
  const auto collect = [&](Term part) {
    for (Term constant : constants_of(part)) {
      if (is_defined(constant) && seen.insert(constant).second) functions.push_back(constant);
    }
  };
  collect(term);
  for (size_t i = 0; i < functions.size(); ++i) {
    for (const Equation& equation : equations_of(functions[i])) {
      for (const Literal& literal : equation.clause->literals()) literal.for_each_side(collect);
    }
  }
  return functions;
}

bool Program::takes_long_steps(Term term) const {
  for (Term function : functions_behind(term)) {
    for (const Equation& equation : equations_of(function)) {
      for (Term pattern : equation.left->arguments()) {
        for (Term inner : pattern->arguments()) {
          const auto is_passed_on = [&](Term deep) {
            return deep->type == pattern->type &&
                   has_call(equation.right, function, [&](Term call) {
                     return std::ranges::count(call->arguments(), deep) > 0;
                   });
          };
          if (std::ranges::any_of(inner->arguments(), is_passed_on)) return true;
        }
      }
      // Two functions that take turns.
      for (Term other : constants_of(equation.right)) {
        if (other != function &&
            std::ranges::any_of(equations_of(other), [&](const Equation& back) {
              return has_call(back.right, function, [](Term) { return true; });
            }))
          return true;
      }
    }
  }
  return false;
}

bool Program::recurs_on_computed(Term term, Term variable) const {
  for (Term function : functions_behind(term)) {
    for (const Equation& equation : equations_of(function)) {
      const auto has_computed_argument = [&](Term call) {
        bool has_part = false;
        bool has_computed = false;
        for (uint32_t i = 0; i < std::min(call->arity, equation.left->arity); ++i) {
          Term pattern = equation.left->argument(i);
          Term argument = call->argument(i);
          has_part = has_part || (argument != pattern && has_subterm(pattern, argument));
          has_computed = has_computed || (argument->type == variable->type &&
                                          is_defined(argument) && !pattern->is_variable());
        }
        return has_computed && !has_part;
      };
      if (has_call(equation.right, function, has_computed_argument)) return true;
    }
  }
  return false;
}

bool Program::accumulates(Term function) const {
  return std::ranges::any_of(equations_of(function), [&](const Equation& equation) {
    return has_call(equation.right, function, [&](Term call) {
      for (uint32_t i = 0; i < std::min(call->arity, equation.left->arity); ++i) {
        if (equation.left->argument(i)->is_variable() && call->argument(i)->arity > 0) return true;
      }
      return false;
    });
  });
}

OrderingParameters Program::ordering() const {
  const Signature& signature = steps_.terms().signature();
  const auto is_container = [&](Type type) {
    return std::ranges::any_of(constructors_of(type),
                               [](Term constructor) { return constructor->type->arity > 1; });
  };
  // Lemmas then turn a function on containers into functions on their contents, one with an
  // accumulator into plainer ones, and push others inside an operation such as append.
  const auto key_of = [&](uint32_t id) {
    Term function = steps_.terms().constant(signature.symbol_at(id));
    const TermList behind = is_defined(function) ? functions_behind(function) : TermList();
    const std::vector<Type> parameters = function->type->parameters();
    size_t size = 0;
    for (const Equation& equation : equations_of(function)) size += equation.right->size;
    const bool is_operation = parameters == std::vector(2, function->type->result);
    return std::tuple(
        is_defined(function) && function->symbol()->declaration->notation != Notation::kConditional,
        !is_constructed(function) && function->has_proper_head(),
        std::ranges::any_of(
            behind,
            [&](Term each) { return std::ranges::any_of(each->type->parameters(), is_container); }),
        std::ranges::any_of(behind, [&](Term each) { return accumulates(each); }), behind.size(),
        !is_operation, parameters.size(), size, id);
  };
  std::vector<decltype(key_of(0))> keys;
  for (uint32_t id = 0; id < signature.symbol_count(); ++id) keys.push_back(key_of(id));
  std::ranges::sort(keys);
  OrderingParameters parameters{.path_order = true};
  parameters.ranks.resize(keys.size());
  for (uint32_t rank = 0; rank < keys.size(); ++rank)
    parameters.ranks[std::get<8>(keys[rank])] = rank;
  return parameters;
}

}  // namespace margay::induction
