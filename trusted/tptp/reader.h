// Reads TPTP: THF, TFF, TCF, FOF, CNF, NXF and NHF. docs/input.md says what is read and what is
// refused.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "trusted/problem/problem.h"
#include "trusted/tptp/dependent_annotations.h"
#include "trusted/tptp/focus.h"
#include "trusted/tptp/input_failure.h"
#include "trusted/tptp/limits.h"
#include "trusted/tptp/modal_logic.h"

namespace margay {

// Among the files of a problem.
inline constexpr std::string_view kStandardInputName = "<stdin>";
inline constexpr std::string_view kAppendixName = "<appendix>";

// The bytes of files, by their names.
using SourceTexts = std::map<std::string, std::string>;

struct ReadOptions {
  std::string tptp_root;        // The value of $TPTP; empty if it is unset.
  bool follow_includes = true;  // If not, an include is an InputError.
  ReadLimits limits;
  Focus focus;
  Logics logics;  // The non-classical ones that are read. read_problem() fills this in.
  // If given, a file that is here is not opened, and any other is added. So several readings see
  // the same text, even of a pipe or of a file that is being edited.
  SourceTexts* texts = nullptr;
  std::string appendix;  // TPTP text that is read after the file.
};

// A declaration with the subrole `datatype`, or else `datatype_constructor`.
struct DatatypeMember {
  const TypeConstructor* type = nullptr;
  const Declaration* constructor = nullptr;
  const tptp::Source* source = nullptr;
  uint32_t offset = 0;
};

// No engine may see the problem as it is here, before the translations.
struct Reading {
  std::unique_ptr<Problem> problem;
  std::optional<ModalLogic> logic;
  std::optional<DependentAnnotations> dependent_types;
  std::vector<DatatypeMember> datatype_members;
  std::deque<tptp::Source> sources;        // Which those point into.
  std::set<std::string_view> goals_aside;  // By label. They are still among the formulas.
};

// Reads the file at `path`, or takes `text` for its content. The path "-" is standard input.
// Throws InputFailure.
Reading read_input(const std::string& path, std::optional<std::string_view> text,
                   const ReadOptions& options = {});

}  // namespace margay
