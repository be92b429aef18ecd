#include <deque>

#include "graphs/formats/formats.hpp"
#include "graphs/formats/json/neighbour_map.hpp"
#include "graphs/formats/json/node_link_reader.hpp"
#include "records/instance_reader.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

/// The keys that tell the formats apart may come last, so all readers listen until then.
class AnyJson : public JsonListener {
 public:
  explicit AnyJson(const Reading& reading)
      : reading_(reading), instance_(reading.text, reading.keep_trace), neighbours_(reading.text) {
    graphs_.emplace_back(reading.text);
  }

  void hear(const JsonEvent& event) override {
    const auto path = event.path;
    instance_.hear(event);
    if (path.size() == 1) is_instance_ = instance_.is_instance();
    if (is_instance_) return;
    // The JSON Graph Format may hold an array of graphs.
    if (path.size() == 2 && event.kind == JsonEvent::Kind::object && path[1].in_array &&
        path[1].index > 0 && is_keyword(path[0].key, "graphs")) {
      graphs_.emplace_back(reading_.text);
    }
    graphs_.back().hear(event);
    neighbours_.hear(event);
  }

  void offer() {
    if (is_instance_) {
      reading_.offer([&] { return instance_.finish(); });
    } else if (!graphs_[0].has_edges() && neighbours_.fits()) {
      reading_.offer([&] { return neighbours_.finish(); });
    } else {
      for (NodeLinkReader& graph : graphs_) reading_.offer([&] { return graph.finish(); });
    }
  }

 private:
  const Reading& reading_;
  InstanceReader instance_;
  NeighbourMap neighbours_;
  std::deque<NodeLinkReader> graphs_;
  bool is_instance_ = false;
};

}  // namespace

void read_json(const Reading& reading) {
  AnyJson reader(reading);
  stream_json(reading.text, reader);
  reader.offer();
}

}  // namespace pebblewalk::io
