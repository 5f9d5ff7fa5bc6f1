#include "prover/generate/unifier_streams.h"

#include <utility>

namespace margay {
namespace {

constexpr size_t kMostStreams = 20'000;
constexpr int kMostResumptions = 12;

}  // namespace

void UnifierStreams::add(const Parent& given, std::span<const Focus> premises,
                         Inference inference) {
  Stream stream{.given = &given, .inference = std::move(inference)};
  for (const Focus& focus : premises) stream.size += focus.parent->clause->symbol_count();
  if (waiting_.size() == kMostStreams) {
    if (stream.size >= waiting_.rbegin()->first) return;
    waiting_.erase(std::prev(waiting_.end()));
  }
  stream.parents.reserve(premises.size());
  for (const Focus& focus : premises) {
    stream.premises.push_back(
        {&stream.parents.emplace_back(*focus.parent), focus.index, focus.flipped});
  }
  waiting_.emplace(stream.size, std::move(stream));
}

void UnifierStreams::generate(Given& /*given*/, ClauseList& out) {
  const UnificationLimits usual = context_.unifier.limits();
  for (int taken = 0; taken < streams_per_turn_ && !waiting_.empty();) {
    auto entry = waiting_.extract(waiting_.begin());
    Stream& stream = entry.mapped();
    if (!stream.given->in_use) continue;
    ++taken;
    UnificationLimits wider = usual;
    wider.depth += 2 * ++stream.resumptions;
    wider.unifiers <<= stream.resumptions;
    context_.unifier.set_limits(wider);
    stream.inference(stream.premises, out);
    if (!context_.unifier.was_cut_short() || stream.resumptions == kMostResumptions) continue;
    entry.key() *= 2;
    waiting_.insert(std::move(entry));
  }
  context_.unifier.set_limits(usual);
}

}  // namespace margay
