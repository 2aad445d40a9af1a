"""Downloads through QGIS, so that the user's proxy applies."""

from __future__ import annotations

from qgis.core import QgsBlockingNetworkRequest, QgsFeedback, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest


def fetch(address: str, feedback: QgsFeedback) -> tuple[int, bytes, str]:
    """Return the status, the body, and the reason for any failure. Cancel stops it."""
    request = QgsBlockingNetworkRequest()
    error = request.get(QNetworkRequest(QUrl(address)), True, feedback)
    reply = request.reply()
    if cache := QgsNetworkAccessManager.instance().cache():
        cache.remove(QUrl(address))  # we keep good tiles ourselves, and bad ones nowhere
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    has_failed = error != QgsBlockingNetworkRequest.ErrorCode.NoError
    failure = (request.errorMessage() or reply.errorString() or "?") if has_failed else ""
    return status if isinstance(status, int) else 0, bytes(reply.content()), failure
