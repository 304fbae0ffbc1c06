@echo off
rem Builds the jar when it is missing or stale, then runs it. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%lwjgl3\target\worldsketch.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $inputs = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse worldgen\src\main, core\src\main, lwjgl3\src\main, assets\packs, assets\play, assets\policies, assets\schemas, assets\sketches); if ($inputs.Where({ $_.LastWriteTime -gt $built })) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Worldsketch... 1>&2
pushd "%ROOT%"
call mvn -B -q -Dquick package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" (
  echo worldsketch: the build failed; it needs Maven and a JDK, version 17 or newer 1>&2
  exit /b 1
)

:run
"%JAVA%" -XX:MaxRAMPercentage=70 -XX:MaxHeapFreeRatio=100 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
