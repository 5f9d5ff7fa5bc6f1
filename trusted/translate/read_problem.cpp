#include "trusted/translate/read_problem.h"

#include <cstdlib>
#include <utility>

#include "trusted/translate/modal/embedding.h"

namespace margay {
namespace {

std::unique_ptr<const Problem> translated(Reading reading) {
  if (reading.logic) embed(*reading.problem, *reading.logic);
  return std::move(reading.problem);
}

}  // namespace

std::unique_ptr<const Problem> read_problem(const std::string& path, const ReadOptions& options) {
  return translated(read_input(path, {}, options));
}

std::unique_ptr<const Problem> parse_problem(std::string_view text, const std::string& name,
                                             const ReadOptions& options) {
  return translated(read_input(name, text, options));
}

ReadOptions options_from_environment() {
  const char* root = std::getenv("TPTP");
  return {.tptp_root = root == nullptr ? "" : root};
}

}  // namespace margay
