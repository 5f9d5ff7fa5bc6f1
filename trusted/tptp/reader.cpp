#include "trusted/tptp/reader.h"

#include <utility>

#include "trusted/tptp/code_pages.h"
#include "trusted/tptp/files.h"
#include "trusted/tptp/goals.h"
#include "trusted/tptp/typing.h"

namespace margay {

Reading read_input(const std::string& path, std::optional<std::string_view> text,
                   const ReadOptions& options) {
  auto problem = std::make_unique<Problem>();
  problem->path = path;
  tptp::SyntaxStore store;
  tptp::Files files(options, store, *problem);
  std::vector<tptp::Statement> statements = files.read(path, text);
  tptp::cast_goals(*problem, statements, options.focus);
  tptp::check_code_pages(*problem, statements, store);
  auto logic = tptp::add_statements(*problem, statements, store, options.limits);
  Reading reading{std::move(problem), std::move(logic)};
  for (const tptp::Statement& statement : statements) {
    if (statement.is_set_aside) reading.goals_aside.insert(statement.goal);
  }
  return reading;
}

}  // namespace margay
