#include "prover/cli/report.h"

#include <array>
#include <cstring>
#include <type_traits>

namespace margay {
namespace {

struct StatusRow {
  std::string_view name;
  int exit_code;
};

constexpr auto kStatusTable = std::to_array<StatusRow>({
    {"Theorem", 0},
    {"Unsatisfiable", 0},
    {"CounterSatisfiable", 1},
    {"Satisfiable", 1},
    {"Success", 0},
    {"Timeout", 1},
    {"GaveUp", 1},
    {"MemoryOut", 1},
    {"Inappropriate", 1},
    {"FailedVerified", 1},
    {"SyntaxError", 2},
    {"TypeError", 2},
    {"InputError", 2},
    {"UsageError", 2},
    {"Error", 3},
});
static_assert(kStatusTable.size() == static_cast<size_t>(Status::kError) + 1);

template <typename SomeReport, typename Visitor>
void visit_report_fields(SomeReport& report, Visitor& visitor) {
  visitor(report.status);
  visitor(report.message);
  visitor(report.strategy);
  visitor(report.texts);
  visitor(report.modules.problem);
  visitor(report.modules.proof);
  visitor(report.model_module);
  visitor(report.premises);
  visitor(report.answer);
  visitor(report.used);
  visitor(report.seconds);
}

struct ReportEncoder {
  std::string bytes;

  template <typename Plain>
  void operator()(const Plain& field) {
    static_assert(std::is_trivially_copyable_v<Plain>);
    bytes.append(reinterpret_cast<const char*>(&field), sizeof field);
  }
  void operator()(const std::string& field) {
    (*this)(field.size());
    bytes += field;
  }
  void operator()(const std::vector<uint32_t>& field) {
    (*this)(field.size());
    for (const uint32_t item : field) (*this)(item);
  }
  void operator()(const std::map<std::string, std::string>& field) {
    (*this)(field.size());
    for (const auto& [key, value] : field) {
      (*this)(key);
      (*this)(value);
    }
  }
};

struct ReportDecoder {
  std::string_view bytes;

  template <typename Plain>
  void operator()(Plain& field) {
    std::memcpy(&field, bytes.data(), sizeof field);
    bytes.remove_prefix(sizeof field);
  }
  void operator()(std::string& field) {
    size_t size = 0;
    (*this)(size);
    field = bytes.substr(0, size);
    bytes.remove_prefix(size);
  }
  void operator()(std::vector<uint32_t>& field) {
    size_t size = 0;
    for ((*this)(size); size > 0; --size) (*this)(field.emplace_back());
  }
  void operator()(std::map<std::string, std::string>& field) {
    size_t size = 0;
    for ((*this)(size); size > 0; --size) {
      std::string key;
      (*this)(key);
      (*this)(field[key]);
    }
  }
};

}  // namespace

std::string_view name_of(Status status) { return kStatusTable[static_cast<size_t>(status)].name; }
int exit_code_of(Status status) { return kStatusTable[static_cast<size_t>(status)].exit_code; }

std::string encode_report(const Report& report) {
  ReportEncoder encoder;
  visit_report_fields(report, encoder);
  return std::move(encoder.bytes);
}

Report decode_report(std::string_view bytes) {
  Report report;
  ReportDecoder decoder{bytes};
  visit_report_fields(report, decoder);
  return report;
}

}  // namespace margay
