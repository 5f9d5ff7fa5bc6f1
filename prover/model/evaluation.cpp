#include "prover/model/evaluation.h"

#include <utility>

#include "prover/model/defined_symbols.h"
#include "prover/model/refinement.h"

namespace margay {
namespace finder {
namespace {

constexpr int64_t kEffortOfEvaluation = 2'000'000;
constexpr int64_t kEffortOnRequest = 20'000'000;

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

  std::optional<Value> value(Term term, int64_t units) {
    Effort effort(units);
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
  return finder::ModelReader(model, terms).value(term, finder::kEffortOfEvaluation);
}

std::optional<std::vector<Value>> values_in(const Model& model, Terms& terms, TermSpan closed) {
  finder::ModelReader reader(model, terms);
  std::vector<Value> values;
  for (Term term : closed) {
    std::optional<Value> value = reader.value(term, finder::kEffortOnRequest);
    if (!value) return std::nullopt;
    values.push_back(std::move(*value));
  }
  return values;
}

void tabulate_definitions(Model& model, Terms& terms, bool shows_definitions) {
  finder::ModelReader reader(model, terms);
  const int64_t effort = shows_definitions ? finder::kEffortOnRequest : finder::kEffortOfEvaluation;
  for (Interpretation& meaning : model.symbols) {
    if (meaning.definiens == nullptr || meaning.table) continue;
    if (shows_definitions ? finder::is_operator_of_embedding(meaning)
                          : !is_first_order(meaning.symbol->type))
      continue;
    if (const std::optional<Value> value = reader.value(terms.constant(meaning.symbol), effort)) {
      meaning.table = model.domains.table_of(meaning.symbol->type, *value);
    }
  }
}

}  // namespace margay
