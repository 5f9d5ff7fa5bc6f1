#include "prover/tableau/tableau_engine.h"

#include "prover/preprocess/definition_table.h"
#include "prover/tableau/world_search.h"

namespace margay {
namespace {

class TableauEngine : public Engine {
 public:
  TableauEngine(const Task& task, const Strategy& strategy, Statistics& statistics)
      : task_(task),
        strategy_(strategy),
        clauses_(task.terms, statistics.fired),
        context_(clauses_) {}

  Answer run() override {
    const std::optional<KripkeVocabulary>& kripke = task_.problem.kripke;
    if (!kripke) return NoAnswer{};
    tableau::WorldSolver solver(clauses_);
    const tableau::ModalClauses rules =
        tableau::take_apart(context_, *kripke, unfolded_formulas(), solver);
    Term actual_world = task_.terms.constant(task_.terms.signature().symbol(kripke->actual_world));
    const Clause* empty_clause = tableau::WorldSearch(clauses_, solver, rules).refute(actual_world);
    if (empty_clause == nullptr) return NoAnswer{};
    return Refutation{clauses_, empty_clause};
  }

 private:
  ClauseList unfolded_formulas() {
    DefinitionTable definitions(context_, strategy_);
    ClauseList formulas;
    for (const InputFormula& formula : task_.input) {
      const Clause* clause = clauses_.input(formula);
      if (formula.role != Role::kDefinition || !definitions.add(clause, true)) {
        formulas.push_back(clause);
      }
    }
    definitions.remove_cycles(formulas);
    for (const Clause*& formula : formulas) formula = definitions.unfold(formula);
    return formulas;
  }

  const Task task_;
  const Strategy& strategy_;
  Clauses clauses_;
  Context context_;
};

}  // namespace

std::unique_ptr<Engine> make_tableau_engine(const Task& task, const Strategy& strategy,
                                            Statistics& statistics) {
  return std::make_unique<TableauEngine>(task, strategy, statistics);
}

}  // namespace margay
