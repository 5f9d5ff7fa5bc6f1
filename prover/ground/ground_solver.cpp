#include "prover/ground/ground_solver.h"

#include <algorithm>
#include <tuple>

namespace margay::ground {

GroundSolver::GroundSolver(Clauses& clauses, Algebra& algebra, GroundSettings settings)
    : clauses_(clauses),
      algebra_(algebra),
      terms_(clauses.terms()),
      settings_(settings),
      solver_(*this),
      required_(solver_),
      closure_(terms_),
      linear_(algebra, solver_),
      products_(clauses, algebra, linear_),
      nodes_(closure_.size()) {}

const Clause* GroundSolver::solve(LiteralSpan assumed) {
  solver_.backtrack(0);
  std::vector<Bit> bits;
  for (const Literal& literal : assumed) bits.push_back(bit_of(literal));
  add_waiting_laws();
  branches_left_ = settings_.most_branches;
  product_rounds_left_ = settings_.most_product_rounds;
  is_searching_ = true;
  const Clause* denial = solver_.solve(bits);
  is_searching_ = false;
  return denial;
}

const Clause* GroundSolver::resolve(std::span<const Bit> bits, std::span<const Premise> chain) {
  LiteralList literals;
  for (const Bit bit : bits) literals.push_back(literal_of(bit));
  return clauses_.derive(literals, {.rule = Rule::kResolve, .premises = chain});
}

std::optional<Bit> GroundSolver::decide() {
  if (const std::optional<uint32_t> variable = queue_.next(solver_))
    return best_of({2 * *variable, 2 * *variable + 1});
  if (const std::vector<Bit>* clause = required_.next_unsatisfied()) return best_of(*clause);
  std::erase_if(splits_, [&](Bit bit) { return !solver_.is_open(bit); });
  if (splits_.empty()) check_model();
  if (splits_.empty() || solver_.has_pending_clauses()) return {};
  return splits_.back();
}

// What was true before, or is true of the present values, is the least likely to cause work.
Bit GroundSolver::best_of(const std::vector<Bit>& bits) const {
  return std::ranges::max(bits, {}, [&](Bit bit) {
    const Atom& atom = atoms_[bit / 2];
    const bool positive = bit % 2 == 0;
    const bool is_easy = linear_.has_atom(bit / 2) ? linear_.is_satisfied(bit) : !positive;
    return std::tuple(solver_.is_open(bit), atom.last_value == positive, is_easy,
                      atom.last_conflict);
  });
}

void GroundSolver::on_backtracked() {
  required_.on_backtracked();
  queue_.rewind();
  splits_.clear();
  const size_t kept = solver_.trail().size();
  if (kept >= marks_.size()) return;
  closure_.undo(marks_[kept].closure);
  linear_.undo(marks_[kept].linear);
  marks_.resize(kept);
}

void GroundSolver::on_conflict(std::vector<uint32_t>& variables) {
  for (const uint32_t variable : variables) atoms_[variable].last_conflict = solver_.conflicts();
  if (settings_.decides_by_conflicts) queue_.bump_all(variables);
}

// The simplex method runs only when neither the clauses nor the closure have more to say.
void GroundSolver::propagate() {
  const size_t known = solver_.trail().size();
  if (!hear_theories()) return;
  while (marks_.size() < known) {
    marks_.push_back({closure_.mark(), linear_.mark()});
    if (!tell_theories(solver_.trail()[marks_.size() - 1]) || !hear_theories()) return;
  }
  if (solver_.trail().size() == known && !linear_.solve())
    solver_.add(lemma(Rule::kArith, linear_.conflict()));
}

bool GroundSolver::tell_theories(Bit bit) {
  const Atom& atom = atoms_[bit / 2];
  if (atom.node) closure_.merge(*atom.node, bit % 2, bit);
  if (atom.literal.is_equation()) {
    const CongruenceClosure::Link link{atom.nodes[0], atom.nodes[1], bit & ~1U};
    if (bit % 2 == 0) {
      closure_.merge(link.from, link.to, bit);
    } else if (closure_.root(link.from) == closure_.root(link.to)) {
      solver_.add(congruence_lemma(link));
      return false;
    }
  }
  if (!linear_.has_atom(bit / 2) || linear_.assume(bit)) return true;
  solver_.add(lemma(Rule::kArith, linear_.conflict()));
  return false;
}

bool GroundSolver::hear_theories() {
  for (auto news = closure_.take_news(); !news.empty(); news = closure_.take_news()) {
    for (const CongruenceClosure::Link& link : news) {
      if (link.reason == CongruenceClosure::kCongruent) {
        // The simplex method learns of it as an equation, which is then implied.
        Term from = closure_.term(link.from);
        if (terms_.is_number(from)) bit_of({from, closure_.term(link.to), true});
      } else if (solver_.is_false(link.reason)) {
        solver_.add(congruence_lemma(link));
        return false;
      } else if (solver_.is_open(link.reason)) {
        atoms_[link.reason / 2].link = link;
        solver_.imply(link.reason);
      }
    }
  }
  for (const auto& [bit, reasons] : linear_.take_implications()) {
    if (solver_.is_false(bit)) {
      solver_.add(lemma(Rule::kArith, {bit ^ 1, reasons[0], reasons[1]}));
      return false;
    }
    if (!solver_.is_open(bit)) continue;
    atoms_[bit / 2].link.reset();
    atoms_[bit / 2].bounds = reasons;
    solver_.imply(bit);
  }
  return true;
}

SatClause GroundSolver::explain(Bit bit) {
  const Atom& atom = atoms_[bit / 2];
  if (atom.link) return congruence_lemma(*atom.link);
  return lemma(Rule::kArith, {bit ^ 1, atom.bounds[0], atom.bounds[1]});
}

SatClause GroundSolver::congruence_lemma(const CongruenceClosure::Link& link) {
  std::vector<Bit> contradictory = {link.reason ^ 1};
  closure_.explain(link.from, link.to, contradictory);
  return lemma(Rule::kCongruence, std::move(contradictory));
}

}  // namespace margay::ground
