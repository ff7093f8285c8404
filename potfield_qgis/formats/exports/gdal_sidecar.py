"""The `.aux.xml` file that GDAL reads with a grid."""

from __future__ import annotations

import html
from collections.abc import Mapping
from pathlib import Path


def add_sidecar(path: Path, *, wkt: str, metadata: Mapping[str, str] | None = None) -> None:
    """Put a CRS and metadata beside a grid."""
    added = f"<SRS>{html.escape(wkt)}</SRS>" if wkt else ""
    if metadata:
        items = (f'<MDI key="{key}">{html.escape(text)}</MDI>' for key, text in metadata.items())
        added += f"<Metadata>{''.join(items)}</Metadata>"
    if added:
        sidecar, end = Path(f"{path}.aux.xml"), "</PAMDataset>"
        text = sidecar.read_text("utf-8") if sidecar.exists() else f"<PAMDataset>{end}"
        sidecar.write_text(text.replace(end, added + end), "utf-8")
