"""Physical constants that several models share."""

LIGHT_KM_S = 299_792.458  # over a frequency in kHz, the wavelength in m
LIGHT_KM_PER_MS = LIGHT_KM_S / 1000  # over a frequency in MHz, the wavelength in m
MONOPOLE_GAIN_DBI = 4.77  # of a short monopole on a perfect plane: e.i.r.p. over e.m.r.p.
