#include "prover/portfolio/board.h"

#include <sys/mman.h>

#include <algorithm>
#include <memory>
#include <new>
#include <utility>

namespace margay {
namespace {

void add_statistics(Statistics& sum, const Statistics& part) {
  sum.generated += part.generated;
  sum.skipped += part.skipped;
  sum.processed += part.processed;
  sum.activated += part.activated;
  sum.size_ruled_out = std::max(sum.size_ruled_out, part.size_ruled_out);
  for (size_t i = 0; i < kRuleCount; ++i) {
    const auto rule = static_cast<Rule>(i);
    sum.fired[rule] += part.fired[rule];
  }
}

}  // namespace

// The texts always end in a zero, so a reader that races with the writer stays within bounds.
struct alignas(Lane) Board::Header {
  Statistics finished;
  std::atomic<size_t> slices_begun = 0;
  std::atomic<size_t> dropped_proofs = 0;
  std::array<char, 256> latest_strategy{};
  std::array<char, 4096> notes{};
  std::array<char, 256> caveat{};
  std::atomic<size_t> dry_searches = 0;
  HintSlot final_hint;
  HintSlot pending_hint;
};

Board::Board(size_t lane_count) : bytes_(sizeof(Header) + lane_count * sizeof(Lane)) {
  void* memory = mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  header_ = new (memory) Header;
  lanes_ = {reinterpret_cast<Lane*>(header_ + 1), lane_count};
  std::uninitialized_default_construct(lanes_.begin(), lanes_.end());
}

Board::~Board() { munmap(header_, bytes_); }

void Board::begin_slice(std::string_view strategy) {
  auto& text = header_->latest_strategy;
  text[strategy.copy(text.data(), text.size() - 1)] = '\0';
  ++header_->slices_begun;
}

void Board::end_slice(Lane& lane) {
  add_statistics(header_->finished, std::exchange(lane.statistics, {}));
  lane.has_answer = false;
}

void Board::note(std::string_view line) {
  auto& text = header_->notes;
  const size_t used = std::string_view(text.data()).size();
  if (used + 2 > text.size()) return;
  text[used + line.copy(&text[used], text.size() - used - 2)] = '\n';
}

void Board::set_caveat(std::string_view line) {
  auto& text = header_->caveat;
  text[line.copy(text.data(), text.size() - 1)] = '\0';
}

HintSlot& Board::final_hint() { return header_->final_hint; }
HintSlot& Board::pending_hint() { return header_->pending_hint; }

HintText Board::hint() const {
  const HintText settled = header_->final_hint.get();
  return settled.doubt.empty() ? header_->pending_hint.get() : settled;
}

void Board::note_dry_search() { ++header_->dry_searches; }
size_t Board::dry_searches() const { return header_->dry_searches; }

void Board::drop_proof(std::string_view why) {
  note(why);
  ++header_->dropped_proofs;
}

size_t Board::dropped_proofs() const { return header_->dropped_proofs; }
size_t Board::slices_begun() const { return header_->slices_begun; }
std::string Board::latest_strategy() const { return header_->latest_strategy.data(); }
std::string Board::notes() const { return header_->notes.data(); }
std::string Board::caveat() const { return header_->caveat.data(); }

Statistics Board::total() const {
  Statistics sum = header_->finished;
  for (const Lane& lane : lanes_) add_statistics(sum, lane.statistics);
  return sum;
}

}  // namespace margay
