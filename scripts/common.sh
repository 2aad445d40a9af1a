# Shared by the scripts: where things are, and how to install what is missing.
# Everything that is installed with pip goes under .cache/, never into the system.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${RADIOREACH_CACHE:-$ROOT/.cache}
PYTHON=/usr/bin/python3 # the one that QGIS runs under
export QT_QPA_PLATFORM=offscreen
export RADIOREACH_OFFLINE=1 # no test or example may download from another computer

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

# need_qgis [PACKAGE...]
need_qgis() {
    need_apt qgis python3-qgis python3-pyproj python3-shapely python3-rasterio fonts-dejavu-core "$@"
}

need_tests() {
    need_qgis python3-pytest python3-pytest-xdist python3-hypothesis python3-distributed \
        python3-pip python3-setuptools python3-wheel git poppler-utils xvfb xauth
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

need_sgp4() {
    [[ -d $CACHE/sgp4/sgp4 ]] || "$PYTHON" -m pip install -q --no-deps --target "$CACHE/sgp4" sgp4==2.27 >&2
    export PYTHONPATH=$CACHE/sgp4${PYTHONPATH:+:$PYTHONPATH}
}

# The last release for Python 3.9. It takes the system's numpy.
need_pyogrio() {
    [[ -d $CACHE/pyogrio/pyogrio ]] || "$PYTHON" -m pip install -q --no-deps --only-binary :all: \
        --target "$CACHE/pyogrio" pyogrio==0.11.1 certifi==2025.8.3 packaging==25.0 >&2
    export PYTHONPATH=$CACHE/pyogrio${PYTHONPATH:+:$PYTHONPATH}
}

# The wheel for Python 3.9 works in later ones too, less its compiled speed-ups.
need_old_shapely() {
    [[ -d $CACHE/shapely17/shapely ]] && return 0
    need_apt python3-pip
    "$PYTHON" -m pip install -q --no-deps --only-binary :all: --python-version 3.9 \
        --platform manylinux1_x86_64 --target "$CACHE/shapely17" Shapely==1.7.1 >&2
}

# in_debian SUITE FOLDER COMMAND...: run in a root of that Debian, with the checkout in /src.
in_debian() {
    local suite=$1 file mirror
    export GUEST=$2 ROOT
    shift 2
    if [[ ! -e $GUEST/bootstrapped ]]; then
        need_apt debootstrap debian-archive-keyring
        # The mirror that apt uses here if this is Debian, otherwise debootstrap's own.
        mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
        rm -rf "$GUEST"
        debootstrap --variant=minbase --include=ca-certificates,python3-venv \
            "$suite" "$GUEST" ${mirror:+"$mirror"}
        touch "$GUEST/bootstrapped"
    fi
    # The host's way to its package registries serves the guest too.
    for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
        [[ ! -e $file ]] || cp -L "$file" "$GUEST$file"
    done
    mkdir -p "$GUEST/src/radioreach" "$GUEST/reference"
    # In a mount namespace of its own, so that no mount outlives the run.
    exec unshare --mount bash -euc '
        mount -t proc proc "$GUEST/proc"
        mount --rbind /dev "$GUEST/dev"
        mount --bind "$ROOT" "$GUEST/src/radioreach"
        if [[ -n ${RADIOREACH_REFERENCE:-} ]]; then
            mount --bind "$RADIOREACH_REFERENCE" "$GUEST/reference"
            export RADIOREACH_REFERENCE=/reference
        fi
        export RADIOREACH_CACHE=/var/cache/radioreach LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/bin
        exec chroot "$GUEST" "$@"
    ' in_debian "$@"
}
