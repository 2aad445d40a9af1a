"""Downloads outside QGIS. They heed the usual variables, such as `https_proxy`."""

from __future__ import annotations

from http.client import HTTPException
from urllib.error import HTTPError
from urllib.request import build_opener

TIMEOUT_S = 60


def fetch(address: str) -> tuple[int, bytes, str]:
    """Return the status, the body, and the reason for any failure."""
    status = 0
    try:
        with build_opener().open(address, timeout=TIMEOUT_S) as response:
            status = response.status
            return status, response.read(), ""
    except HTTPError as error:
        return error.code, b"", ""
    except (OSError, HTTPException, ValueError) as error:
        return status, b"", str(getattr(error, "reason", error))
