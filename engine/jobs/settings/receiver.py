"""What a receiver needs, and the noise around it."""

from __future__ import annotations

from collections.abc import Collection

from ... import domain
from ...common.i18n import N_
from ...domain import Range, noise
from ...lists.cells.numerals import plain_number
from ...lists.columns.headers import words_of
from ...lists.columns.kinds import Words
from ...lists.columns.numbers import Number
from ...lists.tables import RECEIVERS_ID


class _ManMade(Words):
    """In OpenStreetMap, `man_made` says that a feature is a mast or a tower."""

    def is_meant(self, column: str, texts: Collection[str]) -> bool:
        words = words_of(column)
        is_numbered = "made" in words and all(plain_number(text) is not None for text in texts)
        return "noise" in words or is_numbered or super().is_meant(column, texts)


MAN_MADE = _ManMade(
    "MAN_MADE",
    N_("Man-made noise at the receiver"),
    noise.ENVIRONMENTS,
    {"urban": "city"},
    default=noise.RURAL,
    aliases=(
        "man_made_noise",
        "noise_environment",
    ),
    end=RECEIVERS_ID,
    own_aliases=("environment",),
    needs=N_("It serves the SNR and the margin."),
)
BANDWIDTH_HZ = Number(
    "BANDWIDTH_HZ",
    N_("Receiver bandwidth (Hz)"),
    domain.BANDWIDTH_HZ,
    aliases=(
        "bw",
        "receiver_bandwidth",
        "rx_bandwidth",
        "channel_bandwidth",
        "transponder_bandwidth",
    ),
)
REQUIRED_SNR_DB = Number(
    "REQUIRED_SNR_DB",
    N_("Required SNR (dB)"),
    Range(N_("Required SNR"), -100, 200, N_("dB")),
    aliases=(
        "snr_required",
        "min_snr",
        "minimum_snr",
        "required_c_n",
        "required_cn",
        "required_cnr",
        "required_s_n",
    ),
)
