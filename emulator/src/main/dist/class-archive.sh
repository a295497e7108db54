# The class-data archive that shortens start-up: made on first use, for each build and each JDK.
# The launchers source this file after launch.sh. Whatever goes wrong here, Troupe runs without one.

# troupe_find_archive JAR CACHE: sets troupe_archive to the archive's path, or to nothing.
troupe_find_archive() {
  troupe_archive=
  # The JVM reads a colon as a separator between archives.
  case $2 in '' | *:*) return 0 ;; esac
  # It refuses to start if the user's options on sharing contradict ours.
  case $troupe_user_options in
    *-Xshare* | *:Shared* | *:AOT* | *:ArchiveClasses* | *:DumpLoaded* | *SharedArchive*) return 0 ;;
  esac
  troupe_stem=$2/classes-$(troupe_build_and_jdk "$1" 2>/dev/null | cksum)
  troupe_stem=${troupe_stem% *}
  if [ ! -f "$troupe_stem.jsa" ] && [ ! -f "$troupe_stem.aot" ]; then
    (troupe_make_archive "$1" "$2" "$troupe_stem") 3>&2 >/dev/null 2>&1 </dev/null || true
  fi
  # An archive is code, so another user's is not run.
  if [ -O "$troupe_stem.jsa" ]; then troupe_archive=$troupe_stem.jsa; fi
  if [ -O "$troupe_stem.aot" ]; then troupe_archive=$troupe_stem.aot; fi
}

# The JVM tells jars apart only by size and time, and all builds of a version have the same time.
troupe_build_and_jdk() {
  LC_ALL=C TZ=UTC0 ls -lLn "$(command -v "$troupe_java")" "$1" || true
  cksum "$1" "${1%/*}"/lib/troupe-*.jar || true
}

# troupe_make_archive JAR CACHE STEM, in a subshell. The work folder is also the lock: a launcher that
# finds it runs without waiting. A failure leaves it in place, so that the next try is an hour later.
troupe_make_archive() {
  work=$3.making
  umask 077
  mkdir -p "$2" && [ -O "$2" ] || return 1
  find "$work" -prune -mmin +60 -exec rm -rf {} +
  mkdir "$work" || return 1
  trap 'rm -rf "$work"; exit 1' HUP INT TERM
  if [ -t 3 ]; then echo "troupe: preparing quicker start-ups; this is done once" >&3; fi
  find "$2"/classes-* -prune -mtime +30 -exec rm -rf {} +
  # They may name an agent or a debugger, which is meant for the user's command alone.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  if troupe_has_aot_cache; then kind=aot; else kind=jsa; fi
  mkdir "$work/files" && "troupe_write_$kind" "$1" "$work" && [ -s "$work/new" ] &&
    mv -f "$work/new" "$3.$kind" && rm -rf "$work" && return
  rm -rf "$work"/*
}

# From Java 25, the ahead-of-time cache also holds linked classes and the compiler's profiles.
troupe_has_aot_cache() {
  real=$(readlink -f "$(command -v "$troupe_java")") &&
    grep -Eq '^JAVA_VERSION="(2[5-9]|[3-9][0-9])' "${real%/*}/../release"
}

troupe_warmup=org.troupe.emulator.internal.cli.ClassArchiveWarmup

# troupe_write_jsa JAR WORK, and troupe_write_aot likewise: write WORK/new.
# A static archive takes two steps, but holds libraries in old class formats, and maps sooner.
troupe_write_jsa() {
  "$troupe_java" $troupe_flags -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$2/record" \
    -cp "$1" $troupe_warmup "$2/files" &&
    "$troupe_java" $troupe_flags -Xshare:dump "-XX:SharedClassListFile=$2/record" \
      "-XX:SharedArchiveFile=$2/new" -cp "$1"
}

troupe_write_aot() {
  record=-XX:AOTConfiguration=$2/record
  "$troupe_java" $troupe_flags -XX:AOTMode=record "$record" -cp "$1" $troupe_warmup "$2/files" &&
    "$troupe_java" $troupe_flags -XX:AOTMode=create "$record" "-XX:AOTCache=$2/new" -cp "$1"
}
