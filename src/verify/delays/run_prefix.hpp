#pragma once

#include "simulate/simulator.hpp"
#include "verify/delays/finale.hpp"
#include "verify/delays/kept.hpp"

namespace pebblewalk {

/// The beginning of a run, which labellings in a row share up to the first use of a port in which
/// they differ. The first run shows how far that is, the second saves its state there, and the
/// others go on from that.
class RunPrefix {
 public:
  /// Like `simulator.run`. The ports of the `restless` nodes change with every labelling.
  Verdict play(Simulator& simulator, const PlacedInstance& instance, Round delay,
               const SimulatorOptions& options, detail::NodeMask restless,
               FinaleRecorder& recorder);

  void forget(detail::NodeMask reordered) { kept_.forget(reordered); }
  /// What the last run used before the simulator took over.
  [[nodiscard]] detail::NodeMask ports_used() const { return kept_.holds ? kept_.ports_used : 0; }

 private:
  Kept kept_;
  Round delay_ = 0;
  Round steps_ = 0;
  bool is_saved_ = false;
  Simulator::Snapshot snapshot_;
};

}  // namespace pebblewalk
