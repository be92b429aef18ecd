#include "api/commands/sweep_sources.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "api/overrides.hpp"
#include "graphs/generators/generator.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

std::vector<const Algorithm*> algorithms_named(const Catalogue& catalogue,
                                               const std::vector<std::string>& names) {
  std::vector<const Algorithm*> algorithms;
  for (const std::string& name : names) {
    if (name.empty()) throw InputError(option_name("algorithm") + " must not be empty");
    for (const Algorithm* each :
         name == "all" ? catalogue.all() : std::vector{&catalogue.choose(name)}) {
      if (std::ranges::count(algorithms, each) == 0) algorithms.push_back(each);
    }
  }
  return algorithms;
}

}  // namespace

bool has_repair(const Algorithm& algorithm, const std::string& repair) {
  const std::vector<std::string>& repairs = algorithm.definition().repairs;
  return repair == "all" ? !repairs.empty() : std::ranges::count(repairs, repair) > 0;
}

std::vector<const Algorithm*> SweepSources::algorithms_for(const Loaded& loaded) const {
  return algorithms_.empty() ? std::vector{&filed_algorithm(catalogue_, loaded)} : algorithms_;
}

SweepSources::SweepSources(const Catalogue& catalogue, const SweepRequest& request)
    : catalogue_(catalogue),
      request_(request),
      algorithms_(algorithms_named(catalogue, request.algorithms)),
      files_(request.sources.size()) {
  std::size_t room = max_sweep_runs;
  for (const std::size_t factor :
       {request.seeds.size(), algorithms_.size(), request.delays.size()}) {
    room /= std::max<std::size_t>(factor, 1);
  }
  std::set<const Algorithm*> used;
  const auto admit = [&](const Loaded& loaded) {
    if (room-- == 0)
      throw InputError("a sweep has at most " + grouped(max_sweep_runs) +
                       " runs, and this one has more");
    for (const Algorithm* algorithm : algorithms_for(loaded)) used.insert(algorithm);
  };
  for (std::size_t index = 0; index < files_.size(); ++index) {
    const std::string& source = request.sources[index];
    if (request.loading.text_of(source) == nullptr && generators::Generator::is_meant(source)) {
      generators::Generator(source).for_each([&](const auto& /*sizes*/) { admit({}); });
      continue;
    }
    for_each_graph(source, request.loading, [&](Loaded&& loaded) {
      admit(loaded);
      files_[index].push_back(std::move(loaded));
    });
  }
  for (const std::string& repair : request.without) {
    const auto owns = [&](const Algorithm* algorithm) { return has_repair(*algorithm, repair); };
    if (repair != "all" && std::ranges::none_of(used, owns)) {
      throw InputError("no algorithm of this sweep has a repair named '" + repair + "'");
    }
  }
}

void SweepSources::for_each(const std::function<void(Loaded, std::int64_t)>& visit) const {
  for (std::size_t index = 0; index < files_.size(); ++index) {
    for (const std::int64_t seed : request_.seeds) {
      for (const Loaded& loaded : files_[index]) visit(loaded, seed);
      if (!files_[index].empty()) continue;
      LoadOptions loading = request_.loading;
      loading.seed = seed;
      for_each_graph(request_.sources[index], loading,
                     [&](Loaded&& loaded) { visit(std::move(loaded), seed); });
    }
  }
}

}  // namespace pebblewalk::api
