#include "certify/elaborate/goal_instances.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "certify/elaborate/elaboration.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Cases multiply each other's instances, and may rest on each other in a circle.
constexpr size_t kMostInstancesOfCases = 1000;
constexpr int kDeepestCases = 100;

// For instantiate().
TermList by_index(TermSpan variables, TermSpan values) {
  TermList table;
  for (size_t i = 0; i < std::min(variables.size(), values.size()); ++i) {
    table.resize(std::max<size_t>(table.size(), variables[i]->index + 1));
    table[variables[i]->index] = values[i];
  }
  return table;
}

// Premises come first, so the instances behind a lemma are known wherever it is cited.
//
// A case that is split off takes its variables with it. Each leaves a placeholder, which at the end
// gets the values at which that case was used.
class GoalInstanceFinder {
 public:
  GoalInstanceFinder(const Elaboration& elaboration, const OpenGoals& goals)
      : terms_(elaboration.terms()) {
    for (const StatedLemma& lemma : elaboration.lemmas())
      unused_index_ = std::max(unused_index_, lemma.clause->variable_bound());
    for (const OpenGoal& goal : goals) values_of_goal_.try_emplace(goal.formula, goal.values);
  }

  void add(const StatedLemma& lemma) {
    seen_.clear();
    const Step& step = lemma.clause->step();
    const auto* part = step.rule == Rule::kComponent ? step.find<payload::NamedPart>() : nullptr;
    if (part != nullptr) {
      found_.push_back({part->name, {part->variables.begin(), part->variables.end()}});
    } else if (step.rule == Rule::kSplit) {
      note_split(step);
    } else {
      search(lemma.body);
    }
    Behind& behind = behind_[lemma.clause] = {lemma.variables, std::exchange(found_, {})};
    if (!lemma.variables.empty()) return;
    // No later step can change these, so they need not be handed on.
    for (Use& use : std::exchange(behind.uses, {})) {
      if (settled_uses_.insert(use).second) settled_[use.first].push_back(std::move(use.second));
    }
  }

  std::vector<TermList> instances() {
    settled_.try_emplace(nullptr);
    std::vector<TermList> all;
    for (const TermList& tuple : settled_.at(nullptr)) fill_in(tuple, 0, all);
    return all;
  }

 private:
  using Kind = ProofNode::Kind;
  using Use = std::pair<Term, TermList>;  // The name of a case, or null for a goal; and its values.
  struct Behind {
    TermList variables;
    std::vector<Use> uses;
  };

  void search(Proof proof) {
    if (proof == nullptr) return;
    std::vector<Term> values;
    for (; proof->kind == Kind::kApply; proof = proof->left) {
      if (proof->right->kind == Kind::kTerm) values.push_back(proof->right->term);
      search(proof->right);
    }
    std::ranges::reverse(values);
    if (proof->kind == Kind::kLemma) {
      const Behind& cited = behind_.at(proof->clause);
      note(cited.uses, cited.variables, values);
    } else if (proof->kind == Kind::kInput) {
      const InputFormula& input = *proof->clause->step().input();
      if (input.role == Role::kConjecture)
        note({{nullptr, values_of_goal_.at(input.term)}}, proof->clause->variables(), values);
    } else {
      search(proof->right);
      search(proof->value);
    }
  }

  // `values` start with those for the variables of the clause that is cited.
  void note(std::vector<Use> uses, TermSpan variables, TermSpan values) {
    if (uses.empty()) return;
    const TermList table = by_index(variables, values);
    for (Use& use : uses) {
      for (Term& term : use.second) term = instantiate(terms_, term, table);
      if (seen_.insert(use).second) found_.push_back(std::move(use));
    }
  }

  void note_split(const Step& step) {
    TermList variables;
    TermList values;
    for (const payload::NamedPart& part : step.as<payload::NamedParts>().parts) {
      TermList& placeholders = placeholders_[part.name];
      while (placeholders.size() < part.variables.size()) {
        placeholders.push_back(
            terms_.variable(unused_index_++, part.variables[placeholders.size()]->type));
        case_of_[placeholders.back()] = part.name;
      }
      variables.insert(variables.end(), part.variables.begin(), part.variables.end());
      values.insert(values.end(), placeholders.begin(), placeholders.end());
    }
    note(behind_.at(step.premises[0].clause).uses, variables, values);
  }

  // The cases that were used, and whose placeholders are in `tuple`.
  TermList cases_in(const TermList& tuple) const {
    TermList cases;
    absl::flat_hash_set<Term> seen;
    for (Term value : tuple) {
      for (Term variable : variables_of(value)) {
        const auto found = case_of_.find(variable);
        if (found != case_of_.end() && settled_.contains(found->second) &&
            seen.insert(found->second).second)
          cases.push_back(found->second);
      }
    }
    return cases;
  }

  void fill_in(const TermList& tuple, int depth, std::vector<TermList>& all) {
    const TermList cases = cases_in(tuple);
    if (cases.empty()) return all.push_back(tuple);
    if (depth == kDeepestCases) return;
    std::vector<size_t> choices(cases.size());
    for (size_t turning = 0; turning < cases.size() && combinations_++ < kMostInstancesOfCases;) {
      TermList variables;
      TermList values;
      for (size_t i = 0; i < cases.size(); ++i) {
        const TermList& placeholders = placeholders_.at(cases[i]);
        const TermList& used_at = settled_.at(cases[i])[choices[i]];
        variables.insert(variables.end(), placeholders.begin(), placeholders.end());
        values.insert(values.end(), used_at.begin(), used_at.end());
      }
      const TermList table = by_index(variables, values);
      TermList filled;
      for (Term value : tuple) filled.push_back(instantiate(terms_, value, table));
      fill_in(filled, depth + 1, all);
      for (turning = 0;
           turning < cases.size() && ++choices[turning] == settled_.at(cases[turning]).size();)
        choices[turning++] = 0;
    }
  }

  Terms& terms_;
  absl::flat_hash_map<Term, TermList> values_of_goal_;
  absl::flat_hash_map<const Clause*, Behind> behind_;
  std::vector<Use> found_;
  absl::flat_hash_set<Use> seen_;
  absl::flat_hash_map<Term, std::vector<TermList>> settled_;
  absl::flat_hash_set<Use> settled_uses_;
  absl::flat_hash_map<Term, TermList> placeholders_;  // By the name of the case.
  absl::flat_hash_map<Term, Term> case_of_;
  uint32_t unused_index_ = 0;
  size_t combinations_ = 0;
};

}  // namespace

std::vector<TermList> goal_instances(const Clauses& clauses, const Clause* refutation,
                                     const OpenGoals& goals) {
  // A split can be followed only if it and its cases are lemmas.
  Elaboration::Presenter presenter;
  if (std::ranges::any_of(ancestors(refutation),
                          [](const Clause* clause) { return clause->step().rule == Rule::kSplit; }))
    presenter = [](const Clause& /*any*/) { return Presentation::kRefutations; };
  const Elaboration elaboration(clauses, refutation, presenter);
  GoalInstanceFinder finder(elaboration, goals);
  for (const StatedLemma& lemma : elaboration.lemmas()) finder.add(lemma);
  return finder.instances();
}

}  // namespace margay
