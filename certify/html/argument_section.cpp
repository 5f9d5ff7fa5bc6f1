#include "certify/html/argument_section.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include "certify/html/markup.h"
#include "certify/html/proof_picture.h"

namespace margay::html {
namespace {

using explain::Prose;

std::string prose_markup(const Prose& prose) {
  std::string markup;
  for (const auto& [kind, text] : prose.spans()) {
    if (kind == Prose::Kind::kReference) {
      absl::StrAppend(&markup, "<a href=\"#line-", text, "\">", text, "</a>");
    } else if (kind == Prose::Kind::kFormula) {
      absl::StrAppend(&markup, "<code>", escaped(text), "</code>");
    } else {
      markup += escaped(text);
    }
  }
  return markup;
}

std::string inferences_markup(const explain::Line& line) {
  std::string markup = "<table>";
  for (const explain::Inference& inference : line.inferences) {
    absl::StrAppend(&markup, "<tr><td>", inference.label, "<td><code>",
                    escaped(inference.conclusion), "</code><td>", inference.rule, " ",
                    absl::StrJoin(inference.premises, ", "));
  }
  if (line.unlisted_inferences > 0) {
    absl::StrAppend(&markup, "<tr><td><td>and ", line.unlisted_inferences,
                    " more; <code>-p</code> prints them all<td>");
  }
  return markup + "</table>";
}

std::string line_markup(const explain::Line& line, explain::LineNumber number) {
  std::string row = absl::StrFormat(R"(<span class="number %s">%d</span><span class="claim">%s)",
                                    class_of(line.kind), number, prose_markup(line.statement));
  for (const std::string& note : line.notation) {
    absl::StrAppend(&row, "<span class=\"where\">where <code>", escaped(note), "</code></span>");
  }
  absl::StrAppend(&row, "</span><span class=\"reason\">", prose_markup(line.reason), "</span>");
  const std::string content =
      line.inferences.empty() ? "<div class=\"row\">" + row + "</div>"
                              : absl::StrCat("<details><summary class=\"row\">", row, "</summary>",
                                             inferences_markup(line), "</details>");
  return absl::StrCat("<li id=\"line-", number, "\">", content, "</li>\n");
}

}  // namespace

std::string argument_markup(const explain::Explanation& explanation) {
  std::string markup;
  for (const std::string& sentence : explanation.preface) {
    absl::StrAppend(&markup, "<p class=\"aside\">", escaped(sentence), "</p>\n");
  }
  markup += "<ol class=\"lines\">\n";
  for (size_t i = 0; i < explanation.lines.size(); ++i) {
    markup += line_markup(explanation.lines[i], i + 1);
  }
  return absl::StrCat(markup, "</ol>\n<p>", escaped(explanation.conclusion), "</p>\n");
}

}  // namespace margay::html
