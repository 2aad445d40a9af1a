# Shared by the scripts: where things are, and how to install what is missing.
# Everything that is installed with pip goes under .cache/, never into the system.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${RADIOREACH_CACHE:-$ROOT/.cache}
PYTHON=/usr/bin/python3 # the one that QGIS runs under
export QT_QPA_PLATFORM=offscreen

# need_apt PACKAGE...: install those that are missing.
need_apt() {
    local missing=() package sudo=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || sudo=(sudo)
    "${sudo[@]}" apt-get update -q >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qy --no-install-recommends "${missing[@]}" >&2
}

need_qgis() {
    need_apt qgis python3-qgis python3-pyproj python3-shapely python3-rasterio fonts-dejavu-core
}

# need_venv NAME REQUIREMENT...: an environment apart from QGIS's packages, as $CACHE/NAME.
need_venv() {
    local folder=$CACHE/$1
    shift
    [[ $(cat "$folder/requirements" 2>/dev/null) == "$*" ]] && return 0
    need_apt python3-venv
    "$PYTHON" -m venv --clear "$folder"
    "$folder/bin/pip" install -q "$@" >&2
    echo "$*" >"$folder/requirements"
}

# The programs that tests and benchmarks compare with. They bring a numpy that breaks QGIS's GDAL.
need_lfmf() {
    need_venv lfmf proplib-lfmf==1.1.0
    export RADIOREACH_LFMF_PYTHON=$CACHE/lfmf/bin/python
}

need_itur() {
    need_venv itur itur==0.4.0
    export RADIOREACH_ITUR_PYTHON=$CACHE/itur/bin/python
}

# A scratch folder, $SCRATCH, that holds the checkout under its package name.
link_package() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    mkdir "$SCRATCH/plugins"
    ln -s "$ROOT" "$SCRATCH/plugins/radioreach"
}
