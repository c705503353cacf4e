# Sourced by the other scripts: finds the repository, and installs what is missing on Debian 12 or 13.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# PyQGIS belongs to the distribution's Python, which need not be the first one on the path.
python=/usr/bin/python3
# Other Pythons and QGISes, which all checkouts share.
environments=${XDG_CACHE_HOME:-$HOME/.cache}/wavelet_sources

# What QGIS for Windows bundles, and PyWavelets.
qgis_packages=(qgis python3-qgis qgis-providers python3-scipy python3-matplotlib python3-pyproj python3-pywt)
translation_packages=(qttools5-dev-tools)
test_packages=(python3-rasterio python3-fiona python3-netcdf4 python3-tqdm python3-xarray python3-venv
    xvfb xauth xdotool fonts-dejavu-core git ca-certificates)

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt-get, so these are taken to be installed: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing. As root, run: apt-get install --no-install-recommends ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    # One unreachable third-party source should not stop an install that does not need it.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# .venv: the distribution's Python with PyQGIS, and the pinned tools on top.
need_tools() {
    need_packages "${qgis_packages[@]}" "${translation_packages[@]}" "${test_packages[@]}"
    [[ -x $root/.venv/bin/pip ]] || "$python" -m venv --system-site-packages "$root/.venv"
    # Debian's pyproj looks for its data under the running Python's prefix.
    mkdir -p "$root/.venv/share"
    [[ -e $root/.venv/share/proj || ! -d /usr/share/proj ]] || ln -s /usr/share/proj "$root/.venv/share/proj"
    if ! cmp -s "$root/requirements-dev.txt" "$root/.venv/installed.txt"; then
        "$root/.venv/bin/python" -m pip install -q -r "$root/requirements-dev.txt"
        cp "$root/requirements-dev.txt" "$root/.venv/installed.txt"
    fi
}

# The first conda client on the path, if there is one.
conda_client() {
    local name
    for name in micromamba mamba conda; do
        command -v "$name" && return
    done
    return 1
}

# need_environment FOLDER PACKAGE...: these packages of conda-forge in FOLDER, which is made anew when they change.
need_environment() {
    local folder=$1 client
    shift
    [[ $(cat "$folder/installed.txt" 2>/dev/null) != "$*" ]] || return 0
    if ! client=$(conda_client); then
        echo "This needs micromamba, mamba or conda on the path: https://mamba.readthedocs.io" >&2
        return 1
    fi
    echo "Installing $* in $folder" >&2
    rm -rf "$folder"
    "$client" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@" >&2
    echo "$*" >"$folder/installed.txt"
}
