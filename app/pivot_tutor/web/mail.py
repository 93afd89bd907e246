"""Sending private links by SMTP."""

import smtplib
import ssl
from collections.abc import Sequence
from contextlib import suppress
from email.errors import MessageError
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import formatdate, make_msgid, parseaddr
from urllib.parse import unquote, urlsplit

from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.outbox import Letter

_PORTS = {"smtp": 587, "smtps": 465, "smtp+plain": 25}
_SECONDS = 20
_BODY = """Hello {name},

This is your private link to your homework in {course}:

{link}

It signs you in on any device, so keep it, and share it with nobody.
"""


class Mailer:
    def __init__(self, server: str, sender: str, site: str) -> None:
        """The links are made from `site`, and never from a request, whose Host header anyone can choose."""
        self._sender, self._site = sender, site.rstrip("/")
        try:
            self._server = urlsplit(server)
            self._port = self._server.port or _PORTS[self._server.scheme]
            is_usable = self._server.scheme in _PORTS and bool(self._server.hostname)
        except (ValueError, KeyError):
            is_usable = False
        if not is_usable:
            raise InputError("Write --smtp like smtp://user:password@host:587, or with smtps:// or smtp+plain://.")
        if "@" not in parseaddr(sender)[1]:
            raise InputError("With --smtp, give the sender’s address as --mail-from.")
        if not site.startswith(("https://", "http://")):
            raise InputError("With --smtp, give the address that students open as --site, like https://example.edu.")

    def send(self, letters: Sequence[Letter]) -> list[str]:
        """For each letter why it failed, or nothing."""
        failures: list[str] = []
        try:
            connection = self._connected()
            try:
                failures.extend(self._send_one(connection, letter) for letter in letters)
            finally:
                with suppress(OSError):
                    connection.quit()
                connection.close()
        except (OSError, ValueError) as error:
            failures += [f"The mail server could not be used: {_told(error)}"] * (len(letters) - len(failures))
        return failures

    def _connected(self) -> smtplib.SMTP:
        server, host = self._server, self._server.hostname or ""
        if server.scheme == "smtps":
            connection: smtplib.SMTP = smtplib.SMTP_SSL(
                host, self._port, timeout=_SECONDS, context=ssl.create_default_context()
            )
        else:
            connection = smtplib.SMTP(host, self._port, timeout=_SECONDS)
        try:
            if server.scheme == "smtp":
                connection.starttls(context=ssl.create_default_context())
            if server.username:
                connection.login(unquote(server.username), unquote(server.password or ""))
        except BaseException:
            connection.close()
            raise
        return connection

    def _send_one(self, connection: smtplib.SMTP, letter: Letter) -> str:
        try:
            message = self._message(letter)
        except (ValueError, IndexError, MessageError):
            return "That is not an e-mail address."
        try:
            connection.send_message(message)
        except smtplib.SMTPRecipientsRefused as error:
            return "Refused: " + " ".join(
                _told(smtplib.SMTPResponseException(*why)) for why in error.recipients.values()
            )
        except (smtplib.SMTPResponseException, smtplib.SMTPNotSupportedError) as error:
            return f"Refused: {_told(error)}"
        return ""

    def _message(self, letter: Letter) -> EmailMessage:
        student, course, message = letter.student, " ".join(letter.course.split()), EmailMessage()
        message["From"], message["To"] = self._sender, Address(addr_spec=letter.address)
        message["Subject"], message["Date"] = f"Your homework link for {course}", formatdate(usegmt=True)
        message["Message-ID"] = make_msgid(domain=parseaddr(self._sender)[1].rpartition("@")[2])
        message["Auto-Submitted"] = "auto-generated"
        link = f"{self._site}/in/{student.link}"
        message.set_content(
            _BODY.format(name=" ".join(student.person.names).strip(), course=course, link=link), cte="quoted-printable"
        )
        return message


def _told(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPResponseException):
        words = error.smtp_error
        return f"{error.smtp_code} {words.decode(errors='replace') if isinstance(words, bytes) else words}"[:300]
    return str(error)[:300] or type(error).__name__
