"""Calling an LMS's services, with an access token for each."""

from collections.abc import Iterator
from typing import Annotated, Any
from urllib.parse import urljoin

from pydantic import BaseModel, Field, FiniteFloat

from pivot_tutor.course.lms import Platform
from pivot_tutor.store.database import new_token, now
from pivot_tutor.store.lms.platforms import SigningKeys
from pivot_tutor.web.lti.client import Answer, Client, LmsFailure
from pivot_tutor.web.lti.signing import signed

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
LINE_ITEMS_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly"
MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_PAGE_BYTES = 10_000_000  # since an LMS may put a whole class on one
_MOST_PAGES = 1000


class _Granted(BaseModel):
    access_token: Annotated[str, Field(pattern=r"^[!-~]+$")]
    expires_in: FiniteFloat | None = None


class Services:
    def __init__(self, client: Client, keys: SigningKeys) -> None:
        self._client, self._keys = client, keys
        self._tokens: dict[tuple[Platform, str], tuple[str, int]] = {}

    def ask(
        self, platform: Platform, scope: str, method: str, url: str, headers: dict[str, str], **more: Any
    ) -> Answer:
        def asked(token: str) -> Answer:
            authorized = headers | {"authorization": f"Bearer {token}"}
            return self._client.ask(platform.origins, method, url, headers=authorized, **more)

        token, until = self._tokens.get((platform, scope), ("", 0))
        if now() < until:
            try:
                return asked(token)
            except LmsFailure as failure:
                if failure.status != 401:  # with that, the LMS may have ended the token early
                    raise
        return asked(self._new_token(platform, scope))

    def pages(self, platform: Platform, scope: str, address: str, media_type: str) -> Iterator[Answer]:
        read: set[str] = set()
        while address:
            if address in read or len(read) == _MOST_PAGES:
                raise LmsFailure("The LMS’s list does not end.")
            read.add(address)
            yield (answer := self.ask(platform, scope, "GET", address, {"accept": media_type}, most=_PAGE_BYTES))
            try:
                address = urljoin(address, answer.next_page) if answer.next_page else ""
            except ValueError:
                raise LmsFailure("The address of the next page of the LMS’s list is malformed.") from None

    def _new_token(self, platform: Platform, scope: str) -> str:
        audience = platform.token_audience or platform.token_url
        claims = {"iss": platform.client_id, "sub": platform.client_id, "aud": audience, "jti": new_token()}
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": signed(self._keys, claims),
            "scope": scope,
        }
        try:
            granted = self._client.ask(platform.origins, "POST", platform.token_url, data=form).read(
                _Granted, "a token"
            )
        except LmsFailure as failure:
            # Its administrator can mend a denial, and then nothing should have to be sent again by hand.
            denial = "The LMS gave this server no access. " if failure.status in (400, 401, 403) else ""
            raise LmsFailure(f"{denial}{failure}", may_pass=True, wait=failure.wait) from None
        self._tokens[platform, scope] = granted.access_token, now() + round((granted.expires_in or 300) - 60) * 1000
        return granted.access_token
