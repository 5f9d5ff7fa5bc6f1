// margay_probe PROBLEM is what `benchmarks/tune` talks to. It reads the problem once, since that
// can take longer than a search, and then answers each line of its input, ending in an empty line.
//
//   class                     the problem's class
//   prove SECONDS STRATEGY    the seconds of search and the premises used, if the proof is checked
//   schedule SECONDS          the strategy with which the schedule finds a proof
//   clauses SECONDS STRATEGY  a sample of the clauses of a successful search, with their features
//   premises                  each premise, with its features
//
// A premise is given by its place among the problem's formulas. A clause's line opens with 2 if it
// is in the proof, 1 if it was taken in vain, and 0 if it still waited.
#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <poll.h>

#include <array>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <vector>

#include "prover/cli/heap/heap.h"
#include "prover/cli/large_stack.h"
#include "prover/guidance/guide.h"
#include "prover/relevance/premise_features.h"
#include "prover/search/saturation_engine.h"
#include "prover/selection/selected_input.h"
#include "prover/selection/selecting_engine.h"
#include "prover/solve/searches.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

std::string sample_of(const SearchLog& log, const Clause* empty_clause) {
  constexpr std::array<size_t, 3> kMostOfKind = {100, 150, 100};
  const ClauseList proof = ancestors(empty_clause);
  const absl::flat_hash_set<const Clause*> used(proof.begin(), proof.end());
  const absl::flat_hash_set<const Clause*> taken(log.taken.begin(), log.taken.end());
  std::array<std::vector<const Features*>, 3> by_kind;
  for (const auto& [clause, features] : log.rated) {
    by_kind[used.contains(clause) ? 2 : taken.count(clause)].push_back(&features);
  }
  std::string lines;
  for (size_t kind = 0; kind < by_kind.size(); ++kind) {
    const size_t all = by_kind[kind].size();
    const size_t printed = std::min(all, kMostOfKind[kind]);
    for (size_t i = 0; i < printed; ++i) {
      const Features& features = *by_kind[kind][(2 * i + 1) * all / (2 * printed)];
      absl::StrAppend(&lines, kind, " ", absl::StrJoin(features.values, " "), "\n");
    }
  }
  return lines;
}

class Probe {
 public:
  explicit Probe(const Problem& problem) : problem_(problem), searches_(problem, request_) {}

  void answer(const std::string& line) {
    std::istringstream words(line);
    std::string command;
    double seconds = 0;
    std::string strategy;
    words >> command >> seconds >> strategy;
    request_.strategy.reset();
    if (!strategy.empty()) request_.strategy = parse_strategy(strategy);
    if (request_.strategy && needs_ranking(*request_.strategy))
      searches_.pool().rankings().order(request_.strategy->ranking);
    if (command == "class") {
      std::cout << class_of(features_of(searches_.input())) << '\n';
    } else if (command == "prove" || command == "schedule") {
      prove(seconds);
    } else if (command == "clauses" && request_.strategy) {
      print_clauses(*request_.strategy, seconds);
    } else if (command == "premises") {
      print_premises();
    } else {
      throw std::invalid_argument("cannot answer '" + line + "'");
    }
  }

 private:
  void prove(double seconds) {
    Board board(1);
    const Result result =
        searches_.decide(searches_.input(), Mode::kProve, seconds_now() + seconds, board);
    if (!board.notes().empty()) std::cerr << problem_.path << ": " << board.notes();
    if (!is_proof(result.status)) return;
    if (request_.strategy) {
      std::cout << result.seconds.search;
      for (const Formula* premise : result.core) std::cout << ' ' << place_of(premise);
    } else {
      std::cout << result.evidence.strategy;
    }
    std::cout << '\n';
  }

  void print_clauses(const Strategy& strategy, double seconds) {
    if (strategy.engine != EngineKind::kSaturation) return;
    Child child([&](const Reply& reply) {
      Statistics statistics;
      SearchLog log;
      const auto engine = make_selecting_engine(
          searches_.task_for(searches_.input()), strategy,
          [&](const Task& task) { return make_logging_engine(task, strategy, statistics, log); });
      const Answer answer = engine->run();
      const auto* refutation = std::get_if<Refutation>(&answer);
      reply.send(refutation != nullptr ? sample_of(log, refutation->empty_clause) : "");
    });
    const double deadline = seconds_now() + seconds;
    pollfd pipe{child.descriptor(), POLLIN, 0};
    while (poll(&pipe, 1, milliseconds_until(deadline)) > 0) {
      if (const std::optional<Fate> fate = child.receive()) {
        if (fate->kind == Fate::Kind::kAnswered) std::cout << fate->text;
        return;
      }
    }
  }

  void print_premises() {
    Rankings& rankings = searches_.pool().rankings();
    auto premise = rankings.premises().begin();
    describe_premises(rankings.index(), [&](std::span<const int32_t> features) {
      std::cout << absl::StrCat(place_of(*premise++), " ", absl::StrJoin(features, " "), "\n");
    });
  }

  ptrdiff_t place_of(const Formula* premise) const { return premise - problem_.formulas.data(); }

  const Problem& problem_;
  Request request_;
  Searches searches_;
};

[[noreturn]] void serve(const std::string& path) {
  const auto problem = read_problem(path, options_from_environment());
  Probe probe(*problem);
  for (std::string line; std::getline(std::cin, line);) {
    probe.answer(line);
    std::cout << '\n' << std::flush;
  }
  std::_Exit(0);  // Tearing a library down takes long.
}

}  // namespace
}  // namespace margay

int main(int argc, char** argv) {
  margay::configure_heap();
  std::ios::sync_with_stdio(false);
  try {
    if (argc == 2) margay::on_large_stack([&] { margay::serve(argv[1]); });
    std::cerr << "usage: margay_probe PROBLEM\n";
  } catch (const std::exception& error) {
    std::cerr << "margay_probe: " << error.what() << '\n';
  }
  return 2;
}
