@echo off
rem Runs Copse. JAVA_HOME chooses the JVM (17 or later), COPSE_JAVA_OPTS or JAVA_OPTS adds options to it, and
rem COPSE_CLASSPATH adds back ends, estimators and formats.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "JARS=%~dp0..\lib\*"
if defined COPSE_CLASSPATH set "JARS=%JARS%;%COPSE_CLASSPATH%"

"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Djdk.console=java.base ^
  --add-exports=java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow ^
  -XX:MaxRAMPercentage=80 -XX:InitialRAMPercentage=8 -XX:+UseParallelGC -XX:NewRatio=9 ^
  %JAVA_OPTS% %COPSE_JAVA_OPTS% -cp "%JARS%" io.github.copse.cli.internal.Main %*
exit /b %ERRORLEVEL%
