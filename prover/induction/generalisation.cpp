#include "prover/induction/generalisation.h"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

#include "kernel/substitution.h"
#include "kernel/traversal.h"

namespace margay::induction {
namespace {

constexpr int kMostSeparatedOccurrences = 6;

int count_occurrences(Term term, Term part) {
  if (term == part) return 1;
  int count = 0;
  for (Term argument : term->arguments()) count += count_occurrences(argument, part);
  return count;
}

int count_occurrences(LiteralSpan literals, Term part) {
  int count = 0;
  for (const Literal& literal : literals) count += count_occurrences(literal.left, part);
  return count;
}

uint64_t size_of(LiteralSpan literals) {
  uint64_t size = 0;
  for (const Literal& literal : literals) size += literal.size();
  return size;
}

// Each occurrence of `from` takes a bit off `chosen`, and is replaced if that is set.
Term replace_some(Terms& terms, Term term, Term from, Term to, uint32_t& chosen) {
  if (term == from) return std::exchange(chosen, chosen / 2) % 2 == 1 ? to : term;
  TermList arguments;
  for (Term argument : term->arguments())
    arguments.push_back(replace_some(terms, argument, from, to, chosen));
  return arguments.empty() ? term : terms.with_arguments(term, arguments);
}

// The largest first.
TermList replaceable_subterms(LiteralSpan literals) {
  TermList found;
  for (const Literal& literal : literals) {
    for_each_subterm(literal.left, [&](Term part) {
      if (part != literal.left && part->is_closed() && !part->is_boolean() &&
          std::ranges::count(found, part) == 0)
        found.push_back(part);
      return true;
    });
  }
  std::ranges::stable_sort(found, {}, [](Term each) { return ~each->size; });
  return found;
}

// The one argument in which the sides of `equation` differ. Nothing if there are more.
std::optional<uint32_t> sole_difference(Term equation) {
  Term left = equation->argument(0);
  Term right = equation->argument(1);
  if (left->is_lambda() || right->is_lambda() || left->head() != right->head()) return {};
  std::optional<uint32_t> place;
  for (uint32_t i = 0; i < left->arity; ++i) {
    if (left->argument(i) == right->argument(i)) continue;
    if (place) return {};
    place = i;
  }
  return place;
}

}  // namespace

Conjecture conjecture_of(Terms& terms, LiteralSpan literals, TermList* values) {
  Conjecture conjecture{{literals.begin(), literals.end()}};
  for (Literal& literal : conjecture.literals) {
    const TermSpan sides = literal.left->arguments();
    if (is_equality(literal) && sides[0]->size < sides[1]->size)
      literal.left = terms.equation(sides[1], sides[0]);
  }
  std::ranges::stable_sort(conjecture.literals, {}, [](const Literal& literal) {
    return std::pair(literal.positive, literal.left->size);
  });
  TermList variables;
  for (const Literal& literal : conjecture.literals) collect_variables(literal.left, variables);
  TermList renaming;
  TermList renumbered;
  for (Term variable : variables) {
    renaming.resize(std::max<size_t>(renaming.size(), variable->index + 1));
    renaming[variable->index] = terms.variable(renumbered.size(), variable->type);
    renumbered.push_back(values != nullptr ? (*values)[variable->index] : nullptr);
  }
  if (values != nullptr) *values = renumbered;
  for (size_t i = conjecture.literals.size(); i-- > 0;) {
    Literal& literal = conjecture.literals[i];
    literal.left = instantiate(terms, literal.left, renaming);
    const bool is_last = conjecture.formula == nullptr;
    Term part = literal.positive == is_last ? literal.left : terms.negation(literal.left);
    conjecture.formula = is_last ? part : terms.connect(Logic::kImplies, part, conjecture.formula);
  }
  return conjecture;
}

Term Generaliser::new_variable(Draft& draft, Term term) {
  draft.values.push_back(instantiate(terms_, term, draft.values));
  return terms_.variable(draft.values.size() - 1, term->type);
}

Generaliser::Draft Generaliser::draft_of(const ClauseList& facts) {
  Draft draft{facts};
  TermList variables;
  for (const Clause* fact : facts) {
    for (Term constant : constants_of((*fact)[0].left)) {
      if (program_.is_parameter(constant) && std::ranges::count(draft.values, constant) == 0)
        variables.push_back(new_variable(draft, constant));
    }
    draft.literals.push_back(atom_literal(
        replace_leaves(terms_, (*fact)[0].left, draft.values, variables), !(*fact)[0].positive));
  }
  return draft;
}

Verdict Generaliser::test(const Draft& draft) {
  const Conjecture conjecture = conjecture_of(terms_, draft.literals);
  const auto [entry, is_new] = verdicts_.try_emplace(conjecture.formula);
  if (is_new) entry->second = evaluator_.test(conjecture.literals);
  return entry->second;
}

bool Generaliser::take_if_plausible(Draft& draft, Draft other) {
  if (test(other) != Verdict::kPlausible) return false;
  draft = std::move(other);
  return true;
}

void Generaliser::drop_facts(Draft& draft) {
  ClauseList by_size = draft.facts;
  std::ranges::stable_sort(by_size, {}, [](const Clause* fact) { return ~fact->symbol_count(); });
  for (const Clause* fact : by_size) {
    if (draft.facts.size() == 1) return;
    Draft other = draft;
    const auto place = std::ranges::find(other.facts, fact);
    other.literals.erase(other.literals.begin() + (place - other.facts.begin()));
    other.facts.erase(place);
    take_if_plausible(draft, std::move(other));
  }
}

// To show f s = f t, it is enough to show s = t.
void Generaliser::drop_common_context(Draft& draft) {
  for (size_t i = 0; i < draft.literals.size(); ++i) {
    while (draft.literals[i].positive && is_equality(draft.literals[i])) {
      Term equation = draft.literals[i].left;
      const std::optional<uint32_t> place = sole_difference(equation);
      if (!place) break;
      Draft other = draft;
      other.literals[i].left = terms_.equation(equation->argument(0)->argument(*place),
                                               equation->argument(1)->argument(*place));
      if (!take_if_plausible(draft, std::move(other))) break;
      const Literal denial =
          atom_literal(instantiate(terms_, draft.literals[i].left, draft.values), false);
      draft.facts[i] = steps_.context().clauses.derive({&denial, 1}, Rule::kDecomp, draft.facts[i]);
    }
  }
}

void Generaliser::replace_subterms(Draft& draft) {
  for (Term term : replaceable_subterms(draft.literals)) {
    if (term->is_variable() || count_occurrences(draft.literals, term) == 0) continue;
    Draft other = draft;
    Term variable = new_variable(other, term);
    for (Literal& literal : other.literals)
      literal.left = replace(terms_, literal.left, term, variable);
    take_if_plausible(draft, std::move(other));
  }
}

bool Generaliser::separate(Draft& draft, Term term) {
  const int count = count_occurrences(draft.literals, term);
  if (count < 3 || count > kMostSeparatedOccurrences) return false;
  const uint32_t end = 1U << static_cast<uint32_t>(term->is_variable() ? count - 1 : count);
  for (uint32_t subset = 1; subset < end; ++subset) {
    if (std::popcount(subset) < 2 || std::popcount(subset) == count) continue;
    Draft other = draft;
    Term variable = new_variable(other, term);
    uint32_t chosen = subset;
    for (Literal& literal : other.literals)
      literal.left = replace_some(terms_, literal.left, term, variable, chosen);
    if (take_if_plausible(draft, std::move(other))) return true;
  }
  return false;
}

void Generaliser::separate_occurrences(Draft& draft) {
  for (Term term : replaceable_subterms(draft.literals)) {
    while (separate(draft, term)) {
    }
  }
}

// The one guess that can be made without tests.
void Generaliser::replace_recurring_calls(Draft& draft) {
  for (Term term : replaceable_subterms(draft.literals)) {
    if (term->arity == 0 || program_.is_constructed(term) ||
        count_occurrences(draft.literals, term) < 2)
      continue;
    Term variable = new_variable(draft, term);
    for (Literal& literal : draft.literals)
      literal.left = replace(terms_, literal.left, term, variable);
  }
}

Generaliser::Draft Generaliser::generalised(Draft draft) {
  drop_common_context(draft);
  replace_subterms(draft);
  drop_facts(draft);
  separate_occurrences(draft);
  replace_subterms(draft);
  drop_facts(draft);
  return draft;
}

std::vector<Generalisation> Generaliser::of(const ClauseList& facts) {
  if (facts.empty()) return {};
  const Draft whole = draft_of(facts);
  if (test(whole) == Verdict::kFalse) return {};
  std::vector<Generalisation> found;
  const auto note = [&](const Draft& draft) {
    TermList values = draft.values;
    const Conjecture conjecture = conjecture_of(terms_, draft.literals, &values);
    const auto is_same = [&](const Generalisation& other) {
      return other.conjecture.formula == conjecture.formula;
    };
    if (std::ranges::none_of(found, is_same)) found.push_back({conjecture, values, draft.facts});
  };
  Draft fewest = whole;
  drop_facts(fewest);
  if (test(fewest) == Verdict::kUntested) {
    Draft guess = fewest;
    replace_recurring_calls(guess);
    note(guess);
  } else {
    // A fact that is not needed may become so once a term is a variable.
    Draft with_all = generalised(whole);
    Draft with_fewest = generalised(fewest);
    if (size_of(with_all.literals) < size_of(with_fewest.literals) + 3)
      std::swap(with_all, with_fewest);
    note(with_fewest);
    note(with_all);
  }
  note(fewest);
  return found;
}

}  // namespace margay::induction
