#include "certify/elaborate/goal_instances.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"

namespace margay {
namespace {

// Premises come first, so the instances behind a lemma are known wherever it is cited.
class GoalInstanceFinder {
 public:
  GoalInstanceFinder(Terms& terms, const OpenGoals& goals) : terms_(terms) {
    for (const OpenGoal& goal : goals) values_of_goal_.try_emplace(goal.formula, goal.values);
  }

  const std::vector<TermList>& add(const StatedLemma& lemma) {
    seen_.clear();
    search(lemma.body);
    return (behind_[lemma.clause] = std::exchange(found_, {}));
  }

 private:
  using Kind = ProofNode::Kind;

  void search(Proof proof) {
    if (proof == nullptr) return;
    std::vector<Term> values;
    for (; proof->kind == Kind::kApply; proof = proof->left) {
      if (proof->right->kind == Kind::kTerm) values.push_back(proof->right->term);
      search(proof->right);
    }
    std::ranges::reverse(values);
    if (proof->kind == Kind::kLemma) {
      for (const TermList& tuple : behind_.at(proof->clause)) note(tuple, *proof->clause, values);
    } else if (proof->kind == Kind::kInput) {
      const InputFormula& input = *proof->clause->step().input();
      if (input.role == Role::kConjecture)
        note(values_of_goal_.at(input.term), *proof->clause, values);
    } else {
      search(proof->right);
      search(proof->value);
    }
  }

  // `values` start with those for the variables of the clause that is cited.
  void note(TermList tuple, const Clause& cited, TermSpan values) {
    TermList variables = cited.variables();
    variables.resize(std::min(variables.size(), values.size()));
    for (Term& term : tuple) {
      term = replace_leaves(terms_, term, variables, values.first(variables.size()));
    }
    if (seen_.insert(tuple).second) found_.push_back(std::move(tuple));
  }

  Terms& terms_;
  absl::flat_hash_map<Term, TermList> values_of_goal_;
  absl::flat_hash_map<const Clause*, std::vector<TermList>> behind_;
  std::vector<TermList> found_;
  absl::flat_hash_set<TermList> seen_;
};

}  // namespace

std::vector<TermList> goal_instances(const Elaboration& elaboration, const OpenGoals& goals) {
  GoalInstanceFinder finder(elaboration.terms(), goals);
  std::vector<TermList> instances;
  for (const StatedLemma& lemma : elaboration.lemmas()) instances = finder.add(lemma);
  return instances;
}

}  // namespace margay
