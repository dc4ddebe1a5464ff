#!/usr/bin/env bash
# Usage: sudo bash install.sh [--headless | --into FOLDER]
# Installs or upgrades tsuyaku from the stick that this file is on, with no network. Settings and data stay.
# With --into, only the program and its models are installed, in that folder, and that needs no root.
set -euo pipefail
stick=$(cd "$(dirname "$0")" && pwd)
mode=${1:-}
case $mode in
"" | --headless) prefix=/opt/tsuyaku ;;
--into) prefix=$(realpath -m "${2:?Give the folder}") ;;
*) echo "Usage: sudo bash install.sh [--headless | --into FOLDER]" >&2 && exit 2 ;;
esac
umask 022

(cd "$stick" && sha256sum --check --quiet SHA256SUMS) || { echo "The stick is damaged: make it again" >&2; exit 1; }

install_packages() {
    local packages=(python3-venv libportaudio2 alsa-utils) lists
    [ "$mode" = --headless ] || packages+=(cage chromium fonts-noto-cjk libpam-systemd)
    lists=$(mktemp -d)
    echo "deb [trusted=yes] file:${stick// /%20}/debs ./" >"$lists/stick.list"
    local from=(-o Dir::Etc::sourcelist="$lists/stick.list" -o Dir::Etc::sourceparts=- -o Dir::State::lists="$lists")
    apt-get "${from[@]}" update
    apt-get "${from[@]}" install --yes --no-install-recommends "${packages[@]}"
    rm -r "$lists"
}

# Each release has a folder of its own, and takes the last one's place only once it is known to work.
install_program() {
    mkdir -p "$prefix"
    local release
    release=$(mktemp -d "$prefix/release-XXXXXX")
    chmod 755 "$release"
    python3 -m venv "$release"
    "$release/bin/pip" install --quiet --no-index --no-deps "$stick"/wheels/*.whl
    TSUYAKU_HOME=$release TSUYAKU_MODELS=$prefix/models "$release/bin/tsuyaku" models fetch --from "$stick/models"
    chmod -R a+rX "$prefix/models"
    TSUYAKU_HOME=$release TSUYAKU_MODELS=$prefix/models "$release/bin/tsuyaku" translate "Thank you." >/dev/null
    ln -sfn "$release" "$prefix/venv"
    find "$prefix" -maxdepth 1 -name 'release-*' ! -path "$release" -exec rm -r {} +
}

install_services() {
    id tsuyaku &>/dev/null || useradd --system --home-dir /var/lib/tsuyaku --shell /usr/sbin/nologin tsuyaku
    for group in audio gpio video; do
        if getent group $group >/dev/null; then usermod --append --groups $group tsuyaku; fi
    done
    install -d -o tsuyaku -g tsuyaku -m 750 /var/lib/tsuyaku
    [ -e /var/lib/tsuyaku/settings.toml ] || install -o tsuyaku -g tsuyaku -m 640 "$stick/settings.toml" /var/lib/tsuyaku
    install -m 644 "$stick"/*.service /etc/systemd/system
    local units=(tsuyaku.service)
    touch /etc/default/tsuyaku
    sed -i '/^TSUYAKU_OPTIONS=--headless$/d' /etc/default/tsuyaku
    if [ "$mode" = --headless ]; then
        echo TSUYAKU_OPTIONS=--headless >>/etc/default/tsuyaku
        systemctl disable --now tsuyaku-kiosk.service
    else
        id tsuyaku-kiosk &>/dev/null || useradd --system --create-home --shell /usr/sbin/nologin tsuyaku-kiosk
        units+=(tsuyaku-kiosk.service)
    fi
    systemctl daemon-reload
    systemctl enable "${units[@]}"
    systemctl restart "${units[@]}"
}

if [ "$mode" = --into ]; then
    install_program
else
    [ ! -d "$stick/debs" ] || install_packages
    install_program
    install_services
fi
echo "Installed in $prefix"
