#include "pair/delays/run_prefix.hpp"

namespace pebblewalk {

Verdict RunPrefix::play(Simulator& simulator, const PlacedInstance& instance, Round delay,
                        const SimulatorOptions& options, detail::NodeMask always_reordered,
                        SuffixRecorder& recorder) {
  recorder.begin(delay);
  const bool is_known = validity_.holds && delay == delay_;
  if (is_known && is_saved_) {
    return simulator.resume(instance, delay, options, save_point_,
                            [&](const Configuration& now, Round rounds) {
                              recorder.watch(now, rounds);
                              return rounds;
                            });
  }
  validity_.holds = is_known;
  is_saved_ = false;
  delay_ = delay;
  return simulator.run(instance, delay, options, [&](const Configuration& now, Round rounds) {
    recorder.watch(now, rounds);
    if (is_known) {
      if (simulator.steps() == steps_) is_saved_ = simulator.save(save_point_);
    } else if ((now.ports_used() & always_reordered) == 0 && simulator.may_save()) {
      validity_ = {true, now.ports_used()};
      steps_ = simulator.steps();
    }
    return rounds;
  });
}

}  // namespace pebblewalk
