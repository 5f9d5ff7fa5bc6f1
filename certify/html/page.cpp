#include "certify/html/page.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>

#include <vector>

#include "certify/explain/proof_explanation.h"
#include "certify/html/argument_section.h"
#include "certify/html/markup.h"
#include "certify/html/model_picture.h"
#include "certify/html/problem_section.h"
#include "certify/html/proof_picture.h"
#include "certify/names/shell_word.h"
#include "trusted/problem/status.h"

namespace margay::html {
namespace {

constexpr const char* kStyleSheet =
#include "embedded/certify/html/page.css.inc"
    ;

struct Section {
  const char* id;
  const char* heading;
  std::string markup;
};

const char* meaning_of(Status status) {
  switch (status) {
    case Status::kTheorem:
      return "The conjecture follows from the premises.";
    case Status::kUnsatisfiable:
      return "The premises contradict each other.";
    case Status::kCounterSatisfiable:
      return "The conjecture does not follow: it is false in a model of the premises.";
    default:
      return "The premises have a model.";
  }
}

std::string verdict_markup(Status status, bool is_checked) {
  const char* check =
      !is_checked
          ? "<strong>This answer was not checked</strong>, as <code>--no-check</code> was given."
      : is_proof(status) ? "Every step of the proof has passed the built-in checker."
                         : "The model has passed the built-in checker.";
  return absl::StrFormat("<p class=\"verdict %s\"><strong>%s.</strong> %s<br>%s</p>\n",
                         !is_checked        ? "conclusion"
                         : is_proof(status) ? "new-name"
                                            : "supposition",
                         std::string(name_of(status)), meaning_of(status), check);
}

Section checking_section(const Problem& problem, Status status) {
  const bool is_piped = problem.path == "-";
  const std::string path = is_piped ? "problem.p" : as_shell_word(problem.path);
  const bool proves = is_proof(status);
  const std::string commands =
      absl::StrFormat("margay %s %s out\nmargay-check %sout --problem %s\nlambdapi check out/%s.lp",
                      path, proves ? "--lp" : "--model", proves ? "" : "--check-model ", path,
                      proves ? "proof" : "model");
  return {
      "check", "How to check it",
      absl::StrCat("<p>This page is for reading, and no checker has read it. The evidence is a "
                   "certificate. The first command writes one, the second checks it against the "
                   "problem, and the third has Lambdapi check it too.",
                   is_piped ? " Save the problem as <code>problem.p</code> first." : "",
                   "</p>\n<pre>", escaped(commands), "</pre>\n")};
}

std::string page_of(const Problem& problem, Status status, bool is_checked,
                    std::vector<Section> sections) {
  sections.push_back(checking_section(problem, status));
  const std::string name = escaped(
      problem.path == "-" ? "Standard input" : problem.path.substr(problem.path.rfind('/') + 1));
  std::string page = absl::StrCat(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta http-equiv=\"Content-Security-Policy\" "
      "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<meta name=\"generator\" content=\"Margay\">\n<title>",
      name, ": ", std::string(name_of(status)), "</title>\n<style>\n", kStyleSheet,
      "</style>\n</head>\n<body>\n<h1>", name, "</h1>\n", verdict_markup(status, is_checked),
      "<nav>");
  for (const Section& section : sections) {
    absl::StrAppend(&page, "<a href=\"#", section.id, "\">", section.heading, "</a> ");
  }
  page += "</nav>\n";
  for (const Section& section : sections) {
    absl::StrAppend(&page, "<section id=\"", section.id, "\">\n<h2>", section.heading, "</h2>\n",
                    section.markup, "</section>\n");
  }
  return page + "</body>\n</html>\n";
}

}  // namespace

std::string proof_page(const Clauses& clauses, const Clause* refutation, bool is_checked) {
  const Problem& problem = clauses.terms().signature().problem();
  const explain::Explanation explanation =
      explain::explain_proof(clauses, refutation, explain::Detail::kInferences);
  return page_of(
      problem, problem.has(Role::kConjecture) ? Status::kTheorem : Status::kUnsatisfiable,
      is_checked,
      {{"problem", "Problem", problem_markup(clauses.terms(), refutation)},
       {"argument", "Argument",
        "<p class=\"aside\">Click a line for its inferences.</p>\n" + argument_markup(explanation)},
       {"picture", "Picture", proof_picture(explanation.lines)}});
}

std::string model_page(Terms& terms, const Model& model, const explain::Explanation& explanation,
                       bool is_checked) {
  const Problem& problem = terms.signature().problem();
  const bool has_goal = problem.has(Role::kConjecture);
  std::vector<Section> sections = {{"problem", "Problem", problem_markup(terms, nullptr)},
                                   {"model", "Model",
                                    absl::StrCat(model_picture(graph_of(terms.signature(), model)),
                                                 "<pre>", escaped(explanation.model), "</pre>\n")}};
  if (has_goal) {
    sections.push_back({"argument", "Where the conjecture fails", argument_markup(explanation)});
  }
  return page_of(problem, has_goal ? Status::kCounterSatisfiable : Status::kSatisfiable, is_checked,
                 std::move(sections));
}

std::string definitions_page(Terms& terms, const explain::Explanation& explanation,
                             bool is_checked) {
  const Problem& problem = terms.signature().problem();
  return page_of(
      problem, problem.has(Role::kConjecture) ? Status::kCounterSatisfiable : Status::kSatisfiable,
      is_checked,
      {{"problem", "Problem", problem_markup(terms, nullptr)},
       {"model", "Model",
        absl::StrCat("<pre>", escaped(explanation.model), "</pre>\n<p>",
                     escaped(explanation.conclusion), "</p>\n")}});
}

}  // namespace margay::html
