"""What a receiver needs, and the noise around it."""

from __future__ import annotations

from ... import domain
from ...common.i18n import N_
from ...domain import Range, noise
from ...lists.columns.kinds import Choice
from ...lists.columns.numbers import Number
from ...lists.tables import RECEIVERS_ID

MAN_MADE = Choice(
    "MAN_MADE",
    N_("Man-made noise at the receiver"),
    noise.ENVIRONMENTS,
    default=noise.RURAL,
    aliases=(
        "man_made_noise",
        "noise_environment",
    ),
    end=RECEIVERS_ID,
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
