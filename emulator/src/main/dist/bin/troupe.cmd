@echo off
rem Runs an installed Troupe, with the JVM flags of libexec\launch.sh.
setlocal

set "TROUPE_JAVA=java"
if defined JAVA_HOME set "TROUPE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%TROUPE_JAVA%" goto found
if defined JAVA_HOME goto missing
where java >nul 2>nul
if errorlevel 1 goto missing

:found
set "TROUPE_FLAGS=-Xlog:disable -Xlog:all=error,cds*=off:stderr -XX:+IgnoreUnrecognizedVMOptions"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:-UsePerfData -XX:MaxRAMPercentage=60 -Djava.awt.headless=true"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:FreqInlineSize=100 -XX:GCTimeRatio=19 -XX:+UseCondCardMark"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=300"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:Tier3CompileThreshold=5000 -XX:Tier4InvocationThreshold=15000"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=40000"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:CompileCommand=quiet"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:CompileCommand=dontinline,org.troupe.actors.internal.runtime.NodeActor::deliver"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:CompileCommand=dontinline,org.troupe.emulator.internal.engine.common.LinkedPort::send"
set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:CompileCommand=dontinline,org.troupe.emulator.internal.engine.virtual.VirtualPort::wakeAt"
set "TROUPE_FLAGS=%TROUPE_FLAGS% --sun-misc-unsafe-memory-access=allow"
rem A JVM refuses to start with two collectors, so ours yields to the user's, and to a file of options.
set "TROUPE_VARIABLES=JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS="
set "TROUPE_CHOICES=:+UseSerialGC :[+-]UseParallelGC :+UseG1GC :+UseZGC :+UseShenandoahGC :+UseEpsilonGC"
set "TROUPE_CHOICES=%TROUPE_CHOICES% [^a-zA-Z0-9]@ :VMOptionsFile= :Flags="
set | findstr /b /i "%TROUPE_VARIABLES%" | findstr /r "%TROUPE_CHOICES%" >nul
if errorlevel 1 set "TROUPE_FLAGS=%TROUPE_FLAGS% -XX:+UseParallelGC"

rem A batch file cannot tell a console from a pipe, so Java is to look. With its own console module,
rem it finds one only where there is one.
set "TROUPE_CONSOLE=-Dtroupe.terminal=console -Djdk.console=java.base"

"%TROUPE_JAVA%" %TROUPE_FLAGS% %TROUPE_CONSOLE% %JAVA_OPTS% -jar "%~dp0..\libexec\troupe.jar" %*
exit /b %errorlevel%

:missing
echo troupe: needs Java 17 or later, but found no "%TROUPE_JAVA%"; set JAVA_HOME or PATH 1>&2
exit /b 1
