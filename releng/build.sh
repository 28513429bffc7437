# shellcheck shell=sh
# What ./heliotilt and ./verify share. The caller sets $root to the checkout.
: "${root:?}"

# shellcheck source=releng/start/find-java.sh
. "$root/releng/start/find-java.sh"

maven_version=3.9.16
products=$root/releng/org.heliotilt.product/target/products/heliotilt
stamp=$root/releng/org.heliotilt.product/target/sources.cksum
if [ -d /System/Library/CoreServices ]; then
    product=$products/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse
else
    product=$products/linux/gtk/x86_64
fi

# A checksum of all that goes into the product.
fingerprint() {
    (cd "$root" && find .mvn pom.xml CITATION.cff bundles features releng targetplatform samples docs \
        \( -name target -o -name dist -o -name benchmark -o -name '.tycho-*' -o -name '.polyglot.*' -o -name pom.tycho \) -prune -o -type f -exec cksum {} + |
        LC_ALL=C sort | cksum)
}

is_built() {
    [ -x "$product/heliotilt" ] && [ -r "$stamp" ] && read -r built <"$stamp" && [ "$built" = "$(fingerprint)" ]
}

# Sets $maven to a Maven of 3.9 or later. An older one fetches it, through the user's own Maven settings.
find_maven() {
    maven=$root/.build/apache-maven-$maven_version/bin/mvn
    [ ! -x "$maven" ] || return 0
    if ! command -v mvn >/dev/null; then
        echo "heliotilt: The build needs Maven, of any version from 3.6. Install the package 'maven'." >&2
        return 1
    fi
    # Outside the checkout, because an older Maven cannot load the extensions in .mvn.
    scratch=$(mktemp -d)
    if (cd "$scratch" && mvn -B --version 2>/dev/null) | grep -Eq 'Apache Maven 3\.(9|[1-9][0-9])\.'; then
        maven=mvn
    elif (cd "$scratch" && mvn -B -q dependency:copy "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" \
        -DoutputDirectory=. >log 2>&1 && tar -xzf apache-maven-*.tar.gz); then
        mkdir -p "$root/.build"
        mv "$scratch/apache-maven-$maven_version" "$root/.build/"
    else
        cat "$scratch/log" >&2
        echo "heliotilt: Maven $maven_version could not be fetched. Check the network and your Maven settings." >&2
        maven=
    fi
    rm -rf "$scratch"
    [ -n "$maven" ]
}

# Runs a command on the checkout while no other build does.
exclusively() {
    mkdir -p "$root/.build"
    (
        cd "$root" || exit 1
        ! command -v flock >/dev/null || flock 9
        "$@" 9>&-
    ) 9>"$root/.build/lock"
}

# Runs Maven, and notes which sources the product then holds.
build() {
    sources=$(fingerprint)
    "$maven" -B -ntp "$@" </dev/null && echo "$sources" >"$stamp"
}
