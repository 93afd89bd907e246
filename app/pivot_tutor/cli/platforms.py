"""The commands that allow an LMS. No route does, so only whoever runs the server can."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer import Option

from pivot_tutor.cli.common import Location, fail, opened
from pivot_tutor.course.lms import Platform, checked_origin, platform_id

if TYPE_CHECKING:
    from pivot_tutor.store.lms.stores import LmsStores

Issuer = Annotated[str, Option(help="The LMS’s issuer, or platform ID.")]
ClientId = Annotated[str, Option(help="The id that the LMS gave Pivot Tutor.")]
_NEEDED = ("deployments", "auth_url", "token_url", "keys_url")


@contextmanager
def _store(database: str | None) -> Iterator[tuple[str, "LmsStores"]]:
    from pivot_tutor.store.lms.stores import LmsStores

    with opened(database) as (location, stored):
        yield location, LmsStores.of(stored)


def invite_platform(
    host: Annotated[list[str], Option(help="The LMS’s address, like https://lms.example.edu. Repeat it for another.")],
    site: Annotated[str, Option(envvar="PIVOT_TUTOR_SITE", help="The address that students open here.")],
    database: Location = None,
) -> None:
    """Make the address at which one LMS can register itself."""
    from pivot_tutor.web.lti.registration import invite

    with _store(database) as (location, store):
        address = invite(store, site.strip(), [each.strip() for each in host])
    typer.echo(f"Kept in {location}", err=True)
    typer.echo("Give the LMS’s administrator this dynamic registration URL. It works once, for a week.", err=True)
    typer.echo(address)


def add_platform(
    issuer: Issuer,
    client_id: ClientId,
    deployment: Annotated[list[str] | None, Option(help="A deployment id. Repeat it for several.")] = None,
    auth_url: Annotated[str, Option(help="Of its authentication requests.")] = "",
    token_url: Annotated[str, Option(help="Of its access tokens.")] = "",
    keys_url: Annotated[str, Option(help="Of its public keys.")] = "",
    host: Annotated[list[str] | None, Option(help="Another address of the LMS, such as a school’s own.")] = None,
    token_audience: Annotated[str, Option(help="If the LMS wants another than its token URL.")] = "",
    database: Location = None,
) -> None:
    """Allow an LMS. For one that is allowed, add deployments or hosts, or change its addresses."""
    issuer, client_id = issuer.strip(), client_id.strip()
    addresses = {"auth_url": auth_url, "token_url": token_url, "keys_url": keys_url, "token_audience": token_audience}
    with _store(database) as (location, store):
        known = store.platforms.get(platform_id(issuer, client_id))
        values: dict[str, Any] = known.model_dump() if known else {"deployments": (), "hosts": ()}
        values |= {name: address.strip() for name, address in addresses.items() if address}
        values["deployments"] = _joined(values["deployments"], [each.strip() for each in deployment or ()])
        values["hosts"] = _joined(values["hosts"], [checked_origin(each.strip()) for each in host or ()])
        if not known and (missing := [name for name in _NEEDED if not values.get(name)]):
            flags = ", ".join("--" + name.replace("_", "-").removesuffix("s") for name in missing)
            fail(f"No LMS has this issuer and client id in {location}. To add one, give {flags} too.")
        store.platforms.save(platform := Platform(**values | {"issuer": issuer, "client_id": client_id}))
        rivals = {other.keys_url for other in store.platforms.all() if other.issuer == issuer} - {platform.keys_url}
    typer.echo(f"{'Changed' if known else 'Added'} in {location}:\n{_described(platform)}")
    if rivals:
        typer.echo(f"This issuer also has the keys at {min(rivals)}. Either can sign in the other’s people.", err=True)
    if platform.issuer.endswith(".instructure.com") and not platform.hosts:
        typer.echo("Canvas also needs the address that your school opens. Add it with --host.", err=True)


def _joined(old: tuple[str, ...], new: list[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*old, *new]))


def list_platforms(database: Location = None) -> None:
    """Show the LMSs that are allowed."""
    with _store(database) as (location, store):
        typer.echo("\n".join(map(_described, store.platforms.all())) or f"No LMS is allowed in {location}")


def _described(platform: Platform) -> str:
    lines = {
        "client id": platform.client_id,
        "deployments": " ".join(platform.deployments) or "none yet: add one with add-platform --deployment",
        "auth URL": platform.auth_url,
        "token URL": platform.token_url,
        "keys URL": platform.keys_url,
        "audience": platform.token_audience,
        "hosts": " ".join(sorted(platform.origins)),
    }
    return "\n".join([platform.issuer, *(f"  {name:<12} {value}" for name, value in lines.items() if value)])


def remove_platform(issuer: Issuer, client_id: ClientId, database: Location = None) -> None:
    """Stop allowing an LMS. Its courses and their work stay."""
    with _store(database) as (location, store):
        if (known := store.platforms.get(platform_id(issuer, client_id))) is None:
            fail(f"No LMS has this issuer and client id in {location}. See pivot-tutor list-platforms.")
        store.platforms.remove(known)
    typer.echo(f"Removed {issuer} from {location}")


def rotate_key(
    revoke: Annotated[bool, Option("--revoke", help="Withdraw the old keys at once, as after a leak.")] = False,
    database: Location = None,
) -> None:
    """Sign with a new key from now on. The old one stays published for a week."""
    from pivot_tutor.web.lti.signing import new_key

    with _store(database) as (location, store):
        store.keys.rotate(new_key(), revoke)
    typer.echo(f"Made a new key in {location}")


COMMANDS = (invite_platform, add_platform, list_platforms, remove_platform, rotate_key)
