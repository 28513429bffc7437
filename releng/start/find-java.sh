# shellcheck shell=sh
# Finds a Java of version 21 or later.

# Sets $major to the major version of the Java in a folder, 0 if there is none.
java_version() {
    version=
    if [ -x "$1/bin/java" ] && [ -r "$1/release" ]; then
        while IFS='=' read -r name value; do
            [ "$name" != JAVA_VERSION ] || { version=${value#\"} && break; }
        done <"$1/release"
    elif [ -x "$1/bin/java" ]; then
        version=$("$1/bin/java" -version 2>&1 | sed -n 's/.* version "//p')
    fi
    version=${version%%[!0-9]*}
    major=${version:-0}
}

# Sets JAVA_HOME to the first such Java that has the given tool: the one it names, the one on the PATH, or one in the
# usual places, and $major to its version. With HELIOTILT_JAVA_HOME set, only that is tried.
# If none will do, says so and returns 1.
find_java() {
    tool=$1
    found=
    if [ -n "${HELIOTILT_JAVA_HOME:-}" ]; then
        set -- "$HELIOTILT_JAVA_HOME"
    else
        on_path=$(command -v java) && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
        set -- "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
            /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*
    fi
    for folder; do
        [ -x "${folder:-/nowhere}/bin/$tool" ] || continue
        java_version "$folder"
        if [ "$major" -ge 21 ]; then
            export JAVA_HOME="$folder"
            return 0
        fi
        found=${found:-" The Java in $folder is too old (version $major)."}
    done
    [ "$tool" = java ] && wanted=Java || wanted="a JDK of version"
    echo "heliotilt: Heliotilt needs $wanted 21 or later.$found" \
        "Install one, such as Eclipse Temurin or the package openjdk-21-jdk, or set JAVA_HOME to it." >&2
    return 1
}
