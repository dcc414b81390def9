@echo off
rem Starts twinq. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "TWINQ_JAVA=java"
if defined JAVA_HOME set "TWINQ_JAVA=%JAVA_HOME%\bin\java"
"%TWINQ_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\twinq.jar" %*
exit /b %ERRORLEVEL%
