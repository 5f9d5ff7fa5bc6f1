#include "certify/explain/argument.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "certify/explain/expansion.h"
#include "certify/explain/repeated_terms.h"
#include "certify/explain/skolem_uses.h"
#include "kernel/substitution.h"

namespace margay::explain {
namespace {

constexpr size_t kFewCitations = 3;
constexpr size_t kMostTracedVariables = 12;
// A chain of steps on a clause beyond these bounds is one line. Otherwise the text is quadratic.
constexpr size_t kMostLiterals = 16;
constexpr uint64_t kMostRewrittenSymbols = 150;

bool is_negated_goal(const Clause* clause) {
  const InputFormula* input = clause->step().input();
  return input != nullptr && input->role == Role::kConjecture;
}

// Depth first, so that a reader meets a premise when it is needed. The goal comes before all.
ClauseList in_reading_order(const Clause* refutation) {
  ClauseList order = ancestors(refutation);
  std::erase_if(order, [](const Clause* clause) { return !is_negated_goal(clause); });
  absl::flat_hash_set<const Clause*> seen(order.begin(), order.end());
  const auto visit = [&](const auto& recur, const Clause* clause) -> void {
    if (!seen.insert(clause).second) return;
    ClauseList premises;
    for (const Premise& premise : clause->step().premises) premises.push_back(premise.clause);
    std::stable_partition(premises.begin(), premises.end(), [](const Clause* premise) {
      return premise->step().rule != Rule::kInput;
    });
    for (const Clause* premise : premises) recur(recur, premise);
    order.push_back(clause);
  };
  // A lemma is shown before the proof that needs it.
  for (const Clause* clause : ancestors(refutation)) {
    if (clause->step().rule == Rule::kInduct) visit(visit, clause);
  }
  visit(visit, refutation);
  return order;
}

Citation::Use use_of(const Step& step, size_t place) {
  using enum Citation::Use;
  if (step.rule == Rule::kUnfold && place > 0) return kDefinition;
  if (step.find<payload::Superposition>() != nullptr && place == 0) return kEquation;
  const Clause& premise = *step.premises[place].clause;
  return step.rule == Rule::kRW && place > 0 && premise[0].is_equation() ? kEquation : kFact;
}

class Grouping {
 public:
  Grouping(Terms& terms, const Clause* refutation)
      : terms_(terms),
        refutation_(refutation),
        argument_{in_reading_order(refutation)},
        skolems_(argument_.steps) {
    for (const Clause* clause : argument_.steps) {
      for (const Premise& premise : clause->step().premises) {
        nodes_[premise.clause].users.push_back(clause);
      }
    }
  }

  Argument run() {
    for (const Clause* clause : argument_.steps) {
      for (Symbol symbol : skolems_.needed_before(*clause)) {
        choices_[symbol] = argument_.passages.size();
        argument_.passages.push_back({.grounds = {.taken = {symbol}}});
      }
      place(clause);
    }
    return std::move(argument_);
  }

 private:
  struct Node {
    ClauseList users;
    std::optional<size_t> passage;  // That states it, perhaps in other words.
    Grounds grounds;                // If there is none.
    // It is true by logic alone, once abbreviations and modal operators are expanded.
    bool is_trivial = false;
    bool is_listed = false;
  };

  void place(const Clause* clause) {
    Node& node = nodes_[clause];
    node.is_listed = is_modal_definition(clause);
    node.is_trivial = node.is_listed || clause->step().rule == Rule::kDefine;
    if (node.is_trivial) return;
    node.passage = passage_restated_by(clause);
    if (!node.passage) {
      node.grounds = grounds_of(clause);
      node.is_trivial = clause != refutation_ && node.grounds.rules.is_within(kRoutine) &&
                        node.grounds.citations.empty() && node.grounds.taken.empty();
      if (node.is_trivial) return;
      if (can_merge(clause, node) && keep_traceable_bindings(*clause, node.grounds)) return;
      node.passage = argument_.passages.size();
      argument_.passages.push_back({clause, std::exchange(node.grounds, {})});
      if (clause->step().rule == Rule::kComponent) cases_[clause->assumptions()[0]] = *node.passage;
    }
    list(clause, argument_.passages[*node.passage].inferences);
  }

  bool is_modal_definition(const Clause* clause) const {
    const InputFormula* input = clause->step().input();
    return input != nullptr && input->source != nullptr &&
           defines_modal_operator(terms_.signature().problem(), *input->source);
  }

  // Unfolding or rewriting by what expansion takes out anyway changes nothing that is shown.
  bool restates(const Step& step) {
    if (kRestating.has(step.rule)) return true;
    if (step.rule == Rule::kResolve)
      return step.premises.size() == 1 && step.premises[0].instance.empty();
    if (step.rule != Rule::kUnfold && step.rule != Rule::kRW) return false;
    return std::ranges::all_of(step.premises.subspan(1), [&](const Premise& premise) {
      return nodes_[premise.clause].is_trivial;
    });
  }

  std::optional<size_t> passage_restated_by(const Clause* clause) {
    const Step& step = clause->step();
    if (step.rule == Rule::kComponent && cases_.contains(clause->assumptions()[0])) {
      return cases_.at(clause->assumptions()[0]);
    }
    const bool is_contradiction = clause->empty() && step.rule != Rule::kSplit;
    if (is_contradiction || !restates(step)) return std::nullopt;
    return nodes_[step.premises[0].clause].passage;
  }

  Grounds grounds_of(const Clause* clause) {
    const Step& step = clause->step();
    Grounds grounds{.rules = {restates(step) ? Rule::kName : step.rule}};
    for (size_t i = 0; i < step.premises.size(); ++i) {
      Grounds more = grounds_from(step, i);
      if (grounds.citations.empty()) grounds.citations.swap(more.citations);
      std::ranges::move(more.citations, std::back_inserter(grounds.citations));
      if (!more.taken.empty()) grounds.taken = std::move(more.taken);
      grounds.rules = grounds.rules | more.rules;
    }
    if (Symbol symbol = symbol_chosen_by(step); choices_.contains(symbol)) {
      grounds.citations.push_back({choices_.at(symbol), Citation::Use::kChoice});
    } else if (symbol != nullptr) {
      grounds.taken.push_back(symbol);
    }
    return grounds;
  }

  // What the premise at `place` adds to the grounds of a step.
  Grounds grounds_from(const Step& step, size_t place) {
    const Premise& premise = step.premises[place];
    Node& node = nodes_[premise.clause];
    if (node.is_trivial) return {};
    const Citation::Use use = use_of(step, place);
    // Rewriting only matches, perhaps below binders. The instance of INJ has its own new symbol.
    std::vector<Binding> bindings;
    if (step.rule != Rule::kRW && step.rule != Rule::kINJ && step.rule != Rule::kInduct)
      bindings = bindings_of(step, premise);
    if (node.passage) return {.citations = {{*node.passage, use, std::move(bindings)}}};

    Grounds grounds = node.users.size() == 1 ? std::move(node.grounds) : node.grounds;
    absl::flat_hash_set<Term> traced;
    for (Citation& citation : grounds.citations) {
      if (use == Citation::Use::kDefinition) citation.use = use;
      for (Binding& binding : citation.bindings) {
        for (Term variable : free_variables(binding.value)) traced.insert(variable);
        binding.value = instantiate(terms_, binding.value, premise.instance);
      }
    }
    for (const Binding& binding : bindings) {
      if (is_invention(binding.value) && !traced.contains(binding.variable)) {
        grounds.citations.at(0).bindings.push_back(binding);
      }
    }
    return grounds;
  }

  std::vector<Binding> bindings_of(const Step& step, const Premise& premise) {
    std::vector<Binding> bindings;
    const auto* opening = step.find<payload::Opening>();
    if (opening != nullptr && step.rule == Rule::kHeuInst) {
      Term formula = (*premise.clause)[opening->literal].left;
      for (Term value : opening->values) {
        if (!formula->is(Logic::kForall) && !formula->is(Logic::kExists)) break;
        bindings.push_back({nullptr, formula->argument(0), value});
        formula = terms_.body_of(formula->argument(0));
      }
    }
    if (premise.instance.empty()) return bindings;
    const bool has_few = premise.clause->variable_bound() <= kMostTracedVariables;
    if (!has_few && std::ranges::none_of(premise.instance, [](Term value) {
          return value != nullptr && is_invention(value);
        })) {
      return bindings;
    }
    for (Term variable : premise.clause->variables()) {
      Term value = instantiate(terms_, variable, premise.instance);
      if (value->is_closed()) bindings.push_back({premise.clause, variable, value});
    }
    return bindings;
  }

  bool can_merge(const Clause* clause, const Node& node) {
    const Rule rule = clause->step().rule;
    const Grounds& grounds = node.grounds;
    if (clause == refutation_ || rule == Rule::kInput || rule == Rule::kComponent ||
        rule == Rule::kInduct)
      return false;
    const bool is_routine = grounds.rules.is_within(kRoutine);
    if (grounds.citations.empty() && grounds.taken.empty()) return false;
    const auto is_routine_user = [&](const Clause* user) {
      return kRoutine.has(user->step().rule);
    };
    if (node.users.size() > 1) {
      return is_routine && grounds.taken.empty() && grounds.citations.size() <= kFewCitations &&
             std::ranges::all_of(node.users, is_routine_user);
    }
    const Clause* user = node.users[0];
    const Rule next = user->step().rule;
    if (!grounds.taken.empty()) {
      constexpr RuleSet kGoingOn = {Rule::kCNFEx,   Rule::kCNFNeg, Rule::kCNFDisj,
                                    Rule::kCNFConj, Rule::kLiftEq, Rule::kName};
      return kGoingOn.has(next);
    }
    if (next == Rule::kSplit) return false;
    if (kTidying.has(next) || (is_routine && is_routine_user(user))) return true;
    if (clause->size() + clause->assumptions().size() > kMostLiterals) return true;
    if (!is_routine && grounds.rules.is_within(kRoutine | kInstantiating)) {
      return (kRoutine | kInstantiating).has(next);
    }
    return kSimplifying.has(rule) && kSimplifying.has(next) &&
           user->step().premises[0].clause == clause &&
           (grounds.citations.size() < kFewCitations ||
            clause->symbol_count() > kMostRewrittenSymbols);
  }

  // A later step may reuse the index of a variable that `clause` has lost, so a value with such a
  // variable cannot be followed further. False if that would lose an invention.
  static bool keep_traceable_bindings(const Clause& clause, Grounds& grounds) {
    std::optional<TermList> present;
    const bool has_many = grounds.citations.size() > kFewCitations;
    const auto is_lost = [&](const Binding& binding) {
      if (has_many && !is_invention(binding.value)) return true;
      if (binding.value->is_ground()) return false;
      if (!present) present = clause.variables();
      return std::ranges::any_of(free_variables(binding.value), [&](Term variable) {
        return std::ranges::find(*present, variable) == present->end();
      });
    };
    for (const Citation& citation : grounds.citations) {
      for (const Binding& binding : citation.bindings) {
        if (is_invention(binding.value) && is_lost(binding)) return false;
      }
    }
    for (Citation& citation : grounds.citations) std::erase_if(citation.bindings, is_lost);
    return true;
  }

  void list(const Clause* clause, ClauseList& inferences) {
    if (std::exchange(nodes_[clause].is_listed, true)) return;
    for (const Premise& premise : clause->step().premises) list(premise.clause, inferences);
    inferences.push_back(clause);
  }

  Terms& terms_;
  const Clause* refutation_;
  Argument argument_;
  SkolemUses skolems_;
  std::unordered_map<const Clause*, Node> nodes_;
  absl::flat_hash_map<Symbol, size_t> choices_;
  absl::flat_hash_map<Assumption, size_t> cases_;
};

}  // namespace

bool is_invention(Term value) {
  return value->is_lambda() || (value->logic != Logic::kNone && value->type->is_predicate());
}

Argument argument_of(Terms& terms, const Clause* refutation) {
  return Grouping(terms, refutation).run();
}

}  // namespace margay::explain
