"""What one process keeps for talking to LMSs."""

from typing import Annotated

from fastapi import Depends, Request

from pivot_tutor.store.lms.stores import LmsStores
from pivot_tutor.web.lti.client import Client
from pivot_tutor.web.lti.platform_keys import PlatformKeys
from pivot_tutor.web.lti.services import Services


class Tool:
    def __init__(self, store: LmsStores, site: str) -> None:
        self._site = site.rstrip("/")
        self.client = Client()
        self.platform_keys, self.services = PlatformKeys(self.client), Services(self.client, store.keys)

    def site(self, request: Request) -> str:
        """Our own address, which an LMS compares letter by letter with the one that it has registered."""
        return self._site or str(request.base_url).rstrip("/")


async def _tool(request: Request) -> Tool:
    tool: Tool = request.app.state.tool
    return tool


Lti = Annotated[Tool, Depends(_tool)]
