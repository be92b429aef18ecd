#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <memory>
#include <string>
#include <utility>

namespace pebblewalk::python {

namespace py = pybind11;

/// Holds the GIL. It costs much less than pybind11's guard where the thread has the GIL already.
class Gil {
 public:
  Gil() : before_(PyGILState_Ensure()) {}
  Gil(const Gil&) = delete;
  Gil& operator=(const Gil&) = delete;
  ~Gil() { PyGILState_Release(before_); }

 private:
  PyGILState_STATE before_;
};

/// For a value with Python objects in it, which the engine may copy and drop on any thread.
template <typename T, typename... Arguments>
std::shared_ptr<T> share(Arguments&&... arguments) {
  return {new T{std::forward<Arguments>(arguments)...}, [](T* value) {
            const Gil gil;
            delete value;
          }};
}

/// Takes a new reference from Python's C interface, or throws the error that null stands for.
inline py::object owned(PyObject* made) {
  if (made == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(made);
}

/// A file's name or a user's message need not be UTF-8.
inline py::object text_of(const std::string& bytes) {
  return owned(PyUnicode_DecodeUTF8(bytes.data(), std::ssize(bytes), "replace"));
}

/// Calls `visit` with each object to which `holder` refers, as the garbage collector sees them,
/// until it returns false. Returns whether it never did.
template <typename Visit>
bool all_referents(py::handle holder, Visit visit) {
  if (PyObject_IS_GC(holder.ptr()) == 0) return true;
  const auto each = [](PyObject* part, void* given) {
    return (*static_cast<Visit*>(given))(part) ? 0 : 1;
  };
  return Py_TYPE(holder.ptr())->tp_traverse(holder.ptr(), each, &visit) == 0;
}

}  // namespace pebblewalk::python
