#!/usr/bin/env bash
# Usage: hardware/install/make-stick.sh FOLDER [--no-debs]
# Fills a folder on a USB stick with all that an offline install needs. Run it from a checkout, after
# `make setup`, on a machine with a network and with the kiosk's processor, Debian release and Python.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
checkout=$(cd "$here/../.." && pwd)
mkdir -p "${1:?Give the folder to fill}"
stick=$(cd "$1" && pwd)
[ -z "$(ls -A "$stick")" ] || { echo "$stick is not empty" >&2; exit 1; }

# lgpio is the library through which gpiozero reaches a Raspberry Pi 5's pins.
pins=()
[ "$(uname -m)" != aarch64 ] || pins=(lgpio)
# From a copy, since building a wheel litters the folder that it is built in.
source=$(mktemp -d)
trap 'rm -rf "$source"' EXIT
git -C "$checkout" archive HEAD | tar -x -C "$source"
"$checkout/.venv/bin/pip" wheel --quiet --wheel-dir "$stick/wheels" \
    --constraint "$checkout/requirements.lock" "$source" "${pins[@]}"

"$checkout/.venv/bin/python" - "$stick/models" <<'PYTHON'
import shutil
import sys

from tsuyaku.models.store import ModelStore

store = ModelStore()
for name in store.models:
    shutil.copytree(store.folder(name), sys.argv[1], dirs_exist_ok=True, copy_function=shutil.copyfile)
PYTHON

if [ "${2:-}" != --no-debs ]; then
    # Against an empty list of installed packages, so that every dependency comes too.
    mkdir -p "$stick/debs/partial"
    apt-get install --yes --quiet --download-only --no-install-recommends -o Debug::NoLocking=1 \
        -o Dir::State::status=/dev/null -o Dir::Cache::archives="$stick/debs" \
        python3-venv libportaudio2 alsa-utils cage chromium fonts-noto-cjk libpam-systemd
    rmdir "$stick/debs/partial"
    (cd "$stick/debs" && apt-ftparchive packages . >Packages)
fi

cp "$here"/{install.sh,settings.toml,*.service} "$stick"
(cd "$stick" && find . -type f ! -name SHA256SUMS -print0 | xargs -0 sha256sum >SHA256SUMS)
echo "On the kiosk, run: sudo bash install.sh [--headless]"
