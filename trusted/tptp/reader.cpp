#include "trusted/tptp/reader.h"

#include <utility>

#include "trusted/tptp/code_pages.h"
#include "trusted/tptp/files.h"
#include "trusted/tptp/goals.h"
#include "trusted/tptp/typing.h"

namespace margay {

Reading read_input(const std::string& path, std::optional<std::string_view> text,
                   const ReadOptions& options) {
  Reading reading{std::make_unique<Problem>()};
  Problem& problem = *reading.problem;
  problem.path = path;
  tptp::SyntaxStore store;
  std::vector<tptp::Statement> statements = tptp::Files(options, store, reading).read(path, text);
  tptp::cast_goals(problem, statements, options.focus);
  tptp::check_code_pages(problem, statements, store);
  tptp::add_statements(reading, statements, store, options);
  for (const tptp::Statement& statement : statements) {
    if (statement.is_set_aside) reading.goals_aside.insert(statement.goal);
  }
  return reading;
}

}  // namespace margay
