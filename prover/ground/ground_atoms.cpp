// How clauses, atoms and terms enter the ground solver.
#include <algorithm>
#include <utility>

#include "calculus/numbers/laws.h"
#include "prover/ground/ground_solver.h"

namespace margay::ground {

void GroundSolver::add(const Clause* clause, std::optional<uint32_t> guard) {
  solver_.backtrack(0);
  require(clause, guard);
  add_waiting_laws();
}

void GroundSolver::mention(Term term) {
  solver_.backtrack(0);
  mentioned_.push_back(node_of(term));
}

void GroundSolver::add_waiting_laws() {
  while (!waiting_laws_.empty()) {
    for (const Clause* law : std::exchange(waiting_laws_, {})) require(law);
  }
}

void GroundSolver::require(const Clause* clause, std::optional<uint32_t> guard) {
  // Such a clause would only bring in terms, as the law for negative divisors does for 2.
  for (const Literal& literal : clause->literals()) {
    const std::optional<Constraint> constraint = algebra_.constraint_of(literal);
    if (constraint && constraint->polynomial.is_constant() &&
        constraint->holds_at(constraint->polynomial.constant)) {
      return;
    }
  }
  std::vector<Bit> bits;
  for (const Literal& literal : clause->literals()) {
    const Bit bit = bit_of(literal);
    if (std::ranges::count(bits, bit ^ 1) > 0) return;
    if (std::ranges::count(bits, bit) == 0) bits.push_back(bit);
  }
  required_.require(bits, guard ? std::optional(bit_of((*clause)[*guard]) ^ 1) : std::nullopt);
  // Resolve takes one literal of a premise at a time.
  if (bits.size() < clause->size()) {
    LiteralList literals;
    for (const Bit bit : bits) literals.push_back(literal_of(bit));
    clause = clauses_.derive(literals, Rule::kDD, clause);
  }
  solver_.add({std::move(bits), clause});
}

Bit GroundSolver::bit_of(Literal literal) {
  if (literal.is_equation() && literal.left->id < literal.right->id) literal = literal.flipped();
  const std::pair key(literal.left, literal.right);
  if (!variables_.contains(key)) add_atom({literal.left, literal.right, true});
  return 2 * variables_.at(key) + (literal.positive ? 0 : 1);
}

Literal GroundSolver::literal_of(Bit bit) const {
  return bit % 2 == 0 ? atoms_[bit / 2].literal : atoms_[bit / 2].literal.negated();
}

void GroundSolver::add_atom(const Literal& literal) {
  const std::optional<Constraint> constraint = algebra_.constraint_of(literal);
  Atom atom{.literal = literal, .is_from_problem = !is_searching_};
  if (literal.is_equation()) {
    atom.nodes = {node_of(literal.left), node_of(literal.right)};
  } else if (constraint) {
    atom.nodes = nodes_of_atoms({literal.left->argument(0), literal.left->argument(1)});
  } else {
    atom.nodes = {node_of(literal.left)};
  }
  // Its terms may have brought it in already.
  if (!variables_.try_emplace({literal.left, literal.right}, atoms_.size()).second) return;
  const uint32_t variable = solver_.add_variable();
  atoms_.push_back(atom);
  if (literal.is_equation()) closure_.watch({atom.nodes[0], atom.nodes[1], 2 * variable});
  if (!constraint) {
    if (!literal.is_equation()) link_to_truth(variable, atom.nodes[0]);
  } else if (const std::optional<bool> value = linear_.add_atom(variable, *constraint)) {
    solver_.add(lemma(Rule::kArith, {2 * variable + (*value ? 1 : 0)}));
  }
}

void GroundSolver::link_to_truth(uint32_t variable, Node node) {
  atoms_[variable].node = node;
  nodes_[node].bit = 2 * variable;
  for (const Node truth : {CongruenceClosure::kTrue, CongruenceClosure::kFalse}) {
    const Bit bit = 2 * variable + truth;
    closure_.watch({node, truth, bit});
    if (solver_.is_true(bit)) closure_.merge(node, truth, bit);
  }
}

std::vector<Node> GroundSolver::nodes_of_atoms(std::initializer_list<Term> numbers) {
  TermList atoms;
  for (Term number : numbers) algebra_.collect_atoms(number, atoms);
  std::vector<Node> nodes;
  for (Term atom : atoms) nodes.push_back(node_of(atom));
  return nodes;
}

Node GroundSolver::node_of(Term term) {
  if (const std::optional<Node> known = closure_.find(term)) return *known;
  const bool is_number = terms_.is_number(term);
  NodeInfo info;
  std::vector<Node> arguments;
  if (is_number && !algebra_.is_atom(term)) {
    info.atoms = nodes_of_atoms({term});
  } else if (term->has_proper_head() && !is_comparison(term->op())) {
    for (Term argument : term->arguments()) arguments.push_back(argument_node(argument));
    for (const Clause* law : laws_about(clauses_, algebra_, term)) waiting_laws_.push_back(law);
  }
  const Node node = closure_.add(term, std::move(arguments));
  nodes_.push_back(std::move(info));
  if (is_number) {
    const Polynomial& polynomial = algebra_.polynomial_of(term);
    linear_.add_monomials(polynomial);
    Term first = spellings_.try_emplace({term->type, polynomial}, term).first->second;
    if (first != term) bit_of({term, first, true});
  }
  return node;
}

// A formula that is an argument needs a truth value.
Node GroundSolver::argument_node(Term term) {
  const Node node = node_of(term);
  if (!term->is_boolean() || term->is_truth_value()) return node;
  const Bit bit = bit_of(atom_literal(term, true));
  if (!nodes_[node].bit) link_to_truth(bit / 2, node);
  required_.require({bit, bit ^ 1}, {});
  return node;
}

SatClause GroundSolver::lemma(Rule rule, std::vector<Bit> contradictory) {
  std::ranges::sort(contradictory);
  contradictory.erase(std::unique(contradictory.begin(), contradictory.end()), contradictory.end());
  LiteralList literals;
  for (Bit& bit : contradictory) literals.push_back(literal_of(bit ^= 1));
  return {std::move(contradictory), clauses_.derive(literals, {rule})};
}

GroundSolver::Relevant GroundSolver::relevant() const {
  std::vector<bool> has_atom(atoms_.size());
  std::vector<bool> has_node(nodes_.size());
  std::vector<Bit> bits;
  std::vector<Node> nodes;
  const auto take_bit = [&](Bit bit) {
    if (!has_atom[bit / 2] && !solver_.is_open(bit))
      bits.push_back(solver_.is_true(bit) ? bit : bit ^ 1);
    has_atom[bit / 2] = true;
  };
  const auto take_nodes = [&](std::span<const Node> more) {
    for (const Node node : more) {
      if (!has_node[node]) nodes.push_back(node);
      has_node[node] = true;
    }
  };
  // One true literal of a clause is enough: one that is taken anyway, or else the earliest.
  const auto satisfy = [&](std::optional<Bit> occasion) {
    for (const std::vector<Bit>& clause : required_.called_for(occasion)) {
      if (clause.size() == 2 && clause[0] == (clause[1] ^ 1)) continue;
      take_bit(std::ranges::min(clause, {}, [&](Bit bit) {
        return std::tuple(!solver_.is_true(bit), !has_atom[bit / 2], solver_.place_in_trail(bit));
      }));
    }
  };
  take_nodes(mentioned_);
  satisfy({});
  for (size_t next_bit = 0, next_node = 0; next_bit < bits.size() || next_node < nodes.size();) {
    if (next_bit < bits.size()) {
      take_nodes(atoms_[bits[next_bit] / 2].nodes);
      satisfy(bits[next_bit++]);
      continue;
    }
    const Node node = nodes[next_node++];
    if (const std::optional<Bit> bit = nodes_[node].bit) take_bit(*bit);
    take_nodes(nodes_[node].atoms);
    // The branch of a conditional that counts is in an equation with it.
    const std::span<const Node> arguments = closure_.arguments(node);
    take_nodes(is_conditional(closure_.term(node)) ? arguments.first(1) : arguments);
  }
  Relevant found{.nodes = std::move(nodes)};
  for (const Bit bit : bits) found.literals.push_back(literal_of(bit));
  return found;
}

}  // namespace margay::ground
