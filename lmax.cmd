@echo off
rem Runs the lmax command from this checkout, and builds it first if need be.
rem JAVA_HOME picks the JDK; LMAX_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "LMAX_JAR=%~dp0lmax-cli\target\lmax.jar"
set "LMAX_JAVA=java"
if defined JAVA_HOME set "LMAX_JAVA=%JAVA_HOME%\bin\java"

if not exist "%LMAX_JAR%" (
    echo lmax: building with Maven, once 1>&2
    call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" -pl lmax-cli -am package 1>&2
    if errorlevel 1 exit /b 2
)

"%LMAX_JAVA%" -XX:MaxRAMPercentage=75 %LMAX_OPTS% -jar "%LMAX_JAR%" %*
exit /b %ERRORLEVEL%
