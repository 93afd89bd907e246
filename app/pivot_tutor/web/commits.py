"""Moves that arrive while the disk is busy share the next commit. Each is still on disk before it is answered."""

import asyncio

from pivot_tutor.store.sessions import Sessions, Unsaved


class Commits:
    def __init__(self, sessions: Sessions) -> None:
        self._sessions = sessions
        self._waiting: list[tuple[Unsaved, asyncio.Future[bool]]] = []
        self._writer: asyncio.Task[None] | None = None

    async def store(self, unsaved: Unsaved) -> bool:
        """False if another move took its revision first."""
        stored = asyncio.get_running_loop().create_future()
        self._waiting.append((unsaved, stored))
        if self._writer is None or self._writer.done():
            self._writer = asyncio.create_task(self._write())
        return bool(await asyncio.shield(stored))

    async def _write(self) -> None:
        while self._waiting:
            batch, self._waiting = self._waiting, []
            try:
                results = await asyncio.to_thread(self._sessions.store_together, [unsaved for unsaved, _ in batch])
            except Exception as error:
                for _, stored in batch:
                    stored.set_exception(error)
            else:
                for (_, stored), result in zip(batch, results, strict=True):
                    stored.set_result(result)
