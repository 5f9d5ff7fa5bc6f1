#include "trusted/check/layout.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "trusted/check/characters.h"
#include "trusted/check/fault.h"
#include "trusted/check/lexer.h"

namespace margay::check {
namespace {

constexpr std::string_view kStampStart = "// Written by Margay. Certificate format ";
constexpr std::string_view kSectionMarkers[] = {"// ======== base.lp", "// ======== rules.lp",
                                                "// ======== problem.lp", "// ======== proof.lp"};

std::string_view trim_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r")));
  return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

// Removes the first line from `text`, and returns it without the blanks around it.
std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return trim_blanks(line);
}

void expect_plain_text(const Source& file) {
  try {
    expect_no_hidden_character(file.text);
  } catch (const Fault& fault) {
    throw Refusal{file.file, fault.line, fault.reason};
  }
}

void expect_known_format(Source source) {
  const std::string_view line = take_line(source.text);
  if (line.starts_with(kStampStart) && line.substr(kStampStart.size()) != "1.") {
    throw Refusal{source.file, source.first_line, "this release reads certificate format 1 only"};
  }
}

// Under another root path, `Certificate.base` would be some file that we have not read.
void expect_package_settings(const std::string& file, std::string_view text) {
  bool has_name = false, has_root = false;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (line.empty() || line[0] == '#') continue;
    const size_t sign = line.find('=');
    const bool is_setting = sign != line.npos && sign == line.rfind('=');
    const std::string_view key = is_setting ? trim_blanks(line.substr(0, sign)) : "";
    if (key == "package_name") {
      has_name = true;
    } else if (key == "root_path" && trim_blanks(line.substr(sign + 1)) == "Certificate") {
      has_root = true;
    } else {
      throw Refusal{file, number, "expected `package_name = …` or `root_path = Certificate`"};
    }
  }
  if (!has_name || !has_root) throw Refusal{file, 0, "`package_name` or `root_path` is missing"};
}

// StarExec starts each line with the CPU and the wall-clock time, as in `0.01/0.02`.
std::string_view without_timestamp(std::string_view line) {
  const std::string_view start = line.substr(0, line.find_first_of(" \t"));
  const bool is_timestamp = start.find_first_not_of("0123456789./") == start.npos &&
                            std::count(start.begin(), start.end(), '/') == 1;
  return is_timestamp ? trim_blanks(line.substr(start.size())) : line;
}

// The certificate between SZS output lines, which may enclose other things too; or all of `whole`
// if it has no such lines.
Source unwrap_output(const Source& whole, std::string& storage) {
  std::optional<int> certificate_start;
  int block_start = 0;  // 0 outside a block
  bool has_blocks = false, block_is_certificate = false;
  std::string block;
  std::string_view text = whole.text;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = without_timestamp(take_line(text));
    if (block_start == 0) {
      if (!line.starts_with("% SZS output start")) continue;
      has_blocks = true;
      block_start = number + 1;
      block_is_certificate = false;
      block.clear();
    } else if (line.starts_with("% SZS output end")) {
      if (block_is_certificate) {
        if (certificate_start) throw Refusal{whole.file, block_start, "a second certificate"};
        certificate_start = block_start;
        storage.swap(block);
      }
      block_start = 0;
    } else {
      block_is_certificate |= line == kSectionMarkers[0];
      block.append(line).push_back('\n');
    }
  }
  if (!has_blocks) return whole;
  if (block_start != 0) throw Refusal{whole.file, block_start - 1, "this output has no end line"};
  if (!certificate_start && whole.text.find("SZS output start FiniteModel") != whole.text.npos) {
    throw Refusal{
        whole.file, 0,
        "the output holds a model: write it with --model, and check that with --check-model"};
  }
  if (!certificate_start) throw Refusal{whole.file, 0, "the output holds no Lambdapi certificate"};
  return {whole.file, storage, *certificate_start};
}

// What precedes the first marker, then the four sections.
std::vector<Source> split_at_markers(const Source& whole) {
  std::vector<Source> parts = {whole};
  std::string_view text = whole.text;
  int number = whole.first_line;
  for (const std::string_view marker : kSectionMarkers) {
    do {
      if (text.empty()) throw Refusal{whole.file, 0, "the line " + quote(marker) + " is missing"};
      ++number;
    } while (take_line(text) != marker);
    parts.back().text.remove_suffix(text.size());
    parts.push_back({whole.file, text, number});
  }
  return parts;
}

void expect_only_comments(const Source& source) {
  try {
    const std::vector<Token> tokens = Lexer(source.text, source.first_line).next_command();
    if (!tokens.empty()) throw Fault{"only comments may precede the base", tokens[0].line};
  } catch (const Fault& fault) {
    throw Refusal{source.file, fault.line, fault.reason};
  }
}

}  // namespace

Sources package_sources(const std::string& folder, const Package& package) {
  Sources sources{.base = {folder + "base.lp", package.base},
                  .rules = {folder + "rules.lp", package.rules},
                  .problem = {folder + "problem.lp", package.problem},
                  .proof = {folder + "proof.lp", package.proof},
                  .are_separate_files = true};
  const Source settings{folder + "lambdapi.pkg", package.settings};
  for (const Source& file :
       {settings, sources.base, sources.rules, sources.problem, sources.proof}) {
    expect_plain_text(file);
  }
  expect_known_format(sources.proof);
  expect_package_settings(settings.file, settings.text);
  return sources;
}

Sources single_file_sources(const std::string& file, std::string_view text, std::string& storage) {
  expect_plain_text({file, text});  // An escape outside the certificate can redraw it as well.
  const Source whole = unwrap_output({file, text}, storage);
  expect_known_format(whole);
  const std::vector<Source> parts = split_at_markers(whole);
  expect_only_comments(parts[0]);
  return {parts[1], parts[2], parts[3], parts[4], false};
}

std::pair<Source, Source> model_sources(const std::string& folder, const ModelPackage& package) {
  const Source settings{folder + "lambdapi.pkg", package.settings};
  const Source library{folder + "finite.lp", package.library};
  const Source model{folder + "model.lp", package.model};
  for (const Source& file : {settings, library, model}) expect_plain_text(file);
  expect_known_format(model);
  expect_package_settings(settings.file, settings.text);
  return {library, model};
}

}  // namespace margay::check
