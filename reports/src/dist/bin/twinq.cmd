@echo off
rem Starts twinq. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "TWINQ_JAVA=java"
if defined JAVA_HOME set "TWINQ_JAVA=%JAVA_HOME%\bin\java"
rem A Java that is missing, too old or cannot start must not read as a missed budget, which is exit code 1.
"%TWINQ_JAVA%" %JAVA_OPTS% --dry-run -jar "%~dp0..\lib\twinq.jar" >nul 2>&1
if "%ERRORLEVEL%"=="0" goto run
>&2 echo twinq: Java cannot start; twinq needs Java 17 or later, see JAVA_HOME and JAVA_OPTS
>&2 "%TWINQ_JAVA%" %JAVA_OPTS% -version
exit /b 3

:run
"%TWINQ_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\twinq.jar" %*
exit /b %ERRORLEVEL%
