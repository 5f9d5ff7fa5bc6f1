// margay_examples PROBLEM STRATEGY prints what `benchmarks/tune learn` learns from: a sample of
// the clauses of a successful search, a line each. The first number is 2 for a clause of the proof,
// 1 for another that was taken, and 0 for one that still waited. Its features follow.
#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_join.h>

#include <array>
#include <cstdlib>
#include <iostream>
#include <vector>

#include "prover/guidance/guide.h"
#include "prover/monomorphise/instances.h"
#include "prover/search/saturation_engine.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

void print_examples(const SearchLog& log, const Clause* empty_clause) {
  constexpr std::array<size_t, 3> kMostOfKind = {100, 150, 100};
  const ClauseList proof = ancestors(empty_clause);
  const absl::flat_hash_set<const Clause*> used(proof.begin(), proof.end());
  const absl::flat_hash_set<const Clause*> taken(log.taken.begin(), log.taken.end());
  std::array<std::vector<const Features*>, 3> by_kind;
  for (const auto& [clause, features] : log.rated) {
    by_kind[used.contains(clause) ? 2 : taken.count(clause)].push_back(&features);
  }
  for (size_t kind = 0; kind < by_kind.size(); ++kind) {
    const size_t all = by_kind[kind].size();
    const size_t printed = std::min(all, kMostOfKind[kind]);
    for (size_t i = 0; i < printed; ++i) {
      const Features& features = *by_kind[kind][(2 * i + 1) * all / (2 * printed)];
      std::cout << kind << ' ' << absl::StrJoin(features.values, " ") << '\n';
    }
  }
}

[[noreturn]] void search_and_print(const std::string& path, const Strategy& strategy) {
  const auto problem = read_problem(path, options_from_environment());
  Signature signature(*problem);
  Terms terms(signature);
  const std::vector<InputFormula> input = input_formulas(terms);
  Statistics statistics;
  SearchLog log;
  const auto engine = make_logging_engine({*problem, terms, input}, strategy, statistics, log);
  const Answer answer = engine->run();
  const auto* refutation = std::get_if<Refutation>(&answer);
  if (refutation != nullptr) print_examples(log, refutation->empty_clause);
  std::cout.flush();
  std::_Exit(refutation != nullptr ? 0 : 1);  // Tearing a search down takes long.
}

}  // namespace
}  // namespace margay

int main(int argc, char** argv) {
  try {
    if (argc == 3) margay::search_and_print(argv[1], margay::parse_strategy(argv[2]));
    std::cerr << "usage: margay_examples PROBLEM STRATEGY\n";
  } catch (const std::exception& error) {
    std::cerr << "margay_examples: " << error.what() << '\n';
  }
  return 2;
}
