@echo off
rem Starts gamess-rdm on Windows, from an unpacked archive or from a clone, which it builds.
rem
rem   JAVA_HOME              the Java to use, 17 or newer; otherwise the one on the PATH
rem   GAMESS_RDM_HEAP        the largest heap, such as 8g; otherwise most of the memory
rem   GAMESS_RDM_JAVA_OPTS   more options for Java, separated by blanks
rem
rem Paths stay in quotes and out of bracketed blocks, since they may hold brackets and ampersands.
setlocal EnableExtensions DisableDelayedExpansion
for %%R in ("%~dp0..") do set "root=%%~fR"

call :find_java
if errorlevel 1 exit /b 1
call :size_heap
if errorlevel 1 exit /b 2
call :choose_options
call :find_program
if errorlevel 1 exit /b 1

rem The program writes UTF-8. chcp would swallow a log on standard input.
set "code_page="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul 2^>nul') do set "code_page=%%P"
if defined code_page chcp 65001 <nul >nul 2>&1
"%java%" %options% %compiler% %heap% %GAMESS_RDM_JAVA_OPTS% -jar "%jar%" %*
set "outcome=%errorlevel%"
if defined code_page chcp %code_page% <nul >nul 2>&1
exit /b %outcome%

rem Sets java, java_version and java_major.
:find_java
set "remedy=Install Java 17 or newer, or set JAVA_HOME to its folder."
set "java="
if defined JAVA_HOME goto use_java_home
for %%J in (java.bat java.cmd java.exe) do if not "%%~$PATH:J"=="" set "java=%%~$PATH:J"
if defined java goto read_version
>&2 echo gamess-rdm: no java on the PATH. %remedy%
exit /b 1

:use_java_home
set "folder=%JAVA_HOME:"=%"
for %%J in (java.bat java.cmd java.exe) do if exist "%folder%\bin\%%J" set "java=%folder%\bin\%%J"
if defined java goto read_version
>&2 echo gamess-rdm: JAVA_HOME is "%folder%", which has no bin\java.exe. %remedy%
exit /b 1

:read_version
set "java_version="
for /f "tokens=2,3" %%A in ('call "%java%" -Xmx16m -version 2^>^&1') do if "%%A"=="version" set "java_version=%%~B"
if not defined java_version set "java_version=of an unknown version"
set "java_major=0"
for /f "delims=.+-_ " %%M in ("%java_version%") do set /a "java_major=%%M"
if %java_major% geq 17 exit /b 0
>&2 echo gamess-rdm: "%java%" is Java %java_version%. %remedy%
exit /b 1

rem Sets heap to Java's option, if the user asked for a size.
:size_heap
set "heap="
if not defined GAMESS_RDM_HEAP exit /b 0
set "size=%GAMESS_RDM_HEAP:"=%"
if not defined size exit /b 0
rem "set NAME=8g && ..." leaves a blank at the end.
if "%size:~-1%"==" " set "size=%size:~0,-1%"
if /i "%size:~-1%"=="b" set "size=%size:~0,-1%"
if not defined size goto wrong_heap
set "amount=%size:~0,-1%"
if not defined amount goto wrong_heap
if "%amount:~0,1%"=="0" goto wrong_heap
if "%amount:~0,1%"=="-" goto wrong_heap
set /a "number=amount" 2>nul
if not "%number%"=="%amount%" goto wrong_heap
for %%U in (m g t) do if /i "%size:~-1%"=="%%U" set "heap=-Xmx%size%"
if defined heap exit /b 0

:wrong_heap
>&2 echo gamess-rdm: GAMESS_RDM_HEAP is "%GAMESS_RDM_HEAP:"=%"; expected a size such as 500m or 8g.
exit /b 1

rem Sets options and compiler. The user's come later, and so count for more.
:choose_options
set "options=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set "options=%options% -Dfile.encoding=UTF-8 -Djava.awt.headless=true -XX:MaxRAMPercentage=75"
if %java_major% geq 23 set "options=%options% --sun-misc-unsafe-memory-access=allow"
set "compiler="
if exist "%root%\config\compiler.options" set compiler="@%root%\config\compiler.options"
rem The program calls LAPACK from its own threads, so LAPACK must not start more.
set "OPENBLAS_NUM_THREADS=1"
set "MKL_NUM_THREADS=1"
set "MKL_INTERFACE_LAYER="
set "OMP_NUM_THREADS=1"
rem Java refuses two collectors. The name of each ends in GC.
set wishes=. %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %GAMESS_RDM_JAVA_OPTS% .
set "wishes=%wishes:"=%"
if "%wishes:GC =%"=="%wishes%" set "options=%options% -XX:+UseSerialGC -XX:InitialRAMPercentage=0.5"
exit /b 0

rem Sets jar. A clone is built again when the name, size or date of a source has changed.
:find_program
set "jar=%root%\lib\gamess-rdm-cli.jar"
if exist "%jar%" exit /b 0
if exist "%root%\pom.xml" goto find_build
>&2 echo gamess-rdm: "%root%" holds neither lib\ nor the sources. Unpack the archive again.
exit /b 1

:find_build
set "target=%root%\cli\target"
set "jar=%target%\distribution\gamess-rdm\lib\gamess-rdm-cli.jar"
set "sources=%target%\sources-%random%-%time:~-2%.txt"
if not exist "%target%" mkdir "%target%"
call :list_sources >"%sources%"
if not exist "%jar%" goto build
if not exist "%target%\sources.txt" goto build
fc /b "%sources%" "%target%\sources.txt" >nul 2>&1
if errorlevel 1 goto build
del "%sources%"
exit /b 0

:list_sources
pushd "%root%"
for %%F in (pom.xml .mvn\* cli\src\assembly\*) do echo "%%F" %%~zF %%~tF
for /d %%M in (*) do if exist "%%M\pom.xml" call :list_module "%%M"
popd
exit /b 0

:list_module
for %%F in ("%~1\pom.xml") do echo "%%~F" %%~zF %%~tF
if not exist "%~1\src\main" exit /b 0
for /r "%~1\src\main" %%F in (*) do echo "%%F" %%~zF %%~tF
exit /b 0

:build
set "maven="
for %%M in (mvn.bat mvn.cmd) do if not "%%~$PATH:M"=="" set "maven=%%~$PATH:M"
if defined maven goto run_maven
del "%sources%"
>&2 echo gamess-rdm: a clone is built with Maven, and there is no mvn on the PATH. Install Maven 3.8 or newer.
exit /b 1

:run_maven
>&2 echo gamess-rdm: building...
if exist "%target%\sources.txt" del "%target%\sources.txt"
pushd "%root%"
call "%maven%" -B -q -pl cli -am -Dmaven.test.skip=true package <nul >"%target%\build.txt" 2>&1
set "outcome=%errorlevel%"
popd
if not "%outcome%"=="0" goto build_failed
move /y "%sources%" "%target%\sources.txt" >nul
exit /b 0

:build_failed
del "%sources%"
>&2 type "%target%\build.txt"
>&2 echo gamess-rdm: building failed; Maven's words are above. It needs a JDK, and the network the first time.
exit /b 1
