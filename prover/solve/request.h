// What a caller wants of solve(), and what it may spend.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <string>

#include "certify/lambdapi/package.h"
#include "prover/portfolio/board.h"
#include "prover/portfolio/clock.h"
#include "prover/portfolio/schedule.h"
#include "prover/solve/engines.h"
#include "prover/strategy/strategy.h"

namespace margay {

struct Result;

struct Request {
  double start = seconds_now();  // When the time limit began to run.
  double seconds = 60;
  size_t cores = 1;
  std::optional<size_t> memory_bytes;
  std::optional<size_t> virtual_memory_bytes;

  Mode mode = Mode::kBoth;
  std::optional<Strategy> strategy;  // In place of the schedule.
  bool check = true;
  bool minimize = false;
  bool answers = false;  // Also where the conjecture does not have the role `question`.
  size_t most_answers = 1;
  size_t most_models = 1;  // No two of them are isomorphic.
  SizeBounds size_bounds;
  bool shows_definitions = false;  // In a model, also the symbols that the problem defines.

  std::set<std::string, std::less<>> texts;  // By the names of the back ends that are to write one.
  bool wants_certificate = false;            // Without a check, it is written only if so.
  bool wants_model_data = false;
  LambdapiBase base = LambdapiBase::kBundled;
  LambdapiStyle style = LambdapiStyle::kScript;  // Of a certificate that is asked for.
  std::string lambdapi_root;
  std::string gdv_root;

  // Where another process can watch the first search. It needs a lane for each core.
  Board* board = nullptr;
  // Is shown each result that further searches then try to improve, for a caller who may be
  // stopped.
  std::function<void(const Result&)> on_interim;
  EngineMaker engines = make_engine;
};

// For a search on the way to the answer: the same limits, a check, and nothing written.
inline Request for_side_search(const Request& asked) {
  return {.start = asked.start,
          .seconds = asked.seconds,
          .cores = asked.cores,
          .memory_bytes = asked.memory_bytes,
          .virtual_memory_bytes = asked.virtual_memory_bytes,
          .engines = asked.engines};
}

}  // namespace margay
