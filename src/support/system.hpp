#pragma once

#include <atomic>
#include <cstdint>

// Calls that only Linux has.
namespace pebblewalk {

/// A hash of the file from which this process was started.
std::uint64_t hash_of_program();

/// A hash of the shared libraries that it has loaded, but for the system's and pebblewalk itself.
/// It is 0 if there are no others.
std::uint64_t hash_of_libraries();

/// If `threads` is above 0 when the process exits, static objects are not destroyed.
void skip_destructors_while(std::atomic<int>& threads);

/// For a new process: has it killed when the thread that made it ends.
void die_with_parent();

}  // namespace pebblewalk
