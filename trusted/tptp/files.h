// Finds, loads and parses a problem's file and all that it includes.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/tptp/parser.h"
#include "trusted/tptp/reader.h"

namespace margay::tptp {

// Every function throws InputFailure.
class Files {
 public:
  // The files are listed in the reading's problem.
  Files(const ReadOptions& options, SyntaxStore& store, Reading& reading)
      : options_(options), store_(store), problem_(*reading.problem), sources_(reading.sources) {}

  // The statements live as long as the reading and the store.
  std::vector<Statement> read(const std::string& path, std::optional<std::string_view> text);

 private:
  Source& add_source(std::string_view name, const Source* includer = nullptr, uint32_t offset = 0);
  std::string load(const Source& source) const;
  std::string load_from_disk(const Source& source) const;
  void set_text(Source& source, std::string bytes);
  void parse_source(const Source& source);
  void include(const Source& includer, const Include& directive);
  std::string locate(const Source& includer, const Include& directive) const;
  void check_include_chain(const Source& source) const;
  void select(const Source& includer, const Include& directive, size_t first);
  [[noreturn]] void fail_on_size(const Source& source) const;

  const ReadOptions& options_;
  SyntaxStore& store_;
  Problem& problem_;
  std::deque<Source>& sources_;
  std::vector<Statement> statements_;
  size_t bytes_ = 0;
};

}  // namespace margay::tptp
