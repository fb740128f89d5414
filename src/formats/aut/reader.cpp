// Reading an .aut file, with one thread or two.
//
// Each thread in turn takes the next piece of whole lines, parses it on its own, and appends the
// result once all earlier pieces are in. So reading or unpacking overlaps with parsing, the text is
// never held whole, and the model and the first error are those that one thread would find.
#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>

#include "base/array.hpp"
#include "base/text/lines.hpp"
#include "formats/aut/aut.hpp"
#include "formats/aut/labels.hpp"
#include "formats/aut/syntax.hpp"
#include "formats/input/limits.hpp"
#include "formats/input/text_stream.hpp"

namespace simrel::formats {
namespace {

// Below this, starting a thread takes longer than it saves.
constexpr std::uint32_t transitions_for_two_threads = 50'000;

// What one thread holds.
struct Worker {
  std::string buffer;
  std::string_view lines;
  std::uint64_t first_line = 0;
  std::uint64_t turn = 0;
  std::vector<Transition> transitions;
  std::exception_ptr error;

  NameTable spellings;
  std::vector<Action> action_of_spelling;
};

class AutReader {
 public:
  AutReader(const Source& source, TextStream& text) : source_(source), text_(text) {}

  Model read() {
    Worker first;
    read_header(first);
    {
      const std::jthread helper = start_helper();
      do finish_piece(first);
      while (take_piece(first));
    }
    if (error_) std::rethrow_exception(error_);
    if (parts_.transitions.size() != header_.transitions) {
      source_.fail(header_.line,
                   promise() + ", but the file has " + std::to_string(parts_.transitions.size()));
    }
    actions_.warn_of_blanks(source_);
    parts_.state_count = header_.states;
    parts_.actions = actions_.names();
    if (header_.states > 0) parts_.initial = {header_.initial};
    return Model(std::move(parts_));
  }

 private:
  // Leaves the worker with the first piece: the lines that came with the header.
  void read_header(Worker& worker) {
    while (const auto first_line = text_.read_lines(worker.buffer)) {
      Lines lines(worker.buffer, *first_line);
      if (const auto line = lines.next()) {
        header_ = parse_aut_header(source_, lines.number(), *line);
        worker.lines = lines.rest();
        worker.first_line = lines.number() + 1;
        return;
      }
    }
    source_.fail(1, "the file is empty; expected des (initial, transitions, states)");
  }

  std::jthread start_helper() {
    if (!source_.options.parallel || header_.transitions < transitions_for_two_threads ||
        std::thread::hardware_concurrency() < 2) {
      return {};
    }
    try {
      // The worker is made here, where running out of memory can be thrown.
      return std::jthread([this, worker = Worker()]() mutable {
        while (take_piece(worker)) finish_piece(worker);
      });
    } catch (const std::system_error&) {
      return {};
    }
  }

  bool take_piece(Worker& worker) noexcept {
    const std::lock_guard lock(text_mutex_);
    if (is_stopped_) return false;
    try {
      const auto first_line = text_.read_lines(worker.buffer);
      if (!first_line) return false;
      worker.lines = worker.buffer;
      worker.first_line = *first_line;
    } catch (...) {
      worker.error = std::current_exception();
      is_stopped_ = true;
    }
    worker.turn = ++last_turn_given_;
    return true;
  }

  void finish_piece(Worker& worker) noexcept {
    const auto attempt = [&worker](const auto& step) {
      try {
        if (!worker.error) step();
      } catch (...) {
        worker.error = std::current_exception();
      }
    };
    attempt([&] {
      worker.transitions.clear();
      worker.transitions.reserve(worker.lines.size() / shortest_line);
      parse_aut_transitions(source_, header_, worker.first_line, worker.lines, worker.spellings,
                            worker.transitions);
    });

    std::unique_lock lock(model_mutex_);
    turn_passed_.wait(lock, [&] { return turn_ == worker.turn; });
    if (!error_) {
      attempt([&] { append(worker); });
      error_ = worker.error;
    }
    if (error_) is_stopped_ = true;
    ++turn_;
    turn_passed_.notify_one();
  }

  void append(Worker& worker) {
    std::vector<Action>& actions = worker.action_of_spelling;
    for (auto next = static_cast<std::uint32_t>(actions.size()); next < worker.spellings.size();
         ++next) {
      actions.push_back(actions_.action_of(worker.spellings[next]));
    }
    for (Transition& transition : worker.transitions) {
      transition.action = actions[to_index(transition.action)];
    }
    std::vector<Transition>& all = parts_.transitions;
    const std::size_t needed = all.size() + worker.transitions.size();
    if (needed > header_.transitions) fail_at_excess(worker);
    if (needed > all.capacity()) make_room(needed);
    all.insert(all.end(), worker.transitions.begin(), worker.transitions.end());
  }

  // The header's word is good for what the file has room for, or for a multiple of what it has
  // shown. Dividing the promise, instead of multiplying the need, keeps the last copy small.
  void make_room(std::size_t needed) {
    constexpr std::size_t growth = 16;
    const std::size_t credit =
        std::max<std::size_t>(growth * (needed + 1), text_size_ / shortest_line);
    std::size_t room = header_.transitions;
    while (room > credit) room /= growth;
    std::vector<Transition> larger;
    larger.reserve(room);
    ask_for_huge_pages(larger.data(), larger.capacity() * sizeof(Transition));
    larger.assign(parts_.transitions.begin(), parts_.transitions.end());
    parts_.transitions = std::move(larger);
  }

  [[noreturn]] void fail_at_excess(const Worker& worker) const {
    Lines lines(worker.lines, worker.first_line);
    for (std::size_t count = parts_.transitions.size(); count <= header_.transitions; ++count) {
      lines.next();
    }
    source_.fail(lines.number(), promise() + ", and this is one more");
  }

  [[nodiscard]] std::string promise() const {
    return "the header promises " + std::to_string(header_.transitions) + " transitions";
  }

  static constexpr std::size_t shortest_line = std::string_view("(0,a,0)\n").size();

  const Source& source_;
  AutHeader header_;
  std::atomic<bool> is_stopped_ = false;

  std::mutex text_mutex_;
  TextStream& text_;
  const std::uint64_t text_size_ = text_.least_size();
  std::uint64_t last_turn_given_ = 0;

  std::mutex model_mutex_;
  std::condition_variable turn_passed_;
  std::uint64_t turn_ = 0;
  ModelParts parts_;
  ActionTable actions_;
  std::exception_ptr error_;
};

}  // namespace

Model read_aut(const Source& source, TextStream& text) { return AutReader(source, text).read(); }

}  // namespace simrel::formats
