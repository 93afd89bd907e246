"""What a server process is told. `pivot-tutor serve` hands it to each worker through the environment."""

import os

from pydantic import BaseModel

from pivot_tutor.web.mail import Mailer

_VARIABLE = "PIVOT_TUTOR_SETTINGS"


class Settings(BaseModel, frozen=True):
    database: str
    anonymous_megabytes: float = 200
    idle_days: float = 60
    smtp: str = ""
    mail_from: str = ""
    site: str = ""

    def mailer(self) -> Mailer | None:
        return Mailer(self.smtp, self.mail_from, self.site) if self.smtp else None

    def hand_on(self) -> None:
        os.environ[_VARIABLE] = self.model_dump_json()

    @classmethod
    def handed(cls) -> "Settings":
        return cls.model_validate_json(os.environ[_VARIABLE])
