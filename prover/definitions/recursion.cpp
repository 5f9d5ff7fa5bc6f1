#include "prover/definitions/recursion.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "kernel/traversal.h"
#include "prover/definitions/least_number.h"

namespace margay::definitions {
namespace {

constexpr int kMostSplitsInRecursion = 5000;

class RecursionProof {
 public:
  RecursionProof(Development& development, TermSpan group, const Termination& termination)
      : development_(development),
        facts_(development.facts()),
        vocabulary_(facts_.vocabulary()),
        terms_(vocabulary_.terms()),
        group_(group),
        termination_(termination) {}

  bool run(TerminationFinder& finder, const Claim* least_number) {
    introduce();
    TermList goals;
    for (size_t k = 0; k < group_.size(); ++k) {
      const TermList parameters = new_parameters(k);
      goals.push_back(for_all(terms_, parameters, is_settled(k, parameters)));
    }
    const Claim* total = state(0, "·terminates", all_of(terms_, goals));
    const Unfolder::Settings settings{
        .most_rounds = 10 * kMostSplitsInRecursion,
        .most_splits = kMostSplitsInRecursion,
        .may_unfold = [&](Term head) { return finder.may_unfold(head); },
        .on_term = [this](Term term) { on_term(term); }};
    const auto guide = [&](GroundFormulas& formulas) {
      formulas_ = &formulas;
      is_structural() ? begin_induction() : take_least_counterexample(least_number);
      for (size_t k = 0; k < group_.size(); ++k)
        descend(k, formulas.skolems_of(goals[k], arity(k)), {});
    };
    if (!development_.prove(total, settings, guide)) return false;
    for (size_t k = 0; k < group_.size(); ++k) {
      if (!prove_equation(k, total, goals[k])) return false;
    }
    return true;
  }

 private:
  // Of a function that stands for a member of the group, in the proof that one call is settled.
  struct StandIn {
    size_t member;
    Term agreement;
    TermList fields;  // Of that call's argument, if the recursion is structural.
  };

  bool is_structural() const { return termination_.measures.empty(); }
  size_t arity(size_t k) const { return group_[k]->type->arity; }
  TermList new_parameters(size_t k) { return new_constants(terms_, group_[k]->type->parameters()); }
  Term is_settled(size_t k, TermSpan arguments) {
    return terms_.apply(step_.members[k].settled, arguments);
  }

  const Claim* state(size_t k, const char* suffix, Term statement) {
    return facts_.state(declaration_of(group_[k])->name + suffix, types_of(group_[0]), statement);
  }

  void introduce() {
    std::vector<Type> types;
    for (Term member : group_) types.push_back(member->type);
    const TermList firsts = new_constants(terms_, types);
    const TermList seconds = new_constants(terms_, types);
    TermList agreements;
    for (size_t k = 0; k < group_.size(); ++k) {
      Type predicate = terms_.types().arrow(types[k]->parameters(), terms_.types().boolean());
      step_.members.push_back(
          {.symbol = group_[k],
           .body = abstract(terms_, group_, vocabulary_.value_of(group_[k])),
           .settled = vocabulary_.declare(declaration_of(group_[k])->name + "·settled", predicate,
                                          types_of(group_[0]))});
      const TermList ys = new_parameters(k);
      agreements.push_back(for_all(
          terms_, ys,
          implies(terms_, is_settled(k, ys),
                  terms_.equation(terms_.apply(firsts[k], ys), terms_.apply(seconds[k], ys)))));
    }
    for (size_t k = 0; k < group_.size(); ++k) {
      model_step::Recursive::Member& member = step_.members[k];
      const TermList xs = new_parameters(k);
      const auto body_with = [&](TermSpan functions) {
        return terms_.apply(terms_.apply(member.body, functions), xs);
      };
      Term rests = terms_.equation(body_with(firsts), body_with(seconds));
      for (size_t j = group_.size(); j-- > 0;) rests = implies(terms_, agreements[j], rests);
      rests = for_all(terms_, firsts, for_all(terms_, seconds, rests));
      member.settles =
          state(k, "·settles", for_all(terms_, xs, implies(terms_, rests, is_settled(k, xs))));
      Term equation = terms_.equation(terms_.apply(group_[k], xs), body_with(group_));
      member.unfolds =
          state(k, "·unfolds", for_all(terms_, xs, implies(terms_, is_settled(k, xs), equation)));
    }
    development_.steps().emplace_back(step_);
  }

  // Sets out to show that this call is settled, from the calls that it makes.
  void settle(size_t k, TermSpan arguments, TermSpan fields) {
    const Claim* settles = step_.members[k].settles;
    formulas_->use(facts_.clause(settles), arguments);
    Term rests = opened(terms_, settles->statement, arguments)->argument(0);
    const TermList functions = formulas_->skolems_of(rests, 2 * group_.size());
    rests = opened(terms_, rests, functions);
    for (size_t j = 0; j < group_.size(); ++j, rests = rests->argument(1)) {
      for (Term function : {functions[j], functions[group_.size() + j]})
        stand_ins_[function] = {j, rests->argument(0), {fields.begin(), fields.end()}};
    }
  }

  void on_term(Term term) {
    if (!term->has_proper_head() || term->is_function()) return;
    if (const auto found = stand_ins_.find(term->head()); found != stand_ins_.end()) {
      formulas_->instantiate(found->second.agreement, term->arguments());
      return descend(found->second.member, term->arguments(), found->second.fields);
    }
    const size_t k =
        std::ranges::find(step_.members, term->head(), &model_step::Recursive::Member::settled) -
        step_.members.begin();
    if (k == group_.size() || !is_structural()) return;
    // In a case of the induction, the argument is a constructor at new constants.
    Term subject = term->argument(termination_.positions[k]);
    if (vocabulary_.is(Kind::kConstructor, subject) && !descents_.contains(term))
      settle(k, term->arguments(), subject->arguments());
  }

  // Uses the hypothesis of the induction for this call.
  void descend(size_t k, TermSpan arguments, TermSpan fields) {
    descents_.insert(is_settled(k, arguments));
    if (!is_structural()) {
      for (size_t level = 0; level < levels_.size(); ++level) offer(level, k, arguments);
      return;
    }
    const size_t position = termination_.positions[k];
    TermList others(arguments.begin(), arguments.end());
    others.erase(others.begin() + position);
    for (Term subject : fields.empty() ? arguments.subspan(position, 1) : fields) {
      if (subject->type != arguments[position]->type) continue;
      formulas_->instantiate(terms_.quantify(Logic::kForall, predicate_for(subject->type)),
                             {&subject, 1});
      formulas_->instantiate(is_settled_at(k, subject), others);
    }
  }

  // For all values of the other arguments.
  Term is_settled_at(size_t k, Term subject) {
    TermList arguments = new_parameters(k);
    TermList others = arguments;
    arguments[termination_.positions[k]] = subject;
    others.erase(others.begin() + termination_.positions[k]);
    return for_all(terms_, others, is_settled(k, arguments));
  }

  Type subject_type(size_t k) const {
    return group_[k]->type->parameters()[termination_.positions[k]];
  }

  Term predicate_for(Type type) {
    Term subject = new_constant(terms_, type);
    TermList claims;
    for (size_t k = 0; k < group_.size(); ++k) {
      if (subject_type(k) == type) claims.push_back(is_settled_at(k, subject));
    }
    return abstract(terms_, subject, all_of(terms_, claims));
  }

  void begin_induction() {
    for (size_t k = 0; k < group_.size(); ++k) {
      const Clause* law = facts_.induction(subject_type(k));
      TermList predicates;
      for (Term rest = (*law)[0].left; rest->is(Logic::kForall);
           rest = opened(terms_, rest, {&predicates.back(), 1}))
        predicates.push_back(predicate_for(bound_type(rest)->domain()));
      formulas_->use(law, predicates);
    }
  }

  // That some call of the function is not settled, and has the least values of the measures before
  // `level`, and `value` there.
  Term has_unsettled(size_t level, size_t k, Term value) {
    const TermList xs = new_parameters(k);
    TermList parts = {terms_.negation(is_settled(k, xs))};
    for (size_t i = 0; i <= level; ++i)
      parts.push_back(terms_.equation(terms_.apply(termination_.measures[i][k], xs),
                                      i < level ? levels_[i].least : value));
    return quantify_over(terms_, Logic::kExists, xs, all_of(terms_, parts));
  }

  void offer(size_t level, size_t k, TermSpan arguments) {
    Term value = terms_.apply(termination_.measures[level][k], arguments);
    formulas_->instantiate(has_unsettled(level, k, value), arguments);
    formulas_->instantiate(levels_[level].has_member, {&value, 1});
    formulas_->instantiate(levels_[level].nothing_below(terms_, levels_[level].least), {&value, 1});
  }

  void take_least_counterexample(const Claim* principle) {
    Term value = new_constant(terms_, terms_.signature().number_type(NumberSort::kInteger));
    const size_t count = termination_.measures.size();
    for (size_t level = 0; level < count; ++level) {
      TermList cases;
      for (size_t k = 0; k < group_.size(); ++k) cases.push_back(has_unsettled(level, k, value));
      Term set = abstract(terms_, value, any_of(terms_, cases));
      formulas_->use(facts_.clause(principle), {&set, 1});
      levels_.emplace_back(terms_, *formulas_, principle->statement, set);
    }
    for (size_t level = 0; level < count; ++level) {
      for (size_t k = 0; k < group_.size(); ++k) {
        const TermList least =
            formulas_->skolems_of(has_unsettled(level, k, levels_[level].least), arity(k));
        level + 1 < count ? offer(level + 1, k, least) : settle(k, least, {});
      }
    }
  }

  bool prove_equation(size_t k, const Claim* total, Term goal) {
    const Claim* equation = facts_.equation_of(group_[k]);
    return development_.prove(
        equation, {.may_unfold = [](Term) { return false; }}, [&](GroundFormulas& formulas) {
          const TermList arguments = formulas.skolems_of(equation->statement, arity(k));
          formulas.add(facts_.clause(total));
          formulas.instantiate(goal, arguments);
          formulas.use(facts_.clause(step_.members[k].unfolds), arguments);
        });
  }

  Development& development_;
  Facts& facts_;
  Vocabulary& vocabulary_;
  Terms& terms_;
  TermSpan group_;
  const Termination& termination_;
  model_step::Recursive step_;
  GroundFormulas* formulas_ = nullptr;
  absl::flat_hash_map<Term, StandIn> stand_ins_;
  absl::flat_hash_set<Term> descents_;
  std::vector<LeastMember> levels_;
};

}  // namespace

bool define_recursively(Development& development, TerminationFinder& finder, TermSpan group,
                        const Termination& termination, const Claim* least_number) {
  // The claims about the group are to have the same type variables.
  Vocabulary& vocabulary = development.facts().vocabulary();
  for (Term member : group) vocabulary.define(member, vocabulary.value_of(member));
  return RecursionProof(development, group, termination).run(finder, least_number);
}

}  // namespace margay::definitions
