#include "python/generator_stack.hpp"

namespace pebblewalk::python {
namespace {

py::object take_exception() {
  const py::error_already_set error;
  if (error.trace()) PyException_SetTraceback(error.value().ptr(), error.trace().ptr());
  return error.value();
}

/// Like PyIter_Send, for `generator.throw(exception)`.
PySendResult throw_into(py::handle generator, py::handle exception, PyObject** result) {
  static PyObject* const name = PyUnicode_InternFromString("throw");
  *result = PyObject_CallMethodOneArg(generator.ptr(), name, exception.ptr());
  if (*result != nullptr) return PYGEN_NEXT;
  if (PyErr_ExceptionMatches(PyExc_StopIteration) == 0) return PYGEN_ERROR;
  *result = py::object(take_exception().attr("value")).release().ptr();
  return PYGEN_RETURN;
}

}  // namespace

// A helper that has ended passes an exception straight back to its caller. By PEP 380, a
// StopIteration there gives the value of the `yield from`.
GeneratorStack::Step GeneratorStack::resume() {
  PyObject* result = nullptr;
  PySendResult how = PyIter_Send(innermost().ptr(), Py_None, &result);
  while (how != PYGEN_NEXT && size() > 1) {
    const auto value = py::reinterpret_steal<py::object>(std::exchange(result, nullptr));
    const py::object error = how == PYGEN_ERROR ? take_exception() : py::object();
    generators_.pop_back();
    if (value.is_none()) {
      how = PyIter_Send(innermost().ptr(), Py_None, &result);
    } else {
      how = throw_into(innermost(),
                       error ? error : owned(PyObject_CallOneArg(PyExc_StopIteration, value.ptr())),
                       &result);
    }
  }
  Step step{owned(result), how == PYGEN_RETURN};
  if (step.has_returned) {
    generators_.pop_back();
  } else {
    descend();
  }
  return step;
}

void GeneratorStack::descend() {
  static PyObject* const name = PyUnicode_InternFromString("gi_yieldfrom");
  for (;;) {
    py::object inner = owned(PyObject_GetAttr(innermost().ptr(), name));
    if (!PyGen_CheckExact(inner.ptr())) return;
    push(std::move(inner));
  }
}

void GeneratorStack::clear() {
  static PyObject* const name = PyUnicode_InternFromString("close");
  // Each `finally` that yields takes one more try.
  constexpr int max_tries = 16;
  for (; !generators_.empty(); generators_.pop_back()) {
    for (int tries = 0; tries < max_tries; ++tries) {
      if (py::reinterpret_steal<py::object>(PyObject_CallMethodNoArgs(innermost().ptr(), name)))
        break;
      // The run is over, so what a `finally` does is no part of it.
      PyErr_Clear();
    }
  }
}

}  // namespace pebblewalk::python
