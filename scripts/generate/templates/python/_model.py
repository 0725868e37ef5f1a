"""The base class of the generated models. Copied here by `npm run generate`. Do not edit the copy."""

import json
import pprint
from collections.abc import Mapping
from contextvars import ContextVar
from difflib import get_close_matches
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import PydanticCustomError, to_jsonable_python

# A model such as Policy is both sent and received, so its class cannot tell a typo from a newer server's field.
_in_response = ContextVar("in_response", default=False)


def _as_response(validate, value):
    token = _in_response.set(True)
    try:
        return validate(value)
    finally:
        _in_response.reset(token)


def _to_plain(value):
    if isinstance(value, Model):
        return value.to_dict()
    if isinstance(value, Mapping):
        return {key: _to_plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_to_plain(item) for item in value]
    return value


class Model(BaseModel):
    """Rejects an unknown field in a request. Keeps one that a server sent, and sends it back."""

    model_config = ConfigDict(
        extra="allow",
        validate_by_name=True,
        validate_by_alias=True,
        validate_assignment=True,
        protected_namespaces=(),
    )

    # Whether only responses use the model, or its schema allows unknown fields.
    _tolerant: ClassVar[bool] = False
    # The fields whose None is sent as null, if it was set.
    _nullable: ClassVar[list[str]] = []

    @model_validator(mode="wrap")
    @classmethod
    def _check_fields(cls, value, validate):
        if _in_response.get() or isinstance(value, cls):
            return validate(value)
        if cls._tolerant:
            if isinstance(value, Mapping) and isinstance(value.get("additional_properties"), Mapping):
                value = dict(value)
                value = {**value.pop("additional_properties"), **value}
            return _as_response(validate, value)
        # A fetched record can stand for its input, as a BenchmarkSpec does for a BenchmarkSpecInput.
        if isinstance(value, Model) and f"{type(value).__name__}Input" == cls.__name__:
            record = to_jsonable_python(value.to_dict())
            cls._reject_unknown(name for name in record if name not in value.additional_properties)
            return _as_response(validate, record)
        if isinstance(value, Mapping):
            cls._reject_unknown(value)
        return validate(value)

    @classmethod
    def _reject_unknown(cls, names, *, allow_aliases=True):
        known = list(cls.model_fields)
        if allow_aliases:
            known += [field.alias for field in cls.model_fields.values() if field.alias]
        errors = []
        for name in names:
            if name in known:
                continue
            similar = get_close_matches(str(name), known, n=1)
            hint = f"Did you mean '{similar[0]}'?" if similar else f"Its fields are {', '.join(known)}."
            error = PydanticCustomError("extra_forbidden", f"{cls.__name__} has no such field. {hint}")
            # The value is left out, because it may be a secret.
            errors.append({"type": error, "loc": (str(name),), "input": name})
        if errors:
            raise ValidationError.from_exception_data(cls.__name__, errors)

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "additional_properties" and self._tolerant:
            object.__setattr__(self, "__pydantic_extra__", dict(value))
            return
        if name not in self.additional_properties:
            self._reject_unknown([name], allow_aliases=False)
        super().__setattr__(name, value)

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """Returns a copy. Unlike pydantic's method, it validates `update`."""
        copy = super().model_copy(deep=deep)
        for name, value in (update or {}).items():
            setattr(copy, name, value)
        return copy

    @property
    def additional_properties(self) -> dict[str, Any]:
        """The fields that this version of the client does not know."""
        return self.__pydantic_extra__

    @classmethod
    def from_dict(cls, obj: Mapping[str, Any] | None) -> Self | None:
        """Builds the model. A request model rejects unknown fields."""
        return None if obj is None else cls.model_validate(obj)

    @classmethod
    def from_json(cls, json_str: str) -> Self | None:
        """Builds the model from JSON text. A request model rejects unknown fields."""
        return cls.from_dict(json.loads(json_str))

    @classmethod
    def from_response(cls, obj: Mapping[str, Any] | None) -> Self | None:
        """Builds the model from a body that a server sent, and keeps unknown fields."""
        return _as_response(cls.from_dict, obj)

    def to_dict(self) -> dict[str, Any]:
        """Returns the fields under their names in the API. None is left out, unless it stands for null."""
        fields = {}
        for name, field in type(self).model_fields.items():
            value = getattr(self, name)
            if value is not None or (name in self._nullable and name in self.model_fields_set):
                fields[field.alias or name] = value
        return _to_plain(fields | self.additional_properties)

    def to_json(self) -> str:
        """Returns the model as JSON text."""
        return json.dumps(to_jsonable_python(self.to_dict()))

    def to_str(self) -> str:
        """Returns the model as text for people to read."""
        return pprint.pformat(self.model_dump(by_alias=True))
