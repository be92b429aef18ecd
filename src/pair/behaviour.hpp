#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "model/engine.hpp"
#include "pair/run/simulator.hpp"

namespace pebblewalk {

/// Watches a run for what a fault might depend on. For each case of the oracle, routine and helper,
/// that is the longest time spent there, the highest port taken and the deepest recursion. For two
/// routines it is how often the one handed over to the other. It is large, and belongs to one
/// thread.
class BehaviourMeter : Observer {
 public:
  /// The instance passes with its delay.
  std::vector<Measure> measure(const Definition& definition, Repairs repairs,
                               const Instance& instance, Effort& effort);

 private:
  struct Place {
    std::uint64_t routine = 0;
    const char* helper = nullptr;
    /// The first of the three measures of the routine and helper, and the rounds spent there.
    std::size_t measures = 0;
    Round rounds = 0;
    bool is_known = false;
  };

  void began(int agent, const About& about) override;
  void acted(int agent, Round clock, Round rounds, const Port* ports) override;
  [[nodiscard]] bool watches_closely() const override { return true; }
  void decided(int agent, const char* helper, std::string note) override;
  bool may_skip(Round /*rounds*/) override { return true; }

  /// Where `count` measures begin that have this key and the next ones.
  std::size_t find(std::uint64_t key, std::size_t count);
  void reach(std::size_t measure, Round value);

  Simulator simulator_;
  Placement placement_;
  std::uint64_t case_ = 0;
  std::array<Place, 2> places_;
  std::vector<Measure> measures_;
  /// Keys come from names and not from addresses, so that every build hunts alike.
  std::unordered_map<const void*, std::uint64_t> names_;
};

}  // namespace pebblewalk
