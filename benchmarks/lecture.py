"""From a presenter's pivot to the last of 300 followers, on two workers; and what a full pool of long jobs does."""

import asyncio
import time
from collections import Counter
from contextlib import closing

from common import machine, percentile
from serving import Client, Server, scratch

FOLLOWERS = 300


async def lecture(port: int) -> None:
    presenter, followers = Client(port), [Client(port) for _ in range(FOLLOWERS)]
    state = await presenter.json("/api/sessions", {"problem": {"example": "klee-minty-3"}})
    code = (await presenter.json(f"/api/sessions/{state['id']}/live", {}))["code"]
    await asyncio.gather(*(follower.open(f"/live/{code}/events") for follower in followers))

    async def sees(follower: Client, revision: int) -> None:
        await follower.streams[0].readuntil(f"&#34;revision&#34;:{revision},".encode())
        await follower.streams[0].readuntil(b"\n\n")

    await asyncio.gather(*(sees(follower, 0) for follower in followers))
    waits = []
    for revision in range(1, 8):
        await asyncio.sleep(0.37)
        began = time.perf_counter()
        await presenter.json(f"/api/sessions/{state['id']}/moves", {"type": "auto"})
        await asyncio.gather(*(sees(follower, revision) for follower in followers))
        waits.append(time.perf_counter() - began)
    print(f"The last of {FOLLOWERS} followers: median {percentile(waits, 0.5):.2f} s, worst {max(waits):.2f} s")
    for client in (presenter, *followers):
        client.close()


async def full_pool(port: int) -> None:
    async def solve() -> tuple[int, str]:
        with closing(Client(port)) as client:
            status, _ = await client.send("/api/solve", {"problem": {"klee_minty": {"n": 14}}})
            return status, client.headers.get("retry-after", "")

    print(
        "Twenty long solves at once, by status and Retry-After:",
        Counter(await asyncio.gather(*(solve() for _ in range(20)))),
    )


if __name__ == "__main__":
    print(machine())
    for measure, workers in ((lecture, "2"), (full_pool, "1")):
        with scratch() as database, closing(Server(database, "--workers", workers)) as server:
            time.sleep(2)  # until every worker is up
            asyncio.run(measure(server.port))
