#include "prover/finite/table_search.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay::finite {

bool has_table(FiniteTypes& types, Type function) {
  return types.domain_of(function->result) != nullptr &&
         std::ranges::all_of(function->parameters(),
                             [&](Type parameter) { return types.domain_of(parameter) != nullptr; });
}

TableSearch::TableSearch(FiniteTypes& types, const ClauseList& clauses, Rotation rotation,
                         finder::Effort& effort)
    : types_(types), rotation_(rotation), effort_(effort), circuit_(effort) {
  for (const Clause* clause : clauses) add_constraint(*clause);
}

bool TableSearch::can_evaluate(Term term) {
  if (types_.place_of(term)) return true;
  if (!term->is_flex() && !term->has_proper_head()) return false;
  const bool has_value = !term->is_flex() || types_.domain_of(term->head()->type) != nullptr;
  return has_value && types_.domain_of(term->type) != nullptr &&
         std::ranges::all_of(term->arguments(), [&](Term each) { return can_evaluate(each); });
}

// ∀P. P a ∨ ¬P b says just that a = b, however many predicates there are.
void TableSearch::add_constraint(const Clause& clause) {
  const auto can_evaluate_all = [&](TermSpan terms) {
    return std::ranges::all_of(terms, [&](Term each) { return can_evaluate(each); });
  };
  std::vector<Test> tests;
  for (const Literal& literal : clause.literals()) {
    if (literal.is_flex_atom() && types_.domain_of(literal.left->head()->type) == nullptr) {
      if (!can_evaluate_all(literal.left->arguments())) return;
      for (const Literal& other : clause.literals()) {
        if (literal.positive && !other.positive && other.is_flex_atom() &&
            other.left->head() == literal.left->head()) {
          tests.push_back({literal, other.left});
        }
      }
    } else if (can_evaluate(literal.left) &&
               (!literal.is_equation() || can_evaluate(literal.right))) {
      tests.push_back({literal});
    } else {
      return;
    }
  }
  Constraint constraint;
  for (Term variable : clause.variables()) {
    if (types_.domain_of(variable->type) != nullptr) constraint.variables.push_back(variable);
  }
  constraint.tests.resize(constraint.variables.size() + 1);
  for (const Test& test : tests) {
    const auto has = [&](Term variable) {
      return std::ranges::any_of(std::array{test.literal.left, test.literal.right, test.twin},
                                 [&](Term each) { return each && has_variable(each, variable); });
    };
    size_t needed = constraint.variables.size();
    while (needed > 0 && !has(constraint.variables[needed - 1])) --needed;
    constraint.tests[needed].push_back(test);
  }
  assignment_.resize(std::max<size_t>(assignment_.size(), clause.variable_bound()));
  constraints_.push_back(std::move(constraint));
}

// A table takes arguments only until what is left of the symbol is an element.
uint32_t TableSearch::entry(Term symbol, const Places& arguments) {
  Type rest = symbol->type;
  const auto* next = arguments.begin();
  for (; types_.domain_of(rest) == nullptr; ++next) rest = rest->codomain();
  return applied(rest, cell_value(symbol, {arguments.begin(), next}, rest),
                 {next, arguments.end()});
}

uint32_t TableSearch::applied(Type type, uint32_t function, std::span<const uint32_t> arguments) {
  for (const uint32_t argument : arguments)
    function = types_.result_of(std::exchange(type, type->codomain()), function, argument);
  return function;
}

uint32_t TableSearch::cell_value(Term symbol, Places arguments, Type type) {
  if (symbol == rotation_.symbol) {
    const uint32_t length = rotation_.length;
    const uint32_t turn = length - arguments[0] % length;
    Type rest = symbol->type;
    for (uint32_t& place : arguments) {
      if (std::exchange(rest, rest->codomain())->domain() == rotation_.type)
        place += (place + turn) % length - place % length;
    }
  }
  const auto [known, is_new] =
      cell_places_.try_emplace(std::pair(symbol, arguments), cells_.size());
  if (is_new) {
    Cell& cell = cells_.emplace_back();
    const Domain* values = types_.domain_of(type);
    for (size_t value = 0; value < values->elements.size(); ++value) {
      const finder::Bit bit = circuit_.input();
      for (const finder::Bit other : cell.bits) circuit_.require_any({-bit, -other});
      cell.bits.push_back(bit);
    }
    circuit_.require_any(cell.bits);
  }
  const Cell& cell = cells_[known->second];
  if (entries_read_ != nullptr) entries_read_->push_back(cell.bits[cell.value]);
  return cell.value;
}

uint32_t TableSearch::value_of(Term term) {
  if (term->is_variable()) return assignment_[term->index];
  if (const std::optional<uint32_t> place =
          term->is_ground() ? types_.place_of(term) : std::nullopt)
    return *place;
  Places arguments;
  for (Term argument : term->arguments()) arguments.push_back(value_of(argument));
  if (term->is_flex()) return applied(term->head()->type, assignment_[term->index], arguments);
  return entry(term->head(), arguments);
}

bool TableSearch::holds(const Test& test) {
  const Literal& literal = test.literal;
  if (test.twin != nullptr) {
    return std::ranges::equal(
        literal.left->arguments(), test.twin->arguments(),
        [&](Term one, Term other) { return value_of(one) == value_of(other); });
  }
  const uint32_t left = value_of(literal.left);
  return (left == (literal.is_equation() ? value_of(literal.right) : 1)) == literal.positive;
}

// One of the entries that have made this instance false must change.
void TableSearch::forbid(const Constraint& constraint) {
  std::vector<finder::Bit> bits;
  entries_read_ = &bits;
  for (const std::vector<Test>& tests : constraint.tests) {
    for (const Test& test : tests) holds(test);
  }
  entries_read_ = nullptr;
  for (finder::Bit& bit : bits) bit = -bit;
  circuit_.require_any(bits);
}

// How many false instances it has forbidden. Those that differ only in their later variables are
// much alike, so one of them will do for now.
size_t TableSearch::refute_tables(const Constraint& constraint, size_t assigned) {
  constexpr size_t kVariedVariables = 2;
  effort_.spend(constraint.tests[assigned].size() + 1);
  if (std::ranges::any_of(constraint.tests[assigned], [&](auto& test) { return holds(test); }))
    return 0;
  if (assigned == constraint.variables.size()) {
    forbid(constraint);
    return 1;
  }
  Term variable = constraint.variables[assigned];
  size_t found = 0;
  const size_t count = types_.domain_of(variable->type)->elements.size();
  for (uint32_t place = 0; place < count && (found == 0 || assigned < kVariedVariables); ++place) {
    assignment_[variable->index] = place;
    found += refute_tables(constraint, assigned + 1);
  }
  return found;
}

bool TableSearch::run() {
  while (true) {
    size_t violations = 0;
    for (const Constraint& constraint : constraints_) violations += refute_tables(constraint, 0);
    if (violations == 0) return true;
    if (!circuit_.solve({})) return false;
    for (Cell& cell : cells_) {
      const auto on =
          std::ranges::find_if(cell.bits, [&](auto bit) { return circuit_.is_on(bit); });
      cell.value = static_cast<uint32_t>(on - cell.bits.begin());
    }
  }
}

}  // namespace margay::finite
