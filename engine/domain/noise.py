"""The domain of the noise model, ITU-R P.372."""

from ..common.i18n import N_
from . import Range

FREQUENCY_MHZ = Range(N_("Frequency"), 0.01, 30, N_("MHz"))
TIME_PERCENT = Range(N_("Percentage of time"), 0.1, 99.9, "%")
MAN_MADE_FROM_MHZ = 0.3  # P.372 gives the man-made lines from here up; below, they are extended

# The man-made environments, in the order of their numbers 0 to 3.
ENVIRONMENTS = {
    "city": N_("City"),
    "residential": N_("Residential"),
    "rural": N_("Rural"),
    "quiet_rural": N_("Quiet rural"),
}
RURAL = 2
