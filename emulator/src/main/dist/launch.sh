# How the launchers start the JVM. They source this file.

troupe_java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$troupe_java" >/dev/null || {
  echo "troupe: needs Java 17 or later, but found no $troupe_java; set JAVA_HOME or PATH" >&2
  exit 1
}

# The JVM's own messages must not mix with results, nor complain of an archive from another JVM.
troupe_flags="-Xlog:disable -Xlog:all=error,cds*=off:stderr -XX:+IgnoreUnrecognizedVMOptions"
troupe_flags="$troupe_flags -XX:-UsePerfData -XX:MaxRAMPercentage=60 -Djava.awt.headless=true"
# Less inlining reaches full speed sooner, and a heap that grows less eagerly touches fewer pages.
troupe_flags="$troupe_flags -XX:FreqInlineSize=100 -XX:GCTimeRatio=19"
# The compilers have one spare core at best. They are to spend it on the path of packets, not on code
# that only starts a run, and to compile what all packets share once, not into each caller.
troupe_flags="$troupe_flags -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=300"
troupe_flags="$troupe_flags -XX:Tier3CompileThreshold=5000 -XX:Tier4InvocationThreshold=15000"
troupe_flags="$troupe_flags -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=40000"
troupe_flags="$troupe_flags -XX:CompileCommand=quiet"
troupe_flags="$troupe_flags -XX:CompileCommand=dontinline,org.troupe.actors.internal.runtime.NodeActor::deliver"
troupe_flags="$troupe_flags -XX:CompileCommand=dontinline,org.troupe.emulator.internal.engine.common.LinkedPort::send"
troupe_flags="$troupe_flags -XX:CompileCommand=dontinline,org.troupe.emulator.internal.engine.virtual.VirtualPort::wakeAt"
# Otherwise threads that share no object still write to the same lines of the collector's table.
troupe_flags="$troupe_flags -XX:+UseCondCardMark"
# Pekko uses sun.misc.Unsafe, of which Java 25 would warn at every start.
troupe_flags="$troupe_flags --sun-misc-unsafe-memory-access=allow"
if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
  troupe_flags="$troupe_flags -XX:+UseTransparentHugePages"
fi
troupe_user_options=" ${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"

# That collector goes through all of a large map each time the old generation grows, so this starts
# large; only the pages in use take memory. From 100 GB the JVM's own share is enough, and the user's
# sizes stand, unless they only limit the heap to some gigabytes.
troupe_size_first_heap() {
  case $troupe_user_options in
    *-Xm[sn]* | *HeapSize* | *NewSize* | *NewRatio* | *OldSize* | *RAM*) return ;;
    *-Xmx*-Xmx* | *-Xmx[0-9][0-9][0-9]* | *-Xmx[0-9][0-9][!gG]* | *-Xmx[0-9][!0-9gG]*) return ;;
  esac
  troupe_kb=0
  if [ -r /proc/meminfo ]; then read -r _ troupe_kb _ </proc/meminfo; fi
  if [ "$troupe_kb" -lt 100000000 ]; then
    troupe_flags="$troupe_flags -XX:InitialRAMPercentage=15 -XX:NewSize=96m"
  fi
}

# A JVM refuses to start with two collectors, so ours yields to the user's, and to a file of options,
# which may name one.
case $troupe_user_options in
  *:+UseSerialGC* | *:[+-]UseParallelGC* | *:+UseG1GC* | *:+UseZGC*) ;;
  *:+UseShenandoahGC* | *:+UseEpsilonGC*) ;;
  *[[:space:]\"\']@* | *:VMOptionsFile=* | *:Flags=*) ;;
  *) troupe_flags="$troupe_flags -XX:+UseParallelGC" && troupe_size_first_heap ;;
esac

# troupe_exec JAR CACHE ARGUMENT...: becomes the JVM, so that signals reach it. CACHE is the folder for
# class-data archives, or empty. The caller has sourced class-archive.sh.
troupe_exec() {
  troupe_jar=$1
  troupe_find_archive "$1" "$2"
  shift 2
  set -- -jar "$troupe_jar" "$@"
  case $troupe_archive in
    *.aot) set -- "-Xlog:aot*=off:stderr" "-XX:AOTCache=$troupe_archive" "$@" ;;
    *.jsa) set -- "-XX:SharedArchiveFile=$troupe_archive" "$@" ;;
  esac
  if [ -t 2 ]; then set -- -Dtroupe.terminal=true "$@"; fi
  set -f
  exec "$troupe_java" $troupe_flags ${JAVA_OPTS-} "$@"
}
