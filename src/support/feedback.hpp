#pragma once

#include <functional>
#include <string>

#include "support/effort.hpp"

namespace pebblewalk {

/// Takes a note or warning for the user, on one line.
using Notes = std::function<void(const std::string&)>;

/// What long work and its caller tell each other on the way. Texts come from one thread at a time.
struct Feedback {
  Notes notes = [](const std::string& /*note*/) {};
  /// Takes a line that replaces the last, many times a second. Leave it empty to spare the work.
  std::function<void(const std::string&)> progress{};
  /// Takes news of the work that its result will outdate, such as how long it may take.
  Notes news = [](const std::string& /*text*/) {};
  /// For a caller that handles signals itself: whether to end the work. Any thread may ask. A
  /// search then ends as it does on a signal, and other work throws `Abandoned`.
  std::function<bool()> interrupted{};
  /// Takes the news that a search has found a failure, and goes on.
  Notes found = news;

  void poll() const {
    if (interrupted && interrupted()) throw Abandoned();
  }
};

}  // namespace pebblewalk
