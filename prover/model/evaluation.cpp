#include "prover/model/evaluation.h"

#include "prover/model/defined_symbols.h"
#include "prover/model/refinement.h"

namespace margay {
namespace finder {
namespace {

constexpr int64_t kEffortOfEvaluation = 2'000'000;

class ModelReader {
 public:
  ModelReader(const Model& model, Terms& terms)
      : domains_(model.domains), terms_(terms), unfolder_(terms, model.symbols) {
    for (const auto* meanings : {&model.symbols, &model.choices}) {
      for (const Interpretation& meaning : *meanings) {
        if (meaning.table) tables_[meaning.symbol] = *meaning.table;
      }
    }
  }

  std::optional<Value> value(Term term) {
    Effort effort(kEffortOfEvaluation);
    try {
      Grounder grounder({terms_, loose_indices_, domains_, effort}, &tables_);
      Symbolic result = grounder.value(unfolder_.unfold(term));
      if (!result->is_known && !solve_with_refinement(grounder, &tables_)) return std::nullopt;
      return grounder.values().read(result);
    } catch (const OutOfEffort&) {
      return std::nullopt;
    } catch (const TooLarge&) {
      return std::nullopt;
    }
  }

 private:
  const Domains& domains_;
  Terms& terms_;
  Unfolder unfolder_;
  LooseIndices loose_indices_;
  Tables tables_;
};

}  // namespace
}  // namespace finder

std::optional<Value> value_in(const Model& model, Terms& terms, Term term) {
  return finder::ModelReader(model, terms).value(term);
}

void tabulate_definitions(Model& model, Terms& terms) {
  finder::ModelReader reader(model, terms);
  for (Interpretation& meaning : model.symbols) {
    if (meaning.definiens == nullptr || !is_first_order(meaning.symbol->type)) continue;
    if (const std::optional<Value> value = reader.value(terms.constant(meaning.symbol))) {
      meaning.table = model.domains.table_of(meaning.symbol->type, *value);
    }
  }
}

}  // namespace margay
