#include "prover/tptp/reader.h"

#include "prover/tptp/files.h"
#include "prover/tptp/typing.h"

namespace margay {

std::unique_ptr<Problem> read_problem(const std::string& path, const ReadOptions& options) {
  auto problem = std::make_unique<Problem>();
  tptp::SyntaxStore store;
  tptp::Files files(options, store, problem->arena);
  tptp::add_statements(*problem, files.read(path), store, options.limits);
  return problem;
}

std::unique_ptr<Problem> parse_problem(std::string_view text, const std::string& name,
                                       const ReadOptions& options) {
  auto problem = std::make_unique<Problem>();
  tptp::SyntaxStore store;
  tptp::Files files(options, store, problem->arena);
  tptp::add_statements(*problem, files.parse(std::string(text), name), store, options.limits);
  return problem;
}

}  // namespace margay
