#include "support/system.hpp"

#include <link.h>
#include <sys/prctl.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string_view>
#include <tuple>
#include <vector>

#include "support/random.hpp"
#include "support/words.hpp"

namespace pebblewalk {
namespace {

std::uint64_t hash_of_file(const char* path) {
  std::ifstream file(path, std::ios::binary);
  std::vector<std::uint64_t> words(1U << 12U);
  std::uint64_t print = 0;
  while (file) {
    file.read(reinterpret_cast<char*>(words.data()), std::ssize(words) * 8);
    for (const std::uint64_t word : words) print = mix(print, word);
  }
  return print;
}

// A sum, since the order of loading says nothing.
int add_library(dl_phdr_info* library, std::size_t /*size*/, void* sum) {
  const std::string_view path = library->dlpi_name;
  if (contains(path, "/") && !path.starts_with("/lib") && !path.starts_with("/usr/lib") &&
      !contains(path, "/libpebblewalk.so"))
    *static_cast<std::uint64_t*>(sum) += hash_of_file(library->dlpi_name);
  return 0;
}

}  // namespace

std::uint64_t hash_of_program() {
  static const std::uint64_t hash = hash_of_file("/proc/self/exe");
  return hash;
}

std::uint64_t hash_of_libraries() {
  std::uint64_t sum = 0;
  dl_iterate_phdr(add_library, &sum);
  return sum;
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
