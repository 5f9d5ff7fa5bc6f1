#include "prover/preprocess/grounding.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <functional>
#include <vector>

#include "calculus/heuristic_instantiation.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Calls `visit` with each way of taking one term from every list, until it returns false.
template <typename Visit>
void for_each_choice(const std::vector<std::vector<Term>>& lists, const Visit& visit) {
  if (std::ranges::any_of(lists, [](const auto& list) { return list.empty(); })) return;
  std::vector<size_t> positions(lists.size());
  TermList choice(lists.size());
  for (size_t carry = 0; carry < lists.size();) {
    for (size_t i = 0; i < lists.size(); ++i) choice[i] = lists[i][positions[i]];
    if (!visit(choice)) return;
    for (carry = 0; carry < lists.size() && ++positions[carry] == lists[carry].size(); ++carry) {
      positions[carry] = 0;
    }
  }
}

// The ground terms of the input, those of the goal first; then functions applied to them.
class Universe {
 public:
  Universe(Terms& terms, ClauseList clauses, size_t capacity) : terms_(terms), capacity_(capacity) {
    std::stable_partition(clauses.begin(), clauses.end(), std::mem_fn(&Clause::from_goal));
    for (const Clause* clause : clauses) {
      for (const Literal& literal : clause->literals()) {
        literal.for_each_side([&](Term side) { collect(side); });
      }
    }
    for (size_t round = 0; round < capacity; ++round) {
      for (Term function : functions_) apply_everywhere(function);
    }
  }

  std::vector<Term>& of_type(Type type) { return by_type_[type]; }

 private:
  void collect(Term term) {
    if (term->is_lambda() || (is_worth_remembering(term) && !collected_.insert(term, 0))) return;
    for (Term argument : term->arguments()) collect(argument);
    if (!term->is_constant_headed() || term->is_boolean() || term->is_function()) return;
    if (term->is_ground()) add(term);
    if (term->arity > 0 && std::ranges::count(functions_, term->head()) == 0) {
      functions_.push_back(term->head());
    }
  }

  // False once the type is full.
  bool add(Term term) {
    std::vector<Term>& known = of_type(term->type);
    if (known.size() < capacity_ && std::ranges::count(known, term) == 0) known.push_back(term);
    return known.size() < capacity_;
  }

  void apply_everywhere(Term function) {
    std::vector<std::vector<Term>> arguments;
    for (Type type : function->type->parameters()) arguments.push_back(of_type(type));
    for_each_choice(arguments,
                    [&](TermSpan choice) { return add(terms_.apply(function, choice)); });
  }

  Terms& terms_;
  size_t capacity_;
  TermMemo collected_;
  std::vector<Term> functions_;
  absl::flat_hash_map<Type, std::vector<Term>> by_type_;
};

bool is_flat(const Clause& clause) {
  return std::ranges::all_of(clause.literals(), [](const Literal& literal) {
    if (literal.is_equation()) return literal.left->is_variable() && literal.right->is_variable();
    return std::ranges::all_of(literal.left->arguments(), &TermNode::is_variable);
  });
}

}  // namespace

ClauseList ground_instances(Context& context, ClauseList& clauses, const Strategy& strategy) {
  Universe universe(context.terms, clauses, strategy.ground);
  ClauseList instances;
  std::erase_if(clauses, [&](const Clause* clause) {
    const TermList variables = clause->variables();
    std::vector<std::vector<Term>> domains;
    double count = 1;
    for (Term variable : variables) {
      domains.push_back(universe.of_type(variable->type));
      count *= static_cast<double>(domains.back().size());
    }
    if (variables.empty() || count == 0 ||
        static_cast<double>(instances.size()) + count > strategy.ground_limit) {
      return false;
    }
    for_each_choice(domains, [&](TermSpan values) {
      instances.push_back(instantiate_variables(context, clause, variables, values));
      return true;
    });
    return clause->size() > 1 && is_flat(*clause);
  });
  return instances;
}

}  // namespace margay
