// The files that options such as --dot name. Nothing that the run reads is written over, and an
// earlier file is replaced whole or not at all.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "prover/cli/options.h"
#include "trusted/problem/problem.h"

namespace margay {

// Both throw UsageError: before the problem is read, and once it is known which files it takes.
void check_output_files(const Options& options);
void expect_outputs_to_spare(const Problem& problem, const Options& options);

// Why coqc would refuse to compile the file, if it would.
std::optional<std::string> rocq_name_warning(const std::string& path);

// Both throw std::system_error, also if it is only closing the file that fails.
void replace_output_file(const std::string& path, std::string_view text);
void write_in_place(const std::string& path, std::string_view text);

// Whether something is stored at `path` that a reader could take for the output of this run.
bool holds_earlier_output(const std::string& path);

}  // namespace margay
