#include "prover/preprocess/instance_guesser.h"

#include <algorithm>

#include "calculus/clausification.h"
#include "calculus/heuristic_instantiation.h"
#include "kernel/traversal.h"
#include "prover/preprocess/definition_table.h"

namespace margay {
namespace {

constexpr size_t kMostInstances = 150;
constexpr size_t kMostCandidates = 60;
constexpr uint32_t kLargestCandidate = 400;

class Candidates {
 public:
  explicit Candidates(Terms& terms) : terms_(terms) {}

  // The properties that the goal claims of its Skolem constants, and of its other constants.
  void add_abstractions(const ClauseList& goals) {
    for (const Clause* goal : goals) {
      for (Term constant : constants_of((*goal)[0].left)) {
        Term quantified = constant->symbol()->declaration->definition;
        if (quantified == nullptr || !quantified->is_formula()) continue;
        Term body = terms_.body_of(quantified->argument(0));
        add(terms_.lambda(constant->type,
                          quantified->is(Logic::kForall) ? body : terms_.negation(body)));
      }
    }
    for (const Clause* goal : goals) {
      const Literal& literal = (*goal)[0];
      if (literal.positive && goals.size() > 1) continue;
      Term claim = literal.positive ? terms_.negation(literal.left) : literal.left;
      for (Term constant : constants_of(claim)) {
        if (!constant->is_function()) add(abstract(terms_, constant, claim));
      }
    }
  }

  void add_subterms(const ClauseList& goals) {
    for (const Clause* goal : goals) {
      for_each_subterm((*goal)[0].left, [&](Term term) {
        if (term->is_function() && term->is_closed()) add(term);
        if (term->is_constant_headed() && term->logic == Logic::kNone) {
          for (uint32_t taken = 0; taken < term->arity; ++taken) {
            Term prefix = terms_.apply(term->head(), term->arguments().first(taken));
            if (prefix->is_closed()) add(prefix);
          }
        }
        return candidates_.size() < kMostCandidates;
      });
    }
  }

  std::vector<Term> of_type(Type type) const {
    std::vector<Term> values = finite_domain(terms_, type);
    if (!values.empty()) return values;
    std::ranges::copy_if(candidates_, std::back_inserter(values),
                         [&](Term term) { return term->type == type; });
    return values;
  }

 private:
  void add(Term term) {
    if (candidates_.size() < kMostCandidates && term->size <= kLargestCandidate &&
        std::ranges::count(candidates_, term) == 0) {
      candidates_.push_back(term);
    }
  }

  Terms& terms_;
  std::vector<Term> candidates_;
};

}  // namespace

ClauseList guess_instances(Context& context, const ClauseList& formulas, const Strategy& strategy) {
  if (strategy.instances == 0) return {};
  ClauseList goals;
  std::ranges::copy_if(formulas, std::back_inserter(goals), &Clause::from_goal);
  std::erase_if(goals, [](const Clause* goal) { return (*goal)[0].is_equation(); });
  Candidates candidates(context.terms);
  if (strategy.instances >= 2) candidates.add_abstractions(goals);
  if (strategy.instances >= 3) candidates.add_subterms(goals);

  ClauseList instances;
  for (const Clause* formula : formulas) {
    Literal literal = (*formula)[0];
    for (uint32_t position = 0; shape_of(literal) == Shape::kUniversal; ++position) {
      Term predicate = literal.left->argument(0);
      literal.left = context.terms.body_of(predicate);
      // A plain Boolean variable is dealt with where it becomes a literal.
      if (!predicate->type->domain()->is_arrow()) continue;
      for (Term value : candidates.of_type(predicate->type->domain())) {
        if (instances.size() == kMostInstances) return instances;
        instances.push_back(instantiate_quantifier(context, formula, 0, position, value));
        if (value->size > 1) instances.back()->set_from_goal(!goals.empty());
      }
    }
  }
  return instances;
}

}  // namespace margay
