#include "support/system.hpp"

#include <sys/prctl.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <tuple>
#include <vector>

#include "support/random.hpp"

namespace pebblewalk {

std::uint64_t hash_of_program() {
  static const std::uint64_t hash = [] {
    std::ifstream program("/proc/self/exe", std::ios::binary);
    std::vector<std::uint64_t> words(1U << 12U);
    std::uint64_t print = 0;
    while (program) {
      program.read(reinterpret_cast<char*>(words.data()), std::ssize(words) * 8);
      for (const std::uint64_t word : words) print = mix(print, word);
    }
    return print;
  }();
  return hash;
}

void skip_destructors_while(std::atomic<int>& threads) {
  const auto exit_at_once = [](int status, void* count) {
    if (*static_cast<std::atomic<int>*>(count) == 0) return;
    std::ignore = std::fflush(nullptr);
    std::_Exit(status);
  };
  on_exit(exit_at_once, &threads);
}

void die_with_parent() { prctl(PR_SET_PDEATHSIG, SIGKILL); }

}  // namespace pebblewalk
