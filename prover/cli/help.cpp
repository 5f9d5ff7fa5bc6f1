#include "prover/cli/help.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_replace.h>

#include <array>

#include "prover/cli/options.h"

namespace margay {
namespace {

struct HelpExample {
  const char* command;
  const char* meaning;
};

constexpr auto kHelpExamples = std::to_array<HelpExample>({
    {"margay problem.p -t 10 --lp out", "prove a TPTP problem, and certify the proof"},
    {"margay --check out", "check that certificate"},
    {"lambdapi check out/proof.lp", "or have Lambdapi check it"},
});

constexpr const char* kExitCodes =
    "Exit code 0: proved or checked, 1: unproved or refused, 2: bad input, 3: error.";

std::string option_synopsis(const OptionRow& row) {
  std::string text = row.spelling();
  if (!row.short_name.empty() && !row.long_name.empty()) {
    text = absl::StrCat("-", std::string(row.short_name), ", ", text);
  }
  if (!row.value.empty()) absl::StrAppend(&text, " ", std::string(row.value));
  return text;
}

std::string option_lines(bool expert) {
  std::string text;
  for (const OptionRow& row : option_table()) {
    if ((row.group == OptionGroup::kExpert) != expert) continue;
    absl::StrAppendFormat(&text, "  %-26s %s\n", option_synopsis(row), row.help);
  }
  return text;
}

std::string search_option_synopsis(const StrategyOption& option) {
  return absl::StrFormat("%s=%s (%s)", option.name, option.range(),
                         option.spelling(option.get({})));
}

std::string roff_escaped(std::string_view text) {
  return "\\&" + absl::StrReplaceAll(std::string(text), {{"\\", "\\e"}, {"-", "\\-"}});
}

void append_roff_item(std::string& page, std::string_view term, std::string_view meaning) {
  absl::StrAppend(&page, ".TP\n\\fB", roff_escaped(term), "\\fR\n", roff_escaped(meaning), "\n");
}

// What Bash should offer after an option that takes a value.
std::string completion_of_value(const OptionRow& row) {
  if (row.is_choice()) {
    return absl::StrCat("-W '", absl::StrReplaceAll(std::string(row.value), {{"|", " "}}), "'");
  }
  if (row.value == "DIR") return "-d";
  return row.value == "FILE" || row.value == "PATH" ? "-f" : "-W ''";
}

}  // namespace

std::string version_text() { return "margay " MARGAY_VERSION "\n"; }

std::string help_text() {
  std::string text;
  for (const HelpExample& example : kHelpExamples) {
    absl::StrAppendFormat(&text, "%-32s # %s\n", example.command, example.meaning);
  }
  return absl::StrCat(
      text, "\nUsage: margay PROBLEM... [OPTION]...    PROBLEM is a file, a folder, or -\n",
      option_lines(false), "\n", kExitCodes, "\n");
}

std::string full_help_text() {
  std::string text = absl::StrCat(help_text(), "\nFor experts and packagers:\n", option_lines(true),
                                  "\nSearch options for --strategy, with range and default:\n");
  for (const StrategyOption& option : strategy_options()) {
    absl::StrAppendFormat(&text, "  %s\n      %s\n", search_option_synopsis(option), option.help);
  }
  return text;
}

std::string man_page() {
  std::string page = ".\\\" -*- coding: UTF-8 -*-\n.TH MARGAY 1 \"\" \"Margay " MARGAY_VERSION "\"";
  page += R"(
.SH NAME
margay \- higher\-order theorem prover that writes Lambdapi certificates
.SH SYNOPSIS
.nf
\fBmargay\fR \fIPROBLEM\fR... [\fIOPTION\fR]...
\fBmargay \-\-check\fR \fIPATH\fR [\fB\-\-problem\fR \fIPROBLEM\fR]
\fBmargay \-\-check\-model\fR \fIPATH\fR [\fB\-\-problem\fR \fIPROBLEM\fR]
\fBmargay \-\-parse\-only\fR \fIPROBLEM\fR
\fBmargay\-check\fR [\fB\-\-check\fR] \fIPATH\fR [\fB\-\-problem\fR \fIPROBLEM\fR]
\fBmargay\-check \-\-check\-model\fR \fIPATH\fR [\fB\-\-problem\fR \fIPROBLEM\fR]
.fi
.SH DESCRIPTION
Margay searches for a proof or a countermodel of a TPTP problem, and prints one SZS status line.
\fIPROBLEM\fR is a file, a folder of them, or \- for standard input.
.PP
\fBmargay\-check\fR does what \-\-check and \-\-check\-model do, and holds none of the prover.
.SH EXAMPLES
)";
  for (const HelpExample& example : kHelpExamples) {
    append_roff_item(page, example.command, example.meaning);
  }
  page += ".SH OPTIONS\n";
  for (const OptionRow& row : option_table())
    append_roff_item(page, option_synopsis(row), row.help);
  // Some are too long to be stretched to the margin.
  page +=
      ".SH SEARCH OPTIONS\n.na\nThe settings of \\-\\-strategy, each with its range and default.\n";
  for (const StrategyOption& option : strategy_options()) {
    append_roff_item(page, search_option_synopsis(option), option.help);
  }
  page += ".ad\n.SH ENVIRONMENT\n";
  append_roff_item(page, "TPTP", "where to look for an include that is not beside its problem");
  return absl::StrCat(page, ".SH EXIT STATUS\n", kExitCodes,
                      "\nA disproof exits with 1, or with 0 under \\-\\-mode disprove.\n");
}

std::string bash_completion() {
  std::string cases;
  std::string names;
  for (const OptionRow& row : option_table()) {
    absl::StrAppend(&names, names.empty() ? "" : " ", row.spelling());
    if (row.value.empty()) continue;
    const std::string alias = row.short_name.empty() ? "" : " | -" + std::string(row.short_name);
    absl::StrAppendFormat(&cases, "    %s%s) offer=(%s) ;;\n", row.spelling(), alias,
                          completion_of_value(row));
  }
  return absl::StrFormat(R"(# Bash completion for margay. Made by: margay --completion
_margay() {
  local offer=(-f)
  [[ $2 == -* ]] && offer=(-W '%s')
  case $3 in
%s  esac
  mapfile -t COMPREPLY < <(compgen "${offer[@]}" -- "$2")
}
complete -o filenames -F _margay margay
)",
                         names, cases);
}

}  // namespace margay
