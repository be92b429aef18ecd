#include "search/job/ranks.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <new>
#include <numeric>
#include <optional>
#include <string_view>
#include <thread>

#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

#ifdef PEBBLEWALK_WITH_MPI
#include <mpi.h>
#endif

namespace pebblewalk {
namespace {

std::optional<std::uint64_t> number_in_environment(const char* name) {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing here changes the environment
  const char* const value = std::getenv(name);
  return value == nullptr ? std::nullopt : whole_number(value);
}

/// A variable by which a launcher tells of other processes: its value is above `alone`.
struct LauncherSign {
  const char* variable;
  std::uint64_t alone;
};

constexpr const char* open_mpi_size = "OMPI_COMM_WORLD_SIZE";

// The first that is set decides, since mpirun may itself run under Slurm. SLURM_NTASKS is not among
// them, because the one process of an sbatch script has it too.
constexpr auto launcher_signs = std::to_array<LauncherSign>({{open_mpi_size, 1},
                                                             {"PMI_SIZE", 1},
                                                             {"SLURM_STEP_NUM_TASKS", 1},
                                                             {"PMIX_RANK", 0},
                                                             {"SLURM_PROCID", 0}});

void require_alone() {
  for (const auto& [variable, alone] : launcher_signs) {
    const std::optional<std::uint64_t> value = number_in_environment(variable);
    if (!value) continue;
    if (*value <= alone) return;
    throw InputError(
        std::string(variable) + " says that this is one of several processes, and each would do " +
        "all the work. Give each its own " + option_name("shard", "I/N") +
        " and merge their reports, or use Open MPI's mpirun with a build that has MPI (install " +
        "libopenmpi-dev, and build again). " + option_name("shard", "0/1") +
        " searches it all here");
  }
}

}  // namespace

#ifdef PEBBLEWALK_WITH_MPI

/// Rounds in which the ranks find the least of their offers, and whether all have ended their step.
/// None blocks: a blocking call would spin, and take a core from the ranks that are still
/// searching.
struct Ranks::Gossip {
  std::uint64_t least = nothing;
  MPI_Request round = MPI_REQUEST_NULL;
  std::array<std::uint64_t, 2> sent{};
  std::array<std::uint64_t, 2> received{};
  bool any_thread_may_call = false;

  /// Joins a round, or sees whether it is over. Returns whether all had ended their step in it.
  bool advance(bool step_ended) {
    if (round == MPI_REQUEST_NULL) {
      sent = {least, step_ended ? 1U : 0U};
      MPI_Iallreduce(sent.data(), received.data(), 2, MPI_UINT64_T, MPI_MIN, MPI_COMM_WORLD,
                     &round);
    }
    int over = 0;
    MPI_Test(&round, &over, MPI_STATUS_IGNORE);
    if (over == 0) return false;
    least = std::min(least, received[0]);
    return received[1] == 1;
  }
};

Ranks::Ranks(bool has_shard) {
  // Starting MPI takes a good part of a second, so a lone process does without it.
  if (number_in_environment(open_mpi_size) <= 1U) {
    if (!has_shard) require_alone();
    return;
  }
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
  gossip_ = std::make_unique<Gossip>();
  gossip_->any_thread_may_call = provided >= MPI_THREAD_SERIALIZED;
}

Ranks::~Ranks() {
  if (gossip_) MPI_Finalize();
}

std::uint64_t Ranks::least_offer(std::uint64_t own) const {
  if (!gossip_) return own;
  gossip_->least = std::min(gossip_->least, own);
  if (gossip_->any_thread_may_call) gossip_->advance(false);
  return gossip_->least;
}

std::vector<std::string> Ranks::exchange(const std::string& text) const {
  while (!gossip_->advance(true)) std::this_thread::sleep_for(std::chrono::milliseconds(2));
  const auto length = static_cast<int>(text.size());
  std::vector<int> lengths(size_);
  MPI_Allgather(&length, 1, MPI_INT, lengths.data(), 1, MPI_INT, MPI_COMM_WORLD);
  std::vector<int> offsets(size_);
  std::exclusive_scan(lengths.begin(), lengths.end(), offsets.begin(), 0);
  std::string all(static_cast<std::size_t>(offsets.back()) + lengths.back(), '\0');
  MPI_Allgatherv(text.data(), length, MPI_CHAR, all.data(), lengths.data(), offsets.data(),
                 MPI_CHAR, MPI_COMM_WORLD);
  std::vector<std::string> texts;
  texts.reserve(size_);
  for (int rank = 0; rank < size_; ++rank)
    texts.push_back(all.substr(offsets[rank], lengths[rank]));
  return texts;
}

#else

struct Ranks::Gossip {};

Ranks::Ranks(bool has_shard) {
  if (!has_shard) require_alone();
}

// NOLINTNEXTLINE(*-convert-member-functions-to-static): with MPI it needs the object
std::uint64_t Ranks::least_offer(std::uint64_t own) const { return own; }

Ranks::~Ranks() = default;

std::vector<std::string> Ranks::exchange(const std::string& text) const {
  return std::vector<std::string>(size_, text);
}

#endif

std::vector<std::string> Ranks::all_gather(const std::function<std::string()>& step) const {
  if (size_ == 1) return {step()};
  // The first byte of each text tells a result from the kinds of error.
  enum Kind : char { result, bad_input, no_memory, internal, other };
  std::string own;
  try {
    own = static_cast<char>(result) + step();
  } catch (const InputError& error) {
    own = static_cast<char>(bad_input) + std::string(error.what());
  } catch (const std::bad_alloc&) {
    own.assign(1, no_memory);
  } catch (const InternalError& error) {
    own = static_cast<char>(internal) + std::string(error.what());
  } catch (const std::exception& error) {
    own = static_cast<char>(other) + std::string(error.what());
  }

  std::vector<std::string> texts = exchange(own);
  for (std::string& text : texts) {
    const char kind = text.front();
    text.erase(0, 1);
    if (kind == result) continue;
    if (kind == bad_input || rank_ != 0) throw InputError(text);
    if (kind == no_memory) throw std::bad_alloc();
    if (kind == internal) throw InternalError(text);
    throw std::runtime_error(text);
  }
  return texts;
}

}  // namespace pebblewalk
