#include "python/watch.hpp"

#include <algorithm>

namespace pebblewalk::python {
namespace {

// Up to Python 3.13 a dict has a number that grows with each change. That fails for the attributes
// of an object, whose values are kept apart from the keys. 0 stands for not known.
std::uint64_t version_of([[maybe_unused]] py::handle object) {
#if PY_VERSION_HEX < 0x030E0000
  const auto* const dict = reinterpret_cast<PyDictObject*>(object.ptr());
  if (PyDict_CheckExact(object.ptr()) && dict->ma_values == nullptr) return dict->ma_version_tag;
#endif
  return 0;
}

}  // namespace

// A part may be null.
template <typename Visit>
bool Watch::all_parts(const Entry& entry, Visit visit) {
  PyObject* const object = entry.object.ptr();
  if (PyFunction_Check(object)) {
    const auto& function = *reinterpret_cast<PyFunctionObject*>(object);
    return visit(function.func_code) && visit(function.func_defaults) &&
           visit(function.func_kwdefaults) && visit(function.func_dict);
  }
  if (!entry.keys.empty()) {
    return std::ranges::all_of(
        entry.keys, [&](py::handle key) { return visit(PyDict_GetItem(object, key.ptr())); });
  }
  if (PyDict_Check(object)) {
    // The collector is not shown keys that are strings, nor always an object's attributes.
    PyObject* key = nullptr;
    PyObject* value = nullptr;
    for (Py_ssize_t position = 0; PyDict_Next(object, &position, &key, &value) != 0;) {
      if (!visit(key) || !visit(value)) return false;
    }
    if (PyDict_CheckExact(object)) return true;
  }
  return all_referents(object, visit);
}

Watch::Watch(const py::iterable& entries) {
  for (const py::handle given : entries) {
    auto [object, label, keys] = given.cast<std::tuple<py::object, py::object, py::object>>();
    if (PyType_Check(object.ptr()))
      object = py::reinterpret_borrow<py::object>(
          reinterpret_cast<PyTypeObject*>(object.ptr())->tp_dict);
    Entry& entry = entries_.emplace_back(Entry{object, label});
    if (!keys.is_none()) entry.keys = keys.cast<std::vector<py::object>>();
    entry.version = version_of(object);
    all_parts(entry, [&](PyObject* part) {
      entry.parts.push_back(py::reinterpret_borrow<py::object>(part));
      return true;
    });
  }
}

std::string Watch::changed() {
  for (Entry& entry : entries_) {
    const std::uint64_t version = version_of(entry.object);
    if (version != 0 && version == entry.version) continue;
    std::size_t same = 0;
    const bool is_alike = all_parts(entry, [&](PyObject* part) {
      if (same == entry.parts.size() || entry.parts[same].ptr() != part) return false;
      ++same;
      return true;
    });
    if (!is_alike || same != entry.parts.size())
      return py::str(entry.keys.empty() ? entry.label : entry.label[py::int_(same)]);
    entry.version = version;
  }
  return {};
}

}  // namespace pebblewalk::python
