"""What a launch says, as far as we use it."""

from typing import Annotated, Any

from pydantic import BaseModel, Field, model_validator

from pivot_tutor.course.lms import Member, Platform, one_line, role_of
from pivot_tutor.course.person import Person
from pivot_tutor.store.lms.courses import Context
from pivot_tutor.web.lti.services import SCORE_SCOPE

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
Id = Annotated[str, Field(min_length=1, max_length=255, pattern=r"^[^\x00-\x1f]*$")]
Address = Annotated[str, Field(max_length=2000, pattern=r"^[^\x00-\x1f]*$")]
Seconds = Annotated[float, Field(strict=True, allow_inf_nan=False)]


class FromAnLms(BaseModel, coerce_numbers_to_str=True):
    @model_validator(mode="before")
    @classmethod
    def _without_nulls(cls, given: Any) -> Any:
        """An LMS writes null for what it leaves out, and PHP an empty list for an empty object."""
        if isinstance(given, dict):
            return {name: value for name, value in given.items() if value is not None}
        return {} if given == [] else given


class Named(FromAnLms):
    name: str = ""
    given_name: str = ""
    family_name: str = ""
    email: str = ""

    def person(self, number: str) -> Person:
        first, last, email = map(one_line, (self.given_name, self.family_name, self.email))
        name = one_line(self.name) or one_line(f"{first} {last}") or email
        return Person(name=name, first=first, last=last, email=email, number=_expanded(number))


class Titled(FromAnLms):
    id: Id
    title: str = ""
    label: str = ""


class DeepLinking(FromAnLms):
    deep_link_return_url: Address
    accept_types: list[str] = ["ltiResourceLink"]
    data: Any = None


class _Records(FromAnLms):
    person_sourcedid: str = ""


class _Gradebook(FromAnLms):
    lineitem: Address = ""
    lineitems: Address = ""
    scope: list[str] = [SCORE_SCOPE]


class _ClassList(FromAnLms):
    context_memberships_url: Address = ""


class Addressed(FromAnLms):
    """Enough of a token to find the platform whose signature it should have."""

    iss: Id
    aud: Id | list[Id]
    azp: Id | None = None

    @property
    def audience(self) -> list[str]:
        return [self.aud] if isinstance(self.aud, str) else self.aud


class Launch(Addressed, Named):
    sub: Id
    nonce: str
    exp: Seconds
    iat: Seconds
    nbf: Seconds = 0
    version: str = Field(validation_alias=LTI + "version")
    message_type: str = Field(validation_alias=LTI + "message_type")
    deployment_id: Id = Field(validation_alias=LTI + "deployment_id")
    roles: list[str] = Field(validation_alias=LTI + "roles")
    target_link_uri: str = Field("", validation_alias=LTI + "target_link_uri")
    context: Titled | None = Field(None, validation_alias=LTI + "context")
    resource_link: Titled | None = Field(None, validation_alias=LTI + "resource_link")
    custom: dict[str, Any] | list[Any] = Field({}, validation_alias=LTI + "custom")
    records: _Records = Field(_Records(), validation_alias=LTI + "lis")
    deep_linking: DeepLinking | None = Field(None, validation_alias=DEEP_LINKING + "deep_linking_settings")
    gradebook: _Gradebook = Field(
        _Gradebook(), validation_alias="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
    )
    class_list: _ClassList = Field(
        _ClassList(), validation_alias="https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
    )

    @property
    def is_deep_linking(self) -> bool:
        return self.message_type == "LtiDeepLinkingRequest"

    @property
    def member(self) -> Member:
        return Member(self.sub, self.person(self.records.person_sourcedid), role_of(self.roles))

    @property
    def line_item(self) -> str:
        return self.gradebook.lineitem if SCORE_SCOPE in self.gradebook.scope else ""

    def course(self, platform: Platform) -> Context | None:
        if self.context is None:
            return None
        title = one_line(self.context.title) or one_line(self.context.label) or "Linear programming"
        addresses = self.class_list.context_memberships_url, self.gradebook.lineitems
        return Context(platform, self.deployment_id, self.context.id, title, *addresses)

    def parameter(self, name: str) -> str:
        value = self.custom.get(name) if isinstance(self.custom, dict) else None
        return _expanded(value, 2000) if isinstance(value, str) else ""


def _expanded(value: str, most: int = 200) -> str:
    """An LMS leaves a variable that it has no value for as it is written."""
    return "" if value.startswith("$") else one_line(value, most)
