#include "verify/delays/run_prefix.hpp"

namespace pebblewalk {

Verdict RunPrefix::play(Simulator& simulator, const PlacedInstance& instance, Round delay,
                        const SimulatorOptions& options, detail::NodeMask restless,
                        FinaleRecorder& recorder) {
  recorder.begin(delay);
  const bool is_known = kept_.holds && delay == delay_;
  if (is_known && is_saved_) {
    return simulator.resume(instance, delay, options, snapshot_,
                            [&](const Configuration& now, Round rounds) {
                              recorder.watch(now, rounds);
                              return rounds;
                            });
  }
  kept_.holds = is_known;
  is_saved_ = false;
  delay_ = delay;
  return simulator.run(instance, delay, options, [&](const Configuration& now, Round rounds) {
    recorder.watch(now, rounds);
    if (is_known) {
      if (simulator.steps() == steps_) is_saved_ = simulator.save(snapshot_);
    } else if ((now.ports_used() & restless) == 0 && simulator.may_save()) {
      kept_ = {true, now.ports_used()};
      steps_ = simulator.steps();
    }
    return rounds;
  });
}

}  // namespace pebblewalk
