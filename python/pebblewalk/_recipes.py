"""How an object is pickled so that nothing is left out, whatever its class would keep."""

import pickle
import sys
from collections.abc import Container
from typing import Any

from ._trust import is_transparent

_HOOKS = ("__reduce__", "__reduce_ex__", "__getstate__", "__setstate__", "__getnewargs__", "__iter__",
          "items")
#: An object's attributes: those in its dict, and those in its slots.
Attributes = tuple[dict[str, Any], dict[str, Any]]


def _parted(state: Any) -> Attributes:
    in_dict, in_slots = state if isinstance(state, tuple) else (state, None)
    return in_dict or {}, in_slots or {}


def _attributes_of(value: object) -> Attributes:
    return _parted(getattr(object, "__getstate__")(value))


def restore(target: Any, state: tuple[Any, Attributes]) -> None:
    """From the state that its class has asked for, and then from all its attributes."""
    asked, attributes = state
    if asked is not None and hasattr(type(target), "__setstate__"):
        target.__setstate__(asked)
        asked = None
    for in_dict, in_slots in (_parted(asked), attributes):
        if in_dict:
            vars(target).update(in_dict)
        for name, value in in_slots.items():
            object.__setattr__(target, name, value)


def restore_as_own_dict(target: Any, state: object) -> None:
    target.__dict__ = target


def new_view(base: Any, offset: int, shape: Any, dtype: Any, strides: Any) -> Any:
    return type(base)(shape, dtype, base, offset, strides)


def _view_recipe(view: Any) -> Any:
    """Pickling would give a NumPy view memory of its own."""
    base = view.base
    if type(base) is not type(view) or not base.flags.forc or view.dtype.hasobject or not view.size:
        return NotImplemented
    offset = view.ctypes.data - base.ctypes.data
    return new_view, (base, offset, view.shape, view.dtype, view.strides)


def _require_contents(value: Any, base: Any) -> None:
    """For a class of the user's that says how it is pickled, but holds more than attributes."""
    recipe: list[Any] = [*value.__reduce_ex__(pickle.HIGHEST_PROTOCOL), None, None, None]
    make, arguments, state, items, pairs = recipe[:5]
    copy = make(*arguments)
    restore(copy, (state, _attributes_of(value)))
    for item in items or ():
        copy.append(item)
    for key, item in pairs or ():
        copy[key] = item
    tells_contents = base.__eq__ is object.__eq__ and base.__reduce__ is not object.__reduce__
    if (base.__reduce__(copy)[1:3] != base.__reduce__(value)[1:3] if tells_contents
            else base.__eq__(copy, value) is False):
        raise TypeError(f"pickling a {type(value).__name__} loses what it holds as a {base.__name__}")


def recipe_of(value: Any, own_classes: Container[type], names: Container[str] | None) -> Any:
    """As `reducer_override` gives it. Of a library's object, only attributes with these `names` are added."""
    kind = type(value)
    if kind is getattr(sys.modules.get("numpy"), "ndarray", None):
        return _view_recipe(value)
    if isinstance(value, type) or not (kind.__dictoffset__ or hasattr(kind, "__slots__")):
        return NotImplemented
    is_own = kind in own_classes
    attributes = _attributes_of(value)
    if not is_own and names is not None:
        in_dict, in_slots = ({name: part[name] for name in part if name in names} for part in attributes)
        attributes = in_dict, in_slots
    if not is_own and not any(attributes):
        return NotImplemented
    recipe = value.__reduce_ex__(pickle.HIGHEST_PROTOCOL)
    if not isinstance(recipe, tuple):
        return NotImplemented
    base = next(each for each in kind.__mro__ if each not in own_classes)
    if base is not object and any(hook in vars(each) for each in kind.__mro__[:kind.__mro__.index(base)]
                                  for hook in _HOOKS):
        _require_contents(value, base)
    make, arguments, state, items, pairs, *_ = (*recipe, None, None, None)
    if getattr(value, "__dict__", None) is value:
        return make, arguments, True, items, pairs, restore_as_own_dict
    is_all_attributes = is_own and is_transparent(kind)
    return make, arguments, (None if is_all_attributes else state, attributes), items, pairs, restore
