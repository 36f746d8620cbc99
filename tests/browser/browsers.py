"""Finds the programs that the tests drive. Run as a script, it installs those that are missing where it can."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

CHROMIUM_FLAGS = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
# WebGL without a graphics card is slow, so most tests go without and get each 3D chart's 2D stand-in.
WITH_WEBGL, WITHOUT_WEBGL = ["--enable-unsafe-swiftshader"], ["--disable-gpu", "--disable-3d-apis"]


def _find(setting, *names):
    return os.environ.get(setting) or next(filter(None, map(shutil.which, names)), None)


def chromium():
    """None leaves Playwright to use its own download."""
    return _find("TEKUK_CHROMIUM", "chromium", "chromium-browser", "google-chrome", "microsoft-edge")


def firefox():
    return _find("TEKUK_FIREFOX", "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox")


def webkit():
    """WebKitGTK's driver, if the screen that its browser needs can be had too. Linux only."""
    return shutil.which("Xvfb") and shutil.which("WebKitWebDriver")


def _apt(packages):
    if not shutil.which("apt-get") or not Path("/etc/debian_version").exists() or os.geteuid() != 0:
        return
    print("Installing", *packages, flush=True)
    settings = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    subprocess.call(["apt-get", "update", "-qq"], env=settings)
    for package in packages:
        subprocess.call(["apt-get", "install", "-y", "-qq", package], env=settings, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    wanted = {"chromium": chromium()}
    if "--calculix" in sys.argv:
        wanted |= {"calculix-ccx": shutil.which("ccx")}
    else:
        wanted |= {"firefox-esr": firefox(), "xvfb": shutil.which("Xvfb"), "webkit2gtk-driver": webkit()}
    if missing := [package for package, found in wanted.items() if not found]:
        _apt(missing)
    if not chromium() and subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"]):
        sys.exit("Install Chromium or Chrome, or set TEKUK_CHROMIUM to its path.")
