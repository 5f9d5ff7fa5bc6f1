#include "prover/definitions/termination.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "kernel/traversal.h"
#include "prover/definitions/unfolder.h"

namespace margay::definitions {
namespace {

constexpr size_t kMostChoices = 20'000;
constexpr int kRoundsPerQuestion = 30;

// Calls `accept` on one tuple of indices below `bounds` after another, until it returns true.
template <typename Accept>
bool find_choice(const std::vector<size_t>& bounds, const Accept& accept) {
  if (std::ranges::count(bounds, 0) > 0) return false;
  std::vector<size_t> choice(bounds.size());
  for (size_t count = 0; count < kMostChoices; ++count) {
    if (accept(choice)) return true;
    size_t place = 0;
    while (place < bounds.size() && ++choice[place] == bounds[place]) choice[place++] = 0;
    if (place == bounds.size()) break;
  }
  return false;
}

std::optional<std::vector<size_t>> structural_positions(const Calls& calls) {
  std::vector<size_t> bounds;
  for (const TermList& parameters : calls.parameters) bounds.push_back(parameters.size());
  std::optional<std::vector<size_t>> found;
  find_choice(bounds, [&](const std::vector<size_t>& positions) {
    const auto descends = [&](const Call& call) {
      return std::ranges::count(call.patterns[positions[call.caller]]->arguments(),
                                call.arguments[positions[call.callee]]) > 0;
    };
    if (std::ranges::all_of(calls.calls, descends)) found = positions;
    return found.has_value();
  });
  return found;
}

}  // namespace

std::optional<Termination> TerminationFinder::find(TermSpan group) {
  const std::optional<Calls> calls = calls_in(vocabulary_, group);
  if (!calls) return std::nullopt;
  if (auto positions = structural_positions(*calls))
    return Termination{.positions = std::move(*positions)};
  if (auto measures = measures_for(*calls)) return Termination{.measures = std::move(*measures)};
  return std::nullopt;
}

// Sizes, and plain abbreviations for numbers and conditions.
bool TerminationFinder::may_unfold(Term symbol) {
  if (!vocabulary_.is(Kind::kDefined, symbol)) return true;
  const auto [entry, is_new] = may_unfold_.try_emplace(declaration_of(symbol));
  if (!is_new) return entry->second;
  const TermList behind = symbols_behind(vocabulary_, symbol);
  return entry->second = std::ranges::none_of(behind, [&](Term each) {
           return vocabulary_.is(Kind::kMatch, each) || !group_of(vocabulary_, each).empty();
         });
}

std::optional<std::vector<TermList>> TerminationFinder::measures_for(const Calls& calls) {
  std::vector<TermList> candidates;
  std::vector<size_t> bounds;
  for (size_t i = 0; i < calls.parameters.size(); ++i)
    bounds.push_back(candidates.emplace_back(candidates_for(calls, i)).size());
  std::map<std::tuple<const Call*, size_t, size_t>, Change> changes;
  const auto change = [&](const Call* call, const std::vector<size_t>& choice) {
    const size_t from = choice[call->caller];
    const size_t to = choice[call->callee];
    const auto [entry, is_new] = changes.try_emplace({call, from, to});
    if (is_new)
      entry->second =
          change_at(*call, candidates[call->caller][from], candidates[call->callee][to]);
    return entry->second;
  };
  std::vector<const Call*> open;
  for (const Call& call : calls.calls) open.push_back(&call);
  std::vector<TermList> measures;
  const auto take_if_useful = [&](const std::vector<size_t>& choice) {
    const auto has = [&](Change kind) {
      return [&, kind](const Call* call) { return change(call, choice) == kind; };
    };
    if (std::ranges::any_of(open, has(Change::kUnknown)) ||
        std::erase_if(open, has(Change::kLower)) == 0)
      return false;
    TermList& level = measures.emplace_back();
    for (size_t i = 0; i < choice.size(); ++i) level.push_back(candidates[i][choice[i]]);
    return true;
  };
  while (!open.empty()) {
    if (!find_choice(bounds, take_if_useful)) return std::nullopt;
  }
  return measures;
}

TermList TerminationFinder::candidates_for(const Calls& calls, size_t function) {
  const TermList& parameters = calls.parameters[function];
  TermList measures;
  const auto offer = [&](Term measure) {
    Term closed = abstract(terms_, parameters, measure);
    const auto is_local = [&](Term each) { return vocabulary_.is(Kind::kSkolem, each); };
    if (std::ranges::none_of(constants_of(closed), is_local) &&
        std::ranges::count(measures, closed) == 0)
      measures.push_back(closed);
  };
  Type integer = terms_.signature().number_type(NumberSort::kInteger);
  if (calls.parameters.size() > 1) {
    for (const int rank : {0, 1}) offer(terms_.numeral(integer, rank));
  }
  for (const Call& call : calls.calls) {
    if (call.caller != function) continue;
    for_each_subterm(all_of(terms_, call.conditions), [&](Term part) {
      if (part->is_closed() && is_comparison(part->op()) && terms_.is_integer(part->argument(0))) {
        for (const size_t side : {0, 1})
          offer(terms_.operate(Operator::kDifference, part->argument(side),
                               part->argument(1 - side)));
      }
      return true;
    });
  }
  for (Term parameter : parameters) {
    if (terms_.is_integer(parameter)) offer(terms_.operate(Operator::kAbs, parameter));
  }
  for (const Weighing weighing : {Weighing::kSpine, Weighing::kAll, Weighing::kLeftHeavy}) {
    Term total = nullptr;
    for (Term parameter : parameters) {
      if (!vocabulary_.is_datatype(parameter->type)) continue;
      Term size = size_of(parameter, weighing);
      offer(size);
      total = total == nullptr ? size : terms_.operate(Operator::kSum, total, size);
    }
    if (total != nullptr) offer(total);
  }
  return measures;
}

TerminationFinder::Change TerminationFinder::change_at(const Call& call, Term caller_measure,
                                                       Term callee_measure) {
  Term before = terms_.apply(caller_measure, call.patterns);
  Term after = terms_.apply(callee_measure, call.arguments);
  Term is_lower =
      terms_.connect(Logic::kAnd, terms_.operate(Operator::kLess, after, before),
                     terms_.operate(Operator::kLessEq, terms_.numeral(before->type, 0), before));
  if (!follows(call, terms_.connect(Logic::kOr, terms_.equation(after, before), is_lower)))
    return Change::kUnknown;
  return follows(call, is_lower) ? Change::kLower : Change::kNotHigher;
}

bool TerminationFinder::follows(const Call& call, Term formula) {
  Unfolder unfolder(facts_, {.most_rounds = kRoundsPerQuestion,
                             .most_splits = 0,
                             .may_unfold = [this](Term head) { return may_unfold(head); }});
  unfolder.formulas().add(
      facts_.denial_of(implies(terms_, all_of(terms_, call.conditions), formula)));
  return unfolder.run() == Unfolder::Outcome::kRefuted;
}

// With the absolute value, no lemma has to say that a size is not negative.
Term TerminationFinder::size_of(Term value, Weighing weighing) {
  return terms_.operate(Operator::kAbs, terms_.apply(size_function(value->type, weighing), value));
}

Term TerminationFinder::size_function(Type type, Weighing weighing) {
  if (const auto known = sizes_.find({type, weighing}); known != sizes_.end()) return known->second;
  Type integer = terms_.signature().number_type(NumberSort::kInteger);
  Term size = sizes_[{type, weighing}] = vocabulary_.declare(
      "size·" + type->constructor->name, terms_.types().arrow(type, integer), variables_in(type));
  may_unfold_[declaration_of(size)] = true;
  TermList branches;
  for (Term constructor : vocabulary_.constructors_of(type)) {
    const TermList fields = new_constants(terms_, constructor->type->parameters());
    Term sum = terms_.numeral(integer, 1);
    bool counts_twice = weighing == Weighing::kLeftHeavy;
    for (Term field : fields) {
      if (!vocabulary_.is_datatype(field->type) ||
          (weighing != Weighing::kAll && !is_part_of(type, field->type)))
        continue;
      Term part = size_of(field, weighing);
      if (std::exchange(counts_twice, false)) sum = terms_.operate(Operator::kSum, sum, part);
      sum = terms_.operate(Operator::kSum, sum, part);
    }
    branches.push_back(vocabulary_.branch(fields, sum));
  }
  Term subject = new_constant(terms_, type);
  vocabulary_.define(size, abstract(terms_, subject, vocabulary_.match(subject, branches)));
  return size;
}

bool TerminationFinder::is_part_of(Type part, Type whole) {
  std::vector<Type> parts = {whole};
  for (size_t i = 0; i < parts.size(); ++i) {
    for (Term constructor : vocabulary_.constructors_of(parts[i])) {
      for (Type field : constructor->type->parameters()) {
        if (std::ranges::count(parts, field) == 0) parts.push_back(field);
      }
    }
  }
  return std::ranges::count(parts, part) > 0;
}

}  // namespace margay::definitions
