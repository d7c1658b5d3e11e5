#!/bin/sh
# Puts etspell in the desktop's menu:  install-desktop-files.sh [FOLDER]
# FOLDER is ~/.local/share by default; a package passes its own usr/share. The entry runs `etspell` from the PATH.
set -eu
here=$(dirname "$0")
icons=$here/../../resources/icons
share=${1:-${XDG_DATA_HOME:-$HOME/.local/share}}
id=org.etspell.etspell

install -D -m 644 "$here/$id.desktop" "$share/applications/$id.desktop"
install -D -m 644 "$here/$id.metainfo.xml" "$share/metainfo/$id.metainfo.xml"
install -D -m 644 "$icons/etspell.svg" "$share/icons/hicolor/scalable/apps/$id.svg"
for size in 16 32 48 64 128 256; do
    install -D -m 644 "$icons/etspell-$size.png" "$share/icons/hicolor/${size}x$size/apps/$id.png"
done
