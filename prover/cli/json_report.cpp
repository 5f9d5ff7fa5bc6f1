#include "prover/cli/json_report.h"

#include <cmath>
#include <nlohmann/json.hpp>
#include <vector>

#include "prover/cli/answer_report.h"
#include "prover/cli/reasons.h"

namespace margay {
namespace {

using Json = nlohmann::ordered_json;

// Members may be added within a version. None changes its meaning, or goes.
constexpr int kJsonVersion = 1;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json type_json(const TypeData& type) {
  if (type.parts.empty()) return type.sort;
  Json parts = Json::array();
  for (const TypeData& part : type.parts) parts.push_back(type_json(part));
  return parts;
}

Json value_json(const ValueData& value) {
  using enum ValueData::Kind;
  if (value.kind == kUnknown) return nullptr;
  if (value.kind == kElement) return value.element;
  if (value.kind != kFunction) return value.kind == kTrue;
  Json cases = Json::array();
  for (size_t i = 0; i + 1 < value.cases.size(); ++i) {
    cases.push_back(Json::array());
    for (const ValueData& part : value.cases[i]) cases.back().push_back(value_json(part));
  }
  Json function;
  function["cases"] = std::move(cases);
  function["otherwise"] = value_json(value.cases.back().front());
  return function;
}

Json meaning_json(const MeaningData& meaning) {
  Json json;
  json["name"] = meaning.name;
  json["type"] = type_json(meaning.type);
  json["value"] = value_json(meaning.value);
  return json;
}

template <typename Item, typename Convert>
Json array_of(const std::vector<Item>& items, const Convert& convert) {
  Json array = Json::array();
  for (const Item& item : items) array.push_back(convert(item));
  return array;
}

Json kripke_json(const KripkeData& kripke) {
  if (kripke.worlds.empty()) return nullptr;
  Json json;
  json["worlds"] = kripke.worlds;
  json["actual_world"] = kripke.actual_world;
  json["accessibility"] = array_of(kripke.accessibilities, [&](const AccessibilityData& relation) {
    Json entry;
    entry["index"] = text_or_null(relation.index);
    entry["relation"] = relation.relation;
    for (size_t w = 0; w < kripke.worlds.size(); ++w)
      entry["successors"][kripke.worlds[w]] = relation.successors[w];
    return entry;
  });
  json["flexible_symbols"] = kripke.flexible_symbols;
  return json;
}

Json model_json(const Evidence& evidence) {
  const ModelData& model = evidence.model;
  Json json;
  json["kind"] = evidence.is_by_definitions ? "definitions" : "finite";
  json["domains"] = array_of(model.domains, [](const DomainData& domain) {
    Json entry;
    entry["sort"] = domain.sort;
    entry["elements"] = domain.elements;
    if (!domain.constructors.empty()) entry["constructors"] = domain.constructors;
    return entry;
  });
  json["symbols"] = array_of(model.symbols, meaning_json);
  json["fails_for"] = array_of(model.witnesses, meaning_json);
  json["failing_values"] = evidence.failing_values;
  json["kripke"] = kripke_json(model.kripke);
  return json;
}

// With a `mark`, only the premises that have it.
Json core_json(const Report& report, bool ReportedPremise::*mark = nullptr) {
  if (!is_proof(report.status)) return nullptr;
  Json names = Json::array();
  for (const ReportedPremise& premise : report.core) {
    if (mark == nullptr || premise.*mark) names.push_back(premise.name);
  }
  return names;
}

Json coded(const std::string& code, const std::string& message) {
  Json json;
  json["code"] = code;
  json["message"] = message;
  return json;
}

bool is_failure(const Report& report) {
  return report.status >= Status::kInappropriate && report.reason != Reason::kUnwritable;
}

Json reason_json(const Report& report, const Options& options) {
  const std::optional<WhyNot> why = why_not(report, options);
  if (!why) return nullptr;
  Json json =
      coded(why->code, report.caveat.empty() ? why->cause : why->cause + " " + report.caveat);
  json["findings"] = why->findings;
  json["advice"] = why->advice;
  json["size_ruled_out"] = report.statistics.size_ruled_out;
  json["hint"] = nullptr;
  if (!report.hint.doubt.empty())
    json["hint"] = {{"values", report.hint.values}, {"doubt", report.hint.doubt}};
  return json;
}

Json error_json(const Report& report) {
  if (!is_failure(report)) return nullptr;
  const InputFault& fault = report.fault;
  Json json;
  json["message"] = fault.cause.empty() ? report.message : fault.cause;
  json["file"] = text_or_null(fault.file);
  json["line"] = fault.line == 0 ? Json() : Json(fault.line);
  json["column"] = fault.line == 0 ? Json() : Json(fault.column);
  return json;
}

Json seconds_json(const Report& report) {
  const auto rounded = [](double seconds) { return std::round(seconds * 1e4) / 1e4; };
  const auto part = [&](double seconds) {
    return is_answer(report.status) ? Json(rounded(seconds)) : Json();
  };
  Json json;
  json["total"] = rounded(report.total_seconds);
  json["reading"] = part(report.seconds.reading);
  json["search"] = part(report.seconds.search);
  json["writing"] = part(report.seconds.writing);
  json["checking"] = part(report.seconds.checking);
  return json;
}

Json statistics_json(const Report& report) {
  Json json;
  json["slices"] = report.slices;
  json["generated"] = report.statistics.generated;
  json["processed"] = report.statistics.processed;
  json["activated"] = report.statistics.activated;
  json["skipped"] = report.statistics.skipped;
  for (size_t i = 0; i < kRuleCount; ++i) {
    const auto rule = static_cast<Rule>(i);
    Json& counts = json["rules"][std::string(name_of(rule))];
    counts["fired"] = report.statistics.fired[rule];
    counts["used"] = report.evidence.used[rule];
  }
  return json;
}

Json result_json(const Report& report, const Options& options);

Json systems_json(const SystemsReport& systems, const Options& options) {
  const Options plain{.problem = options.problem, .focus = options.focus};
  Json json;
  json["weakest"] = systems.weakest;
  json["just_below"] = systems.just_below;
  json["strongest_failing"] = systems.strongest_failing;
  json["undecided"] = systems.undecided;
  json["results"] =
      array_of(systems.evidence, [&](const Report& report) { return result_json(report, plain); });
  return json;
}

void add_what_was_asked_for(Json& json, const Report& report, const Options& options) {
  if (options.request.minimize) {
    json["necessary"] = core_json(report, &ReportedPremise::is_necessary);
    json["needed_in_core"] = core_json(report, &ReportedPremise::is_needed);
  }
  if (options.request.most_models > 1) {
    json["further_models"] = array_of(report.further.models, model_json);
    json["has_all_models"] = report.further.are_all;
  }
  if (report.systems) json["systems"] = systems_json(*report.systems, options);
  for (const TermValue& value : report.values) {
    Json& entry = json["values"].emplace_back(meaning_json(value.meaning));
    entry["by_world"] = value_json(value.by_world);
  }
  for (const auto& [name, text] : report.evidence.texts) {
    if (options.printed.contains(name) || name == kEmbeddingText) json["texts"][name] = text;
  }
  if (options.print_statistics) json["statistics"] = statistics_json(report);
}

Json result_json(const Report& report, const Options& options) {
  Json json;
  json["version"] = kJsonVersion;
  json["problem"] = text_or_null(options.problem);
  json["goal"] = options.focus.goal ? Json(*options.focus.goal) : Json();
  json["system"] = text_or_null(report.system);
  json["status"] = name_of(report.status);
  json["checked"] = report.is_checked;
  json["message"] = report.message;
  json["core"] = core_json(report);
  json["from_embedding"] = core_json(report, &ReportedPremise::is_from_embedding);
  json["answers"] = answers_json(report.witnesses);
  json["model"] = is_disproof(report.status) ? model_json(report.evidence) : Json();
  json["warnings"] = array_of(report.warnings, [](const ReportedWarning& warning) {
    return coded(warning.code, warning.text);
  });
  json["reason"] = reason_json(report, options);
  json["error"] = error_json(report);
  json["seconds"] = seconds_json(report);
  json["strategy"] = is_answer(report.status) ? Json(report.evidence.strategy) : Json();
  json["paths"] = Json::object();
  for (const auto& [option, path] : report.written) json["paths"][option] = path;
  add_what_was_asked_for(json, report, options);
  return json;
}

}  // namespace

// In ASCII alone, since some readers also end a line at U+2028 or U+0085.
std::string json_report(const Report& report, const Options& options) {
  return result_json(report, options).dump(-1, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace margay
