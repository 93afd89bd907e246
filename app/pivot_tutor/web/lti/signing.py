"""Signing with our own key."""

from functools import lru_cache
from typing import Any

from joserfc import jwt
from joserfc.jwk import RSAKey

from pivot_tutor.store.database import now
from pivot_tutor.store.lms.platforms import SigningKeys

_VALID_SECONDS = 300


def new_key() -> str:
    return RSAKey.generate_key(2048).as_pem(private=True).decode()


@lru_cache(maxsize=8)
def _key(pem: str) -> RSAKey:
    key = RSAKey.import_key(pem, {"alg": "RS256", "use": "sig"})
    key.ensure_kid()
    return key


def public_keys(keys: SigningKeys) -> list[dict[str, Any]]:
    return [dict(_key(pem).as_dict(private=False)) for pem in keys.published(new_key)]


def signed(keys: SigningKeys, claims: dict[str, Any]) -> str:
    key, present = _key(keys.published(new_key)[0]), now() // 1000
    # A little early, since an LMS whose clock is behind would refuse a token from the future.
    times = {"iat": present - 5, "exp": present + _VALID_SECONDS}
    return jwt.encode({"alg": "RS256", "typ": "JWT", "kid": key.kid}, claims | times, key)
