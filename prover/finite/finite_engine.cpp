#include "prover/finite/finite_engine.h"

#include "prover/finite/asked_objects.h"
#include "prover/finite/case_prover.h"
#include "prover/preprocess/preprocess.h"
#include "prover/simplify/distinct_objects.h"

namespace margay {
namespace {

class FiniteEngine : public Engine {
 public:
  FiniteEngine(const Task& task, const Strategy& strategy, Statistics& statistics)
      : input_(task.input.begin(), task.input.end()),
        strategy_(strategy),
        clauses_(task.terms, statistics.fired),
        context_(clauses_) {
    strategy_.instances = Guesses::kNone;
  }

  Answer run() override {
    ClauseList formulas = preprocess(context_, input_, strategy_);
    for (const Clause* fact : DistinctObjects(context_).facts_about(formulas))
      formulas.push_back(fact);
    finite::FiniteTypes types(context_, strategy_, clauses_of(formulas));

    ClauseList goals;
    std::erase_if(formulas, [&](const Clause* formula) {
      return finite::asks_for_tables(types, *formula) && goals.emplace_back(formula) != nullptr;
    });
    ClauseList tables;
    for (const Clause* goal : goals) {
      const finite::Offer offer =
          finite::find_asked_objects(context_, strategy_, types, goal, clauses_of(formulas));
      if (offer.instance == nullptr) continue;
      tables = offer.tables;
      formulas.push_back(offer.instance);
      break;
    }

    finite::CaseProver prover(context_, strategy_, types);
    for (const Clause* table : tables) prover.add_definition(table);
    for (const Clause* formula : formulas) prover.add(formula);
    const Clause* empty_clause = prover.refute();
    if (empty_clause == nullptr) return NoAnswer{};
    return Refutation{clauses_, empty_clause};
  }

 private:
  ClauseList clauses_of(const ClauseList& formulas) {
    context_.symbols.forget_claims();
    instantiation::ClauseSupply supply(context_, strategy_);
    ClauseList clauses;
    for (const Clause* formula : formulas) {
      for (const auto& part : supply.clausify({formula})) clauses.push_back(part.clause);
    }
    return clauses;
  }

  std::vector<InputFormula> input_;
  Strategy strategy_;
  Clauses clauses_;
  Context context_;
};

}  // namespace

std::unique_ptr<Engine> make_finite_engine(const Task& task, const Strategy& strategy,
                                           Statistics& statistics) {
  return std::make_unique<FiniteEngine>(task, strategy, statistics);
}

}  // namespace margay
