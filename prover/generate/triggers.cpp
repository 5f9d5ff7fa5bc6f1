#include "prover/generate/triggers.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

template <typename Visit>
void for_each_compound(LiteralSpan literals, const Visit& visit) {
  for_each_subterm(literals, [&](Term term) {
    if (term->is_closed_compound()) visit(term);
    return true;
  });
}

// Such a term exists only once the clause has been instantiated.
bool has_open_skolem(Term pattern) {
  bool found = false;
  for_each_subterm(pattern, [&](Term term) {
    found |= term->has_skolem_function_head() && !term->is_ground();
    return !found && !term->is_ground();
  });
  return found;
}

void keep_unless_none(TermList& terms, const auto& is_good) {
  TermList good;
  std::ranges::copy_if(terms, std::back_inserter(good), is_good);
  if (!good.empty()) terms = good;
}

}  // namespace

TermList triggers_of(Context& context, const Clause& clause, const Strategy& strategy) {
  TermList all;
  for_each_compound(clause.literals(), [&](Term term) {
    if (!term->is_ground() && std::ssize(all) < strategy.pattern_limit &&
        std::ranges::count(all, term) == 0) {
      all.push_back(term);
    }
  });
  TermList triggers = all;
  keep_unless_none(triggers, [](Term pattern) { return !has_open_skolem(pattern); });
  keep_unless_none(triggers, [&](Term pattern) {
    return std::ranges::none_of(all, [&](Term other) {
      const bool loops = other->size > pattern->size && !has_open_skolem(other) &&
                         context.matcher.match(pattern, other);
      context.matcher.undo();
      return loops;
    });
  });
  if (strategy.patterns == Patterns::kAll) return triggers;
  size_t most = 0;
  for (Term pattern : triggers) most = std::max(most, variables_of(pattern).size());
  keep_unless_none(triggers, [&](Term pattern) { return variables_of(pattern).size() == most; });
  const TermList widest = triggers;
  keep_unless_none(triggers, [&](Term pattern) {
    return std::ranges::none_of(widest, [&](Term part) {
      return part != pattern &&
             (strategy.patterns == Patterns::kSmallest ? has_subterm(pattern, part)
                                                       : has_subterm(part, pattern));
    });
  });
  return triggers;
}

bool Triggers::Owners::claim(const Occurrence& ground) {
  const Parent*& owner = by_term[ground.term];
  if (owner != nullptr && owner->in_use) return false;
  owner = ground.parent;
  return true;
}

void Triggers::generate(Given& given, ClauseList& out) {
  const bool is_triggered = add(given.parent, out);
  if (is_triggered && strategy_.triggers == Triggering::kInstead) given.part = Given::Part::kNone;
}

bool Triggers::add(const Parent& given, ClauseList& out) {
  const Clause& clause = *given.clause;
  if (clause.size() == 1 && clause[0].positive && clause[0].is_equation()) {
    clause[0].for_each_side([&](Term side) {
      if (side->is_ground() && side->is_closed_compound())
        add_ground_term(parts_, {&given, side}, out);
    });
  }
  for_each_compound(clause.literals(), [&](Term term) {
    if (term->is_ground()) add_ground_term(whole_, {&given, term}, out);
  });
  if (strategy_.known_sets) add_sets(given, out);
  if (clause.size() == 1) return false;
  const TermList triggers = triggers_of(context_, clause, strategy_);
  if (strategy_.known_sets && std::ranges::all_of(triggers, has_open_skolem) &&
      add_set_variable(given, out)) {
    return true;
  }
  for (Term trigger : triggers) {
    add_pattern(whole_, {&given, trigger}, out);
    for_each_subterm(trigger, [&](Term part) {
      if (part != trigger && part->is_closed_compound() && !part->is_ground()) {
        add_pattern(parts_, {&given, part}, out);
      }
      return true;
    });
  }
  return !triggers.empty();
}

// Those that stand as arguments, and those that are applied.
void Triggers::add_sets(const Parent& given, ClauseList& out) {
  const auto add = [&](Term set) {
    if (!set->is_ground() || !set->is_function() || !set->type->is_predicate()) return;
    if (!set_owners_.claim({&given, set})) return;
    sets_[set->type].push_back({&given, set});
    for (const Occurrence& variable : set_variables_[set->type]) {
      if (variable.alive()) instantiate(variable, {&given, set}, out);
    }
  };
  for_each_compound(given.literals, [&](Term term) {
    for (size_t taken = 0; taken < term->arity; ++taken) {
      add(term->argument(taken));
      if (term->is_boolean())
        add(context_.terms.apply(term->head(), term->arguments().first(taken)));
    }
  });
}

bool Triggers::add_set_variable(const Parent& given, ClauseList& out) {
  const auto atom = std::ranges::find_if(given.literals, &Literal::is_flex_atom);
  if (atom == given.literals.end()) return false;
  const Occurrence variable{&given, atom->left->head()};
  set_variables_[variable.term->type].push_back(variable);
  for (const Occurrence& set : sets_[variable.term->type]) {
    if (set.alive()) instantiate(variable, set, out);
  }
  return true;
}

void Triggers::add_pattern(Meeting& meeting, const Occurrence& pattern, ClauseList& out) {
  meeting.patterns.insert(pattern.term, pattern);
  meeting.ground_terms.for_each_instance(pattern.term, [&](Term /*term*/, const auto& occurrences) {
    instantiate(pattern, occurrences.front(), out);
  });
}

void Triggers::add_ground_term(Meeting& meeting, const Occurrence& ground, ClauseList& out) {
  if (!meeting.owners.claim(ground)) return;
  meeting.ground_terms.insert(ground.term, ground);
  meeting.patterns.find_generalisation(ground.term, [&](const Occurrence& pattern) {
    instantiate(pattern, ground, out);
    return false;
  });
}

void Triggers::instantiate(const Occurrence& pattern, const Occurrence& ground, ClauseList& out) {
  if (!context_.matcher.match(pattern.term, ground.term)) return;
  const Clause* general = pattern.parent->clause;
  const TermList values = context_.matcher.values(general->variable_bound());
  context_.matcher.undo();
  const Clause* instance =
      derive_instance(context_, Rule::kHeuInst, general, values, -1,
                      payload::Trigger{ground.parent->clause->id(), ground.term->size});
  instance->follow(*ground.parent->clause);
  out.push_back(instance);
}

}  // namespace margay
