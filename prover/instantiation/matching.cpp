#include "prover/instantiation/matching.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/instantiation/quantified_clause.h"

namespace margay::instantiation {

Matching::Matching(const ground::GroundModel& model, Algebra& algebra, Assignment& assignment,
                   const std::vector<int>& generations)
    : closure_(model.closure()),
      algebra_(algebra),
      assignment_(assignment),
      generations_(generations) {
  std::vector<Node> nodes = model.nodes();
  std::ranges::stable_sort(nodes, {}, [&](Node node) { return generations[node]; });
  absl::flat_hash_set<std::pair<Term, ground::Values>> congruent;
  for (const Node node : nodes) {
    ground::Values roots;
    for (const Node argument : closure_.arguments(node)) roots.push_back(closure_.root(argument));
    if (roots.empty()) continue;
    Term head = closure_.term(node)->head();
    if (!congruent.emplace(head, std::move(roots)).second) continue;
    entries_[{head, kAnyClass}].push_back(node);
    entries_[{head, closure_.root(node)}].push_back(node);
  }
}

void Matching::for_each_match(TermSpan trigger, int64_t steps, Filter is_promising, Visit visit) {
  steps_left_ = steps;
  const auto occurs = [&](Term pattern) {
    return entries_.contains(std::pair(pattern->head(), kAnyClass));
  };
  if (std::ranges::all_of(trigger, occurs)) match_terms(trigger, 0, is_promising, visit);
}

void Matching::match_terms(TermSpan trigger, int generation, Filter is_promising, Visit visit) {
  if (trigger.empty()) return visit(generation);
  match_entries(trigger[0], kAnyClass, generation, [&](int reached) {
    if (trigger.size() == 1 || is_promising())
      match_terms(trigger.subspan(1), reached, is_promising, visit);
  });
}

void Matching::match_entries(Term pattern, Node root, int generation, Visit visit) {
  const auto found = entries_.find(std::pair(pattern->head(), root));
  if (found == entries_.end()) return;
  for (const Node node : found->second) {
    if (--steps_left_ < 0) return;
    Term term = closure_.term(node);
    if (term->arity != pattern->arity) continue;
    match_arguments(pattern->arguments(), term->arguments(),
                    std::max(generation, generations_[node]), visit);
  }
}

void Matching::match_arguments(TermSpan patterns, TermSpan terms, int generation, Visit visit) {
  if (patterns.empty()) return visit(generation);
  match(patterns[0], terms[0], generation, [&](int reached) {
    match_arguments(patterns.subspan(1), terms.subspan(1), reached, visit);
  });
}

void Matching::bind(Term variable, Term term, int generation, Visit visit) {
  assignment_.bind(variable, term);
  visit(generation);
  assignment_.unbind(variable);
}

void Matching::match(Term pattern, Term term, int generation, Visit visit) {
  if (assignment_.binds_all_of(pattern)) {
    const Value value = assignment_.value_of(pattern);
    if (pattern == term || (value != kNoValue && value == assignment_.value_of(term)))
      visit(generation);
  } else if (pattern->is_variable()) {
    bind(pattern, term, generation, visit);
  } else if (pattern->is_flex()) {
    visit(generation);
  } else if (!is_matchable(algebra_.terms(), pattern)) {
    match_number(pattern, term, generation, visit);
  } else if (const std::optional<Node> node = closure_.find(term)) {
    match_entries(pattern, closure_.root(*node), generation, visit);
  }
}

void Matching::match_number(Term pattern, Term term, int generation, Visit visit) {
  Terms& terms = algebra_.terms();
  if (is_polynomial_operation(terms, pattern)) {
    const Polynomial gap =
        algebra_.polynomial_of(instantiate(terms, pattern, assignment_.terms())) -
        algebra_.polynomial_of(term);
    std::vector<Summand> open = gap.summands;
    std::erase_if(open, [](const Summand& summand) {
      return std::ranges::all_of(summand.monomial, &TermNode::is_ground);
    });
    if (open.size() == 1 && open[0].monomial.size() == 1 && open[0].monomial[0]->is_variable()) {
      Term variable = open[0].monomial[0];
      const Polynomial solution =
          Polynomial::of_monomial({variable}) - open[0].coefficient.inverse() * gap;
      if (Term value = algebra_.term_near(solution, variable->type, false))
        bind(variable, value, generation, visit);
      return;
    }
  }
  if (!term->is_lambda() && !pattern->is_lambda() && pattern->head() == term->head() &&
      pattern->arity == term->arity)
    match_arguments(pattern->arguments(), term->arguments(), generation, visit);
}

}  // namespace margay::instantiation
