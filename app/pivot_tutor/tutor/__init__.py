"""The engine: sessions, verdicts, hints, stages and exercises. It knows a topic only as an `Activity`."""
