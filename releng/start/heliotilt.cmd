@echo off
rem Starts Heliotilt: the workbench alone or with files, else a command. The product's folder may be read-only.
setlocal
set "PRODUCT=%~dp0"
if defined HELIOTILT_JAVA_HOME set "JAVA_HOME=%HELIOTILT_JAVA_HOME%"
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"

set "MAJOR=0"
for /f "tokens=3 delims=. " %%V in ('call "%JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do set "MAJOR=%%~V"
set "MAJOR=%MAJOR:"=%"
for /f "delims=-+" %%V in ("%MAJOR%") do if %%V lss 21 goto old

set "USERFOLDER=%APPDATA%\Heliotilt"
if defined HELIOTILT_HOME set "USERFOLDER=%HELIOTILT_HOME%"
set "AREA=%TEMP%\heliotilt-%RANDOM%%RANDOM%"
xcopy "%PRODUCT%configuration" "%AREA%" /e /i /q >nul
for %%J in ("%PRODUCT%plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"

set APPLICATION=-application org.heliotilt.cli.application -data @none
if "%~1"=="" set APPLICATION=-data "%USERFOLDER%\workspace"
if not "%~x1"=="" set APPLICATION=-data "%USERFOLDER%\workspace"

"%JAVA%" --enable-native-access=ALL-UNNAMED "-Dheliotilt.samples=%PRODUCT%samples" "-Dheliotilt.docs=%PRODUCT%docs" "-Dheliotilt.script=%~f0" %HELIOTILT_JAVA_OPTIONS% -jar "%LAUNCHER%" -nosplash -configuration "%AREA%" %APPLICATION% %*
set "STATUS=%ERRORLEVEL%"
rmdir /s /q "%AREA%"
exit /b %STATUS%

:old
echo heliotilt: Heliotilt needs Java 21 or later, and the one found is missing or too old. Install one, such as Eclipse Temurin, or set JAVA_HOME to it. 1>&2
exit /b 1
