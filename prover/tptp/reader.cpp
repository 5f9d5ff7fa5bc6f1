#include "prover/tptp/reader.h"

#include <utility>

#include "prover/tptp/files.h"
#include "prover/tptp/typing.h"

namespace margay {
namespace {

std::unique_ptr<Problem> classical_problem(Reading reading) {
  if (!reading.logic) return std::move(reading.problem);
  throw InputFailure(InputStatus::kInappropriate, "error: expected a problem of classical logic");
}

}  // namespace

Reading read_input(const std::string& path, const ReadOptions& options) {
  auto problem = std::make_unique<Problem>();
  tptp::SyntaxStore store;
  tptp::Files files(options, store, problem->arena);
  auto logic = tptp::add_statements(*problem, files.read(path), store, options.limits);
  return {std::move(problem), std::move(logic)};
}

Reading parse_input(std::string_view text, const std::string& name, const ReadOptions& options) {
  auto problem = std::make_unique<Problem>();
  tptp::SyntaxStore store;
  tptp::Files files(options, store, problem->arena);
  auto logic =
      tptp::add_statements(*problem, files.parse(std::string(text), name), store, options.limits);
  return {std::move(problem), std::move(logic)};
}

std::unique_ptr<Problem> read_problem(const std::string& path, const ReadOptions& options) {
  return classical_problem(read_input(path, options));
}

std::unique_ptr<Problem> parse_problem(std::string_view text, const std::string& name,
                                       const ReadOptions& options) {
  return classical_problem(parse_input(text, name, options));
}

}  // namespace margay
