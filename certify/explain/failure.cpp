#include "certify/explain/failure.h"

#include <algorithm>
#include <map>

#include "kernel/to_term.h"

namespace margay::explain {
namespace {

constexpr size_t kMostObservations = 40;
constexpr size_t kMostParts = 8;
constexpr uint64_t kMostCandidates = 64;
// An evaluation costs about as much as the model and the formula are large.
constexpr int64_t kEffortOfTracing = 100'000;
constexpr int64_t kLeastEffortOfEvaluation = 300;

void collect_operands(Term formula, Logic connective, TermList& operands) {
  if (!formula->is(connective) || operands.size() > kMostCandidates) {
    operands.push_back(formula);
  } else {
    for (Term operand : formula->arguments()) collect_operands(operand, connective, operands);
  }
}

class FailureTracer {
 public:
  FailureTracer(Language& language, const Model& model, Evaluator evaluator)
      : language_(language), terms_(language.terms), model_(model), evaluator_(evaluator) {
    if (const auto& kripke = language.problem.kripke) {
      world_ = kripke->world;
      elements_[{world_, model.at(kripke->actual_world, {})}] =
          terms_.constant(terms_.signature().symbol(kripke->actual_world));
    }
  }

  std::vector<Observation> run(Term formula) {
    observe(formula, false);
    return std::move(observations_);
  }

 private:
  using Claims = std::vector<std::pair<Term, bool>>;

  size_t observe(Term formula, bool truth) {
    if (const auto known = places_.find(formula); known != places_.end()) return known->second;
    Observation observation{formula, truth};
    const Claims claims = begun_ < kMostObservations ? grounds_of(observation) : Claims();
    begun_ += claims.size();
    for (auto [part, value] : claims) {
      for (; part->is(Logic::kNot); value = !value) part = part->argument(0);
      observation.parts.push_back(observe(part, value));
    }
    observations_.push_back(std::move(observation));
    return places_[formula] = observations_.size() - 1;
  }

  // What is enough to give the formula its truth value. Empty if nothing short is.
  Claims grounds_of(Observation& observation) {
    Term formula = observation.formula;
    const bool truth = observation.truth;
    if (formula->is(Logic::kNot)) return {{formula->argument(0), !truth}};
    if (formula->is(truth ? Logic::kExists : Logic::kForall)) return instance_of(observation);
    if (formula->is(Logic::kImplies)) {
      const Claims sides = {{formula->argument(0), !truth}, {formula->argument(1), truth}};
      return truth ? first_that_holds(sides) : sides;
    }
    if (formula->is(Logic::kAnd) || formula->is(Logic::kOr)) {
      TermList operands;
      collect_operands(formula, formula->logic, operands);
      Claims claims;
      for (Term operand : operands) claims.emplace_back(operand, truth);
      if (formula->is(Logic::kAnd) != truth) return first_that_holds(claims);
      return claims.size() <= kMostParts ? claims : Claims();
    }
    if ((formula->is(Logic::kIff) || formula->is(Logic::kEquals)) &&
        formula->argument(0)->is_boolean()) {
      const std::optional<Element> left = value_of(formula->argument(0));
      if (!left) return {};
      return {{formula->argument(0), *left == 1}, {formula->argument(1), (*left == 1) == truth}};
    }
    if (Term meaning = unfolded(formula)) {
      observation.is_unfolded = true;
      return {{meaning, truth}};
    }
    evaluate_arguments(observation);
    return {};
  }

  Claims first_that_holds(const Claims& claims) {
    for (const auto& claim : claims) {
      if (holds(claim.first, claim.second)) return {claim};
    }
    return {};
  }

  // Null unless the head is defined, and has no table to look at.
  Term unfolded(Term atom) {
    if (!atom->has_proper_head()) return nullptr;
    const auto meaning = std::ranges::find(model_.symbols, atom->symbol(), &Interpretation::symbol);
    if (meaning == model_.symbols.end() || meaning->table || meaning->definiens == nullptr) {
      return nullptr;
    }
    Term definiens = to_term(terms_, meaning->definiens);
    language_.binders.learn(meaning->definiens, definiens);
    return language_.expansion.of(terms_.apply(definiens, atom->arguments()));
  }

  void evaluate_arguments(Observation& observation) {
    if (observation.formula->arity > kMostParts) return;
    for (Term argument : observation.formula->arguments()) {
      if (argument->is_function() || argument->arity == 0) {
        const bool is_users = argument->has_proper_head() && !argument->is_function() &&
                              argument->symbol()->origin == Origin::kInput;
        if (!is_users) continue;
      }
      if (const auto value = value_of(argument))
        observation.arguments.emplace_back(argument, *value);
    }
  }

  // The finder's own witnesses are tried first, as they may be functions among very many.
  Claims instance_of(Observation& observation) {
    Term formula = observation.formula;
    const Logic quantifier = formula->logic;
    std::vector<Example>& examples = observation.examples;
    TermList constants;
    Term matrix = formula;
    for (size_t i = used_witnesses_; i < model_.witnesses.size() && matrix->is(quantifier); ++i) {
      Term predicate = matrix->argument(0);
      const Witness& witness = model_.witnesses[i];
      if (witness.type != predicate->type->domain()) break;
      constants.push_back(constant_for(witness.type, witness.table));
      examples.push_back({predicate, constants.back(), witness.table});
      matrix = terms_.body_of(predicate);
    }
    if (!examples.empty()) {
      Term instance = terms_.open(matrix, constants);
      if (holds(instance, observation.truth)) {
        used_witnesses_ += examples.size();
        language_.binders.carry_over(matrix, instance);
        return {{instance, observation.truth}};
      }
      examples.clear();
    }
    Term predicate = formula->argument(0);
    Type type = predicate->type->domain();
    if (model_.domains.width(type) > kMostCandidates) return {};
    for (uint64_t i = 0; i < std::min(model_.domains.count(type), kMostCandidates); ++i) {
      const Table value = model_.domains.table_of(type, model_.domains.nth(type, i));
      Term constant = constant_for(type, value);
      Term instance = terms_.apply(predicate, constant);
      if (!holds(instance, observation.truth)) continue;
      examples.push_back({predicate, constant, value});
      language_.binders.carry_over(terms_.body_of(predicate), instance);
      // A box or a diamond comes down to a world that is seen, and to what holds there.
      if (type == world_ && instance->is(observation.truth ? Logic::kAnd : Logic::kImplies)) {
        return {{instance->argument(0), true}, {instance->argument(1), observation.truth}};
      }
      return {{instance, observation.truth}};
    }
    return {};
  }

  Term constant_for(Type type, const Table& value) {
    if (type->boolean) return terms_.truth(value.result == 1);
    Term unshared = nullptr;
    Term& constant = type->is_arrow() ? unshared : elements_[{type, value.result}];
    if (constant == nullptr) {
      constant = terms_.constant(terms_.signature().introduce(Origin::kSkolem, type));
      model_.symbols.push_back({constant->symbol(), value});
    }
    return constant;
  }

  bool holds(Term formula, bool truth) { return value_of(formula) == Element{truth}; }

  // For a term that is no function.
  std::optional<Element> value_of(Term term) {
    if (effort_left_ <= 0) return std::nullopt;
    effort_left_ -= kLeastEffortOfEvaluation + static_cast<int64_t>(model_.symbols.size()) +
                    std::min<int64_t>(term->size, kEffortOfTracing / 10);
    const std::optional<Value> value = evaluator_(model_, terms_, term);
    if (value) return value->at(0);
    effort_left_ = 0;
    return std::nullopt;
  }

  Language& language_;
  Terms& terms_;
  Model model_;  // With the constants of the examples.
  Evaluator evaluator_;
  Type world_ = nullptr;
  std::vector<Observation> observations_;
  absl::flat_hash_map<Term, size_t> places_;
  std::map<std::pair<Type, Element>, Term> elements_;
  size_t begun_ = 0;
  size_t used_witnesses_ = 0;
  int64_t effort_left_ = kEffortOfTracing;
};

}  // namespace

std::vector<Observation> trace_failure(Language& language, const Model& model, Evaluator evaluator,
                                       Term formula) {
  return FailureTracer(language, model, evaluator).run(formula);
}

}  // namespace margay::explain
