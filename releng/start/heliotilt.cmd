@echo off
rem Starts Heliotilt: the workbench alone or with files, else a command. The product's folder may be read-only.
rem
rem   HELIOTILT_HOME          the user's folder, with the installed plug-ins
rem   HELIOTILT_CACHE         where to keep what speeds up the start
rem   HELIOTILT_JAVA_HOME     the Java to use, in place of the package's own or the computer's
rem   HELIOTILT_JAVA_OPTIONS  further options for it, such as -Xmx8g
rem
rem A path may hold brackets, ampersands and percent signs. So it stands only in quotes, and is never passed to 'call'.
setlocal EnableExtensions DisableDelayedExpansion
set "PRODUCT=%~dp0"
set "STATUS=1"
set "AREA="
if not exist "%PRODUCT%commands\build.txt" goto packed

if exist "%PRODUCT%runtime\bin\java.exe" set "JAVA_HOME=%PRODUCT%runtime"
if defined HELIOTILT_JAVA_HOME set "JAVA_HOME=%HELIOTILT_JAVA_HOME%"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
set "VERSION=0"
rem The line MODULES is skipped, for its length.
if exist "%JAVA%" if exist "%JAVA_HOME%\release" for /f "usebackq eol=M tokens=1,2 delims==" %%A in ("%JAVA_HOME%\release") do if "%%A"=="JAVA_VERSION" set "VERSION=%%~B"
for /f "delims=.-+" %%V in ("%VERSION%") do if %%V geq 21 goto found
if defined HELIOTILT_JAVA_HOME goto old
set "JAVA=java"
for /f "tokens=2,3" %%A in ('java -version 2^>^&1') do if "%%A"=="version" set "VERSION=%%~B"
for /f "delims=.-+" %%V in ("%VERSION%") do if %%V lss 21 goto old

:found
set "USERFOLDER=%APPDATA%\Heliotilt"
set "CACHES=%LOCALAPPDATA%\Heliotilt\cache"
if defined HELIOTILT_HOME set "USERFOLDER=%HELIOTILT_HOME%"
if defined HELIOTILT_HOME set "CACHES=%HELIOTILT_HOME%\cache"
if defined HELIOTILT_CACHE set "CACHES=%HELIOTILT_CACHE%"
rem This sets BUILD, LAUNCHER and FRAMEWORK.
for /f "usebackq" %%A in ("%PRODUCT%commands\build.txt") do set "%%A"

rem The framework reads its folders as URLs, which end at a '#'.
set "SPARE=%TEMP%"
if not defined SPARE set "SPARE=#"
if not "%SPARE:#=%"=="%SPARE%" set "SPARE=%SystemRoot%\Temp"

rem Each run has a folder of its own. Runs that begin in the same second draw the same numbers, and only one can make it.
set "TRIES=0"
:area
set /a TRIES+=1
if %TRIES% gtr 200 goto no_room
set "CANDIDATE=%SPARE%\heliotilt-%RANDOM%-%RANDOM%"
mkdir "%CANDIDATE%" 2>nul
if errorlevel 1 goto area
set "AREA=%CANDIDATE%"

if "%~1"=="" goto workbench
set "FIRST=%~1"
if "%FIRST:~0,1%"=="-" goto command
if not "%~x1"=="" goto workbench
if not "%FIRST:\=%"=="%FIRST%" goto workbench

:command
set OPTIONS="@%PRODUCT%options\commands.txt"
set "CHOSEN=- %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %HELIOTILT_JAVA_OPTIONS% "
set "CHOSEN=%CHOSEN:"=%"
if "%CHOSEN:GC =%"=="%CHOSEN%" set OPTIONS=%OPTIONS% "@%PRODUCT%options\collector.txt"

rem Only plug-ins need the framework. Without it, Java can archive far more of a command's start.
set "KIND=plain"
set MAIN="-Dheliotilt.declarations=%CACHES%\%BUILD%.declarations" -cp "%PRODUCT%commands\path.jar" org.heliotilt.cli.Commands
if /i "%FIRST%"=="plugin" set "KIND=framework"
if exist "%USERFOLDER%\plugins\*.jar" set "KIND=framework"
if %KIND%==plain goto archive
copy "%PRODUCT%commands\config.ini" "%AREA%" >nul
if errorlevel 1 goto no_room
set MAIN=-cp "%PRODUCT%plugins\%LAUNCHER%;%PRODUCT%plugins\%FRAMEWORK%" org.eclipse.equinox.launcher.Main -nosplash -configuration "%AREA%"

rem One rehearsal leaves an archive of the loaded classes, which shortens every later start.
:archive
set "CLASSES=%CACHES%\%BUILD%-%VERSION%-%KIND%.jsa"
if exist "%CLASSES%" goto run
mkdir "%CACHES%" 2>nul
for %%A in ("%AREA%") do set "DRAFT=%CACHES%\%%~nxA.tmp"
copy "%PRODUCT%commands\build.txt" "%DRAFT%" >nul 2>&1
if not exist "%DRAFT%" goto run
setlocal
set "HELIOTILT_HOME=%AREA%\nobody"
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%DRAFT%" %MAIN% compare "%PRODUCT%samples\hambanthota.study" >nul 2>&1 <nul
endlocal
ren "%DRAFT%" "%BUILD%-%VERSION%-%KIND%.jsa" >nul 2>&1
if exist "%DRAFT%" del /f "%DRAFT%"

:run
if exist "%CLASSES%" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%CLASSES%"
"%JAVA%" %OPTIONS% %HELIOTILT_JAVA_OPTIONS% %MAIN% %*
set "STATUS=%ERRORLEVEL%"
goto end

:workbench
if not "%~1"=="" if not exist "%~1" goto no_file
if not "%USERFOLDER:#=%"=="%USERFOLDER%" goto hash
xcopy "%PRODUCT%configuration" "%AREA%" /e /i /q >nul
if errorlevel 1 goto no_room
"%JAVA%" --enable-native-access=ALL-UNNAMED "-Dheliotilt.samples=%PRODUCT%samples" "-Dheliotilt.docs=%PRODUCT%docs" "-Dheliotilt.script=%PRODUCT%heliotilt.cmd" %HELIOTILT_JAVA_OPTIONS% -jar "%PRODUCT%plugins\%LAUNCHER%" -nosplash -configuration "%AREA%" -data "%USERFOLDER%\workspace" %*
set "STATUS=%ERRORLEVEL%"
goto end

:hash
>&2 echo heliotilt: The window cannot keep its files in "%USERFOLDER%". Set HELIOTILT_HOME to a folder without a '#' in its path.
goto explain

:no_file
>&2 echo heliotilt: "%~1": there is no such file. 'heliotilt --help' lists the commands.
goto end

:no_room
>&2 echo heliotilt: Nothing can be written to "%SPARE%", as on a full disk. Make room, or set TEMP to another folder.
goto end

:packed
>&2 echo heliotilt: Part of Heliotilt is missing. Right-click the zip file, choose Extract All, and start it from the new folder.
goto explain

:old
set "FOUND="
if not "%VERSION%"=="0" set "FOUND= The one found is too old (version %VERSION%)."
>&2 echo heliotilt: Heliotilt needs Java 21 or later.%FOUND% Take the package whose name ends in with-java, or install a Java such as Eclipse Temurin.

rem After a double click, the console would close before the message is read.
:explain
if "%~1"=="" pause

:end
if defined AREA rmdir /s /q "%AREA%" 2>nul
exit /b %STATUS%
