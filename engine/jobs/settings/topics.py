"""The sections of the dialogs, and the advanced settings in each. None is to hold over 12."""

from __future__ import annotations

from ...common.i18n import N_
from ..framework.topics import Topic

COLUMNS = Topic(N_("Columns"), "(?!NEAR_|INTERFERER_).*_FIELD(_UNIT)? (USE_)?COLUMNS DECIMAL_MARK")
MAP = Topic(N_("Map"), "COMBINE RADIUS_KM CRS PIXEL_SIZE EVERY_PIXEL THREADS DASK_SCHEDULER")
GROUND = Topic(
    N_("Ground"),
    "GROUND(_CLASSES)? (LAKE_)?CONDUCTIVITY_S_M PERMITTIVITY BACKGROUND.* PLAIN_COASTLINE DEM.* "
    "REFRACTIVITY",
)
PATHS = N_("Paths")
SERVICE = N_("Service")
RECEIVER = N_("Receiver")
TIME_AND_NOISE = N_("Time and noise")

GROUND_WAVE = (
    Topic(
        N_("Antenna"),
        "TRANSMITTERS POWER_KIND CMF_V MAST_.* PATTERN_DB TOWER.* ARRAY_.* AUGMENTATIONS "
        "TX_HEIGHT_M POLARISATION",
    ),
    GROUND,
    Topic(PATHS, "PAIR_BY RX_HEIGHT_M NEAR_FIELD PHASE ERROR_LIMIT"),
    Topic(
        SERVICE,
        "DRM_CODING BANDWIDTH_HZ REQUIRED_SNR_DB MIN_FIELD_DBUV_M TIME_PERCENT PLANNING_VALUES "
        "INDOOR_LOSS_DB",
    ),
    Topic(N_("Interferers"), "INTERFERER_.* PROTECTION_RATIO_DB WANTED_WAVE WITH_NOISE"),
    Topic(TIME_AND_NOISE, "MAN_MADE MONTH HOUR_UTC PERIOD_ROWS WORST_CASE CORRECTED"),
    Topic(
        N_("Sky wave"),
        "R12 SEA_GAIN_DB VARIATION NIGHT_SIGMA_DB F_HEIGHT_KM FADING_.* FADE_MINUTES DELAY_MODE",
    ),
    Topic(
        N_("Places, days and seasons"),
        "PLACE_.* DAY_PERCENT IN_QUADRATURE SURROUNDINGS SEASON.* JANUARY_.* WOODLAND_PERCENT",
    ),
    COLUMNS,
    MAP,
)

HF = (
    Topic(N_("Transmitting antenna"), "TX_.*"),
    Topic(N_("Receiving antenna"), "RX_.*"),
    Topic(
        SERVICE,
        "BANDWIDTH_HZ REQUIRED_SNR_DB TIME_PERCENT MIN_RELIABILITY_PERCENT PROTECTION_RATIO_DB",
    ),
    Topic(N_("Sun"), "YEAR R12 SUNSPOT_.* SOLAR_.*"),
    Topic(PATHS, "PAIR_BY LONG_PATH GROUND_WAVE EDITION MUF_KIND"),
    Topic(N_("Digital systems"), "DIGITAL AMPLITUDE_.* .*_WINDOW_.* REQUIRED_SIR_DB .*_SPREAD_.*"),
    GROUND,
    COLUMNS,
    MAP,
)

EARTH_SPACE = (
    Topic(
        N_("Satellite"),
        "ORBIT_ALTITUDE_KM .*FOOTPRINT.* POLARISATION .*TILT_DEG SKEW_OFFSET_DEG UPLINK "
        "PLANES PHASING NODE_SPREAD_DEG ELEMENTS",
    ),
    Topic(
        N_("Earth station"),
        "ALTITUDE_M DEM.* DISH_.* HORIZON AZIMUTH_DEG MIN_ELEVATION_DEG EFFICIENCY GT_DBK "
        "NOISE_FIGURE_DB FEED_LOSS_DB GROUND_NOISE_K",
    ),
    Topic(
        SERVICE,
        "OTHER_LOSSES_DB .*MARGIN(_DB)? REQUIRED_XPD_DB ROLL_OFF MODCODS UPLINK_SNR_DB "
        "INTERFERENCE_RATIO_DB",
    ),
    Topic(N_("Rain"), "R001_MM_H RAIN_.*"),
    Topic(
        N_("Air and cloud"),
        "TEMPERATURE_C HUMIDITY_PERCENT PRESSURE_HPA NWET VAPOUR_.* CLOUD_.* "
        "PL_PERCENT WATER_FRACTION",
    ),
    Topic(N_("Method"), "EDITION WORST_MONTH.* EXTEND_XPD BIN_DEG TIME_PERCENT PAIR_BY"),
    COLUMNS,
    MAP,
)

REPORTING = (
    Topic(N_("Page"), "TRANSMITTERS DPI"),
    Topic(N_("Service area"), "EVERY_BAND WITHOUT POPULATION"),
    COLUMNS,
)

DATA = (
    Topic(N_("File"), "SEPARATOR HEADER_LINE SHEET LONGITUDE_POSITIVE SOURCE_CRS .*BAND"),
    GROUND,
    Topic(N_("Downloads"), ".*_URL"),
    COLUMNS,
)
