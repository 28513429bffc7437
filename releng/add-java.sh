#!/bin/sh
# Makes STEM-SYSTEM-with-java from the packages for Linux and Windows, which lie at STEM-SYSTEM. './verify --packages' runs
# it in the build, and names the two JDKs in LINUX_JDK and WINDOWS_JDK. The tools of the second run under Wine.
set -eu

releng=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
stem=$1
name=${stem##*/}
work=$releng/org.heliotilt.product/target/with-java
rm -rf "$work"
mkdir -p "$work/linux" "$work/windows/input"

# Plug-ins may use all of Java SE, and 'plugin build' needs the compiler. The libraries need the rest.
modules=java.se,jdk.compiler,jdk.zipfs,jdk.charsets,jdk.localedata,jdk.management,jdk.unsupported,jdk.xml.dom
link() {
    "$@" --add-modules $modules --no-header-files --no-man-pages --generate-cds-archive --output "$name/runtime"
    # Archives for heaps above 32 GB.
    find "$name/runtime" -name 'classes_nocoops*.jsa' -delete
}

# Wine's folder has a link to the root of the disk. Tycho, which searches the whole checkout, must not come upon it.
WINEPREFIX=$(mktemp -d)
export WINEPREFIX
trap 'wineserver -w; rm -rf "$WINEPREFIX"' EXIT
windows() {
    JAVA_TOOL_OPTIONS="-XX:-PrintWarnings \"-Djava.security.properties=Z:$releng/windows/wine.security\"" wine "$@"
}

cd "$work/windows"
"$LINUX_JDK/bin/jar" -xf "$stem-windows-x86_64.zip"
link windows "$WINDOWS_JDK/bin/jlink.exe" --add-modules jdk.crypto.ec,jdk.crypto.mscapi
cp "$WINDOWS_JDK/DISCLAIMER" "$name/runtime/legal"
cp "$WINDOWS_JDK/VC-RUNTIME-LICENSE.RTF" "$name/runtime/legal"
# Windows has had these since version 10.
rm -f "$name"/runtime/bin/api-ms-win-*.dll "$name/runtime/bin/ucrtbase.dll"

# The program to double-click. It is not called Heliotilt, since a console would then prefer it to heliotilt.cmd.
"$LINUX_JDK/bin/javac" --release 21 -d classes "$releng/windows/Workbench.java"
"$LINUX_JDK/bin/jar" -cfe input/workbench.jar Workbench -C classes .
cp "$releng/windows/heliotilt.ico" .
windows "$WINDOWS_JDK/bin/jpackage.exe" --type app-image --name 'Heliotilt Workbench' --description Heliotilt \
    --vendor 'The Heliotilt project' --copyright 'The Heliotilt project' --app-version "${name#*-}" --icon heliotilt.ico \
    --input input --main-jar workbench.jar --runtime-image "$name/runtime" --java-options -XX:+UseSerialGC --dest image
mv 'image/Heliotilt Workbench/Heliotilt Workbench.exe' 'image/Heliotilt Workbench/app' "$name"
"$LINUX_JDK/bin/jar" -cMf "$stem-windows-x86_64-with-java.zip" "$name"

cd "$work/linux"
tar -xzf "$stem-linux-x86_64.tar.gz"
link "$LINUX_JDK/bin/jlink"
[ ! -f "$LINUX_JDK/NOTICE" ] || cp "$LINUX_JDK/NOTICE" "$name/runtime/legal"
# An installed JDK trusts the certificates of the computer that it is on, which are not ours to pass on.
cp -f "$WINDOWS_JDK/lib/security/cacerts" "$name/runtime/lib/security"
chmod -R u+w,a+rX "$name"
tar --owner=0 --group=0 --numeric-owner -czf "$stem-linux-x86_64-with-java.tar.gz" "$name"
