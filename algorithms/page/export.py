"""Pages as one PDF, or as a PNG each. Qt reports no failure to write, so it writes to memory."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsLayoutExporter
from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from ...engine.common.cancelling import checkpoint
from ...engine.common.i18n import tr
from ...engine.storage.files import cannot_write, writing


def export_pages(layouts: Iterable[Any], draft: Path, path: str, dpi: float) -> None:
    """`layouts` gives the layout once for each band. Later PNGs are numbered: `page_2.png`."""
    if draft.suffix.lower() == ".pdf":
        _save(draft, path, _pdf(layouts, dpi))
        return
    for number, layout in enumerate(layouts, start=1):
        image, buffer = QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi), _buffer()
        checkpoint()
        if not image.convertToFormat(QImage.Format.Format_RGB32).save(buffer, "PNG"):
            raise cannot_write(path, tr("the page is too large for the memory at this DPI"))
        name = draft.name if number == 1 else f"{draft.stem}_{number}{draft.suffix}"
        _save(draft.with_name(name), path, buffer)


def _pdf(layouts: Iterable[Any], dpi: float) -> QBuffer:
    buffer, painter = _buffer(), QPainter()
    writer = QPdfWriter(buffer)
    writer.setResolution(round(dpi))
    try:
        for layout in layouts:
            layout.renderContext().setDpi(round(dpi))
            layout.renderContext().setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
            for number, page in enumerate(layout.pageCollection().pages()):
                checkpoint()
                writer.setPageSize(QPageSize(QSizeF(page.rect().size()), QPageSize.Unit.Millimeter))
                writer.setPageMargins(QMarginsF())
                if painter.isActive():
                    writer.newPage()
                else:
                    painter.begin(writer)
                QgsLayoutExporter(layout).renderPage(painter, number)
    finally:
        if painter.isActive():
            painter.end()
    return buffer


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def _save(draft: Path, path: str, buffer: QBuffer) -> None:
    with writing(path):
        draft.write_bytes(bytes(buffer.data()))
