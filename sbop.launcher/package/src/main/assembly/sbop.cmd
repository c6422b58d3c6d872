@echo off
rem Starts SBOP. See docs\command-line.md.
setlocal
set "SBOP_JAVA=java"
if defined JAVA_HOME set "SBOP_JAVA=%JAVA_HOME%\bin\java"
"%SBOP_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo sbop: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
  exit /b 2
)
set "SBOP_GC=-XX:+UseParallelGC"
set "SBOP_GIVEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "SBOP_GIVEN=%SBOP_GIVEN:"=%"
if not "%SBOP_GIVEN:GC =%"=="%SBOP_GIVEN%" set "SBOP_GC="
"%SBOP_JAVA%" %SBOP_GC% -XX:FreqInlineSize=120 -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0lib\sbop.launcher.boot.jar" %*
exit /b %ERRORLEVEL%
