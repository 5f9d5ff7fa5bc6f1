#include "prover/invention/claims.h"

#include <algorithm>

#include "calculus/clausification.h"
#include "kernel/traversal.h"
#include "prover/invention/demands.h"

namespace margay {
namespace {

constexpr uint32_t kLargestClaim = 300;
constexpr size_t kMostStatements = 8;
constexpr size_t kMostSubjects = 8;
constexpr size_t kMostClaimsPerType = 16;

bool is_skolem_constant(Term term) {
  return term->is_constant_headed() && term->arity == 0 &&
         term->symbol()->origin == Origin::kSkolem;
}

// What the goal leaves arbitrary.
bool is_parameter(Term term) { return term->is_variable() || is_skolem_constant(term); }

// Parameters first; then other constants; then compound terms, which induction generalises.
TermList subjects_of(Term formula) {
  TermList subjects;
  for_each_subterm(formula, [&](Term term) {
    const bool may_be_subject = is_parameter(term) || (term->is_ground() && term->is_closed() &&
                                                       term->logic == Logic::kNone);
    if (may_be_subject && !term->is_boolean() && std::ranges::count(subjects, term) == 0) {
      subjects.push_back(term);
    }
    return true;
  });
  std::ranges::stable_sort(subjects, {}, [](Term t) { return is_parameter(t) ? 0 : t->size; });
  subjects.resize(std::min(subjects.size(), kMostSubjects));
  return subjects;
}

bool quantifies_over_functions(Term formula) {
  bool found = false;
  for_each_subterm(formula, [&](Term term) {
    found |= (term->is(Logic::kForall) || term->is(Logic::kExists)) &&
             term->argument(0)->type->domain()->is_arrow();
    return !found;
  });
  return found;
}

}  // namespace

Claims::Claims(Terms& terms, const ClauseList& formulas) : terms_(terms) {
  Demand conclusion;
  LiteralList hypotheses;
  for (const Clause* formula : formulas) {
    const Literal& literal = (*formula)[0];
    if (!formula->from_goal() || formula->guesses() > 0 || literal.size() > kLargestClaim) continue;
    (literal.positive ? hypotheses : conclusion.literals).push_back(literal.negated());
  }
  Term bare = as_formula(terms, conclusion);
  add(bare);
  Demand guarded = conclusion;
  for (Term subject : subjects_of(bare)) {
    for (const Literal& hypothesis : hypotheses) {
      if (is_parameter(subject) && !subject->is_function() &&
          has_subterm(hypothesis.left, subject) && !quantifies_over_functions(hypothesis.left) &&
          std::ranges::count(guarded.literals, hypothesis) == 0) {
        guarded.literals.push_back(hypothesis);
      }
    }
  }
  add(as_formula(terms, guarded));
  for (const Literal& literal : conclusion.literals) add_universal_parts(literal);
}

void Claims::add(Term formula) {
  if (statements_.size() < kMostStatements && formula->size <= kLargestClaim &&
      std::ranges::count(statements_, formula, &Statement::formula) == 0) {
    statements_.push_back({formula, subjects_of(formula)});
  }
}

// Each part of a goal (∀x. φ) ∧ ψ is a claim of its own.
void Claims::add_universal_parts(const Literal& literal) {
  const Shape shape = shape_of(literal);
  if (shape == Shape::kConjunctive || shape == Shape::kDisjunctive) {
    for (const Literal& part : parts_of(literal)) add_universal_parts(part);
  } else if (shape == Shape::kUniversal && literal.positive) {
    Term body = literal.left;
    for (uint32_t index = 0; body->is(Logic::kForall); ++index) {
      Term predicate = body->argument(0);
      body = terms_.apply(predicate, terms_.variable(index, predicate->type->domain()));
    }
    add(body);
  }
}

void Claims::add_properties(const Statement& statement, std::span<const Type> parameters,
                            TermList& chosen, std::vector<Term>& out) {
  if (chosen.size() < parameters.size()) {
    for (Term subject : statement.subjects) {
      if (subject->type != parameters[chosen.size()] || std::ranges::count(chosen, subject) > 0) {
        continue;
      }
      chosen.push_back(subject);
      add_properties(statement, parameters, chosen, out);
      chosen.pop_back();
    }
    return;
  }
  TermList others;
  TermList variables = variables_of(statement.formula);
  std::ranges::copy_if(statement.subjects, std::back_inserter(others), [](Term subject) {
    return is_skolem_constant(subject) && !subject->is_function();
  });
  others.insert(others.end(), variables.begin(), variables.end());
  for (TermList* generalised : {&variables, &others}) {
    const auto is_chosen = [&](Term leaf) {
      return std::ranges::any_of(chosen, [&](Term subject) { return has_subterm(subject, leaf); });
    };
    generalised->erase(std::remove_if(generalised->begin(), generalised->end(), is_chosen),
                       generalised->end());
    Term formula = quantify_over(terms_, Logic::kForall, *generalised, statement.formula);
    Term property = generalise(terms_, formula, chosen, 0);
    if (property->is_ground() && std::ranges::count(out, property) == 0) out.push_back(property);
  }
}

const std::vector<Term>& Claims::of_type(Type predicate) {
  const auto [entry, is_new] = by_type_.try_emplace(predicate);
  std::vector<Term>& claims = entry->second;
  constexpr uint32_t kMostParameters = 3;
  if (!is_new || predicate->arity > kMostParameters) return claims;
  std::vector<std::vector<Term>> by_statement(statements_.size());
  for (size_t i = 0; i < statements_.size(); ++i) {
    TermList chosen;
    add_properties(statements_[i], predicate->parameters(), chosen, by_statement[i]);
  }
  for (size_t rank = 0; rank < kMostClaimsPerType; ++rank) {
    for (const std::vector<Term>& offered : by_statement) {
      if (rank < offered.size() && claims.size() < kMostClaimsPerType &&
          std::ranges::count(claims, offered[rank]) == 0) {
        claims.push_back(offered[rank]);
      }
    }
  }
  return claims;
}

}  // namespace margay
