#include "trusted/tptp/reader.h"

#include <utility>

#include "trusted/tptp/code_pages.h"
#include "trusted/tptp/files.h"
#include "trusted/tptp/typing.h"

namespace margay {

Reading read_input(const std::string& path, std::optional<std::string_view> text,
                   const ReadOptions& options) {
  auto problem = std::make_unique<Problem>();
  problem->path = path;
  tptp::SyntaxStore store;
  tptp::Files files(options, store, *problem);
  const std::vector<tptp::Statement> statements = files.read(path, text);
  tptp::check_code_pages(*problem, statements, store);
  auto logic = tptp::add_statements(*problem, statements, store, options.limits);
  return {std::move(problem), std::move(logic)};
}

}  // namespace margay
