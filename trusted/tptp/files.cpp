#include "trusted/tptp/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <map>
#include <system_error>
#include <utility>

#include "trusted/tptp/encoding.h"

namespace margay::tptp {
namespace {

constexpr size_t kReadBlock = size_t{64} << 10;

// Points at the include if there is one, since the file itself has no line to show.
[[noreturn]] void fail_on_file(const Source& source, const std::string& fault,
                               const std::string& hint = {}) {
  const std::string message = quoted(source.name) + " " + fault;
  if (source.includer != nullptr) {
    source.includer->fail(Status::kInputError, source.included_at, message, hint);
  }
  throw InputFailure(Status::kInputError,
                     "error: " + message + (hint.empty() ? "" : "\n  hint: " + hint),
                     {message, std::string(source.name)});
}

[[noreturn]] void fail_on_errno(const Source& source) {
  fail_on_file(source, "cannot be read: " + std::generic_category().message(errno));
}

void require_tptp_text(const Source& source, std::string_view text) {
  const std::string_view format = foreign_format(text);
  if (format.empty()) return;
  fail_on_file(source, "is " + std::string(format) + ", not TPTP text",
               "unpack it, or save the problem again as plain text");
}

class OpenSourceFile {
 public:
  explicit OpenSourceFile(const Source& source)
      : descriptor_(source.includer == nullptr && source.name == kStandardInputName
                        ? dup(STDIN_FILENO)
                        : open(std::string(source.name).c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail_on_errno(source);
  }
  ~OpenSourceFile() { close(descriptor_); }
  OpenSourceFile(const OpenSourceFile&) = delete;
  OpenSourceFile& operator=(const OpenSourceFile&) = delete;

  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

bool is_same_file(std::string_view left, std::string_view right) {
  struct stat first {};
  struct stat second {};
  return stat(std::string(left).c_str(), &first) == 0 &&
         stat(std::string(right).c_str(), &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino;
}

}  // namespace

std::vector<Statement> Files::read(const std::string& path, std::optional<std::string_view> text) {
  Source& source = add_source(path == "-" ? kStandardInputName : path);
  set_text(source, text ? std::string(*text) : load(source));
  if (source.text.find_first_not_of(" \t\r\n") == std::string::npos) {
    fail_on_file(source, "is empty");
  }
  parse_source(source);
  if (statements_.empty()) fail_on_file(source, "is empty but for comments: it holds no formula");
  if (!options_.appendix.empty()) {
    set_text(add_source(kAppendixName), options_.appendix);
    parse_source(sources_.back());
  }
  return std::move(statements_);
}

Source& Files::add_source(std::string_view name, const Source* includer, uint32_t offset) {
  problem_.files.push_back(problem_.pool.copy(name));
  return sources_.emplace_back(Source{problem_.files.back(), {}, includer, offset});
}

std::string Files::load(const Source& source) const {
  if (options_.texts == nullptr) return load_from_disk(source);
  const std::string name(source.name);
  if (!options_.texts->contains(name)) options_.texts->emplace(name, load_from_disk(source));
  return options_.texts->at(name);
}

std::string Files::load_from_disk(const Source& source) const {
  const OpenSourceFile file(source);
  struct stat status {};
  if (fstat(file.descriptor(), &status) != 0) fail_on_errno(source);
  if (S_ISDIR(status.st_mode)) fail_on_file(source, "is a folder, not a file");
  const size_t allowed = options_.limits.bytes - bytes_;
  if (static_cast<size_t>(status.st_size) > allowed) fail_on_size(source);

  std::string bytes;
  bytes.reserve(status.st_size + kReadBlock);
  while (true) {
    const size_t size = bytes.size();
    bytes.resize(size + kReadBlock);
    const ssize_t count = ::read(file.descriptor(), bytes.data() + size, kReadBlock);
    if (count < 0 && errno != EINTR) fail_on_errno(source);
    bytes.resize(size + std::max<ssize_t>(count, 0));
    if (count == 0) return bytes;
    if (bytes.size() > allowed) fail_on_size(source);
    // A long or endless binary stream is refused by its start.
    if (size < kReadBlock && bytes.size() >= kReadBlock) require_tptp_text(source, decode(bytes));
  }
}

void Files::set_text(Source& source, std::string bytes) {
  source.text = decode(std::move(bytes));
  bytes_ += source.text.size();
  if (bytes_ > options_.limits.bytes) fail_on_size(source);
  require_tptp_text(source, source.text);
}

void Files::parse_source(const Source& source) {
  Parser parser(source, store_, options_.limits, options_.logics);
  while (!parser.at_end()) {
    const std::variant<Statement, Include> input = parser.next();
    if (const auto* statement = std::get_if<Statement>(&input)) {
      statements_.push_back(*statement);
    } else {
      include(source, std::get<Include>(input));
    }
  }
}

void Files::include(const Source& includer, const Include& directive) {
  Source& source = add_source(locate(includer, directive), &includer, directive.offset);
  check_include_chain(source);
  set_text(source, load(source));
  const size_t first = statements_.size();
  parse_source(source);
  if (directive.selection) select(includer, directive, first);
}

std::string Files::locate(const Source& includer, const Include& directive) const {
  const auto fail = [&](const std::string& message, std::string_view hint = {}) {
    includer.fail(Status::kInputError, directive.offset, message, hint);
  };
  if (!options_.follow_includes) fail("includes are switched off");
  const std::string path(directive.path);
  const bool is_absolute = path.starts_with('/');
  std::vector<std::string> candidates = {path};
  if (!is_absolute) {
    candidates[0].insert(0, includer.name.substr(0, includer.name.rfind('/') + 1));
    if (!options_.tptp_root.empty()) candidates.push_back(options_.tptp_root + "/" + path);
  }
  std::string tried;
  for (const std::string& candidate : candidates) {
    struct stat status {};
    if (stat(candidate.c_str(), &status) == 0) {
      if (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)) return candidate;
      fail(quoted(candidate) + " is a pipe or a device, not a file");
    }
    tried += (tried.empty() ? "" : " and ") + quoted(candidate);
  }
  fail("cannot find the included file " + quoted(path) + "; looked for " + tried,
       !is_absolute && options_.tptp_root.empty()
           ? "$TPTP is not set: set it to the folder that holds Axioms/"
           : "");
  return {};
}

void Files::check_include_chain(const Source& source) const {
  const ReadLimits& limits = options_.limits;
  if (sources_.size() - 1 > limits.includes) {
    fail_on_file(source, "passes the limit of " + std::to_string(limits.includes) + " includes");
  }
  std::string cycle = printable(source.name);
  size_t depth = 0;
  for (const Source* outer = source.includer; outer != nullptr; outer = outer->includer) {
    cycle.insert(0, printable(outer->name) + " -> ");
    if (is_same_file(outer->name, source.name)) {
      fail_on_file(source, "includes itself, in the cycle " + cycle);
    }
    if (++depth > limits.include_depth) {
      fail_on_file(source, "passes the limit of " + std::to_string(limits.include_depth) +
                               " nested includes");
    }
  }
}

// Declarations and the logic stay whether selected or not: the selected formulas may need them.
void Files::select(const Source& includer, const Include& directive, size_t first) {
  std::map<FormulaName, bool> was_found;
  for (const FormulaName& name : *directive.selection) was_found[name] = false;
  size_t kept = first;
  for (size_t i = first; i < statements_.size(); ++i) {
    const auto entry = was_found.find(statements_[i].name);
    if (entry != was_found.end()) entry->second = true;
    statements_[i].is_omitted |= entry == was_found.end();
    if (!statements_[i].is_omitted || !statements_[i].is_formula())
      statements_[kept++] = statements_[i];
  }
  statements_.resize(kept);
  for (const auto& [name, found] : was_found) {
    if (found) continue;
    includer.fail(Status::kInputError, directive.offset,
                  quoted(directive.path) + " has no formula named " +
                      (name.is_integer ? printable(name.text) : quoted(name.text)));
  }
}

void Files::fail_on_size(const Source& source) const {
  fail_on_file(source, "takes the problem past the limit of " +
                           std::to_string(options_.limits.bytes) + " bytes");
}

}  // namespace margay::tptp
