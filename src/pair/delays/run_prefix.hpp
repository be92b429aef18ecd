#pragma once

#include "pair/delays/run_suffix.hpp"
#include "pair/delays/validity.hpp"
#include "pair/run/simulator.hpp"

namespace pebblewalk {

/// The beginning of a run, which labellings in a row share up to the first use of a port in which
/// they differ. The first run shows how far that is, the second saves its state there, and the
/// others go on from that.
class RunPrefix {
 public:
  /// Like `simulator.run`. The ports of the `always_reordered` nodes change with every labelling.
  Verdict play(Simulator& simulator, const PlacedInstance& instance, Round delay,
               const SimulatorOptions& options, detail::NodeMask always_reordered,
               SuffixRecorder& recorder);

  void forget(detail::NodeMask reordered) { validity_.forget(reordered); }
  /// What the last run used before the simulator took over.
  [[nodiscard]] detail::NodeMask ports_used() const {
    return validity_.holds ? validity_.ports_used : 0;
  }

 private:
  Validity validity_;
  Round delay_ = 0;
  Round steps_ = 0;
  bool is_saved_ = false;
  Simulator::SavePoint save_point_;
};

}  // namespace pebblewalk
