# A stand-in for rungms, with the steps of the stock script in their order. A sample log plays GAMESS.
# TARGET=mpi takes the branch that runs in the scratch folder, and stays there.

if (! $?TARGET) set TARGET = sockets
set JOB = "$1" SCR = "$HOME/scr" USERSCR = "$HOME/restart"
echo "----- GAMESS execution script 'rungms' -----"

# 1. The deck is copied to scratch.
if ("$JOB:e" == inp) set JOB = "$JOB:r"
cp "$JOB.inp" "$SCR/$JOB.F05" || exit 4

# 2. GAMESS learns its files' names from the environment.
set echo
setenv INPUT "$SCR/$JOB.F05"
setenv PUNCH "$USERSCR/$JOB.dat"
setenv DICTNRY "$SCR/$JOB.F10"
unset echo

# 3. It runs. The FCIDUMP stands for the scratch files that only the hook can save.
if ($TARGET == mpi) chdir "$SCR"
cat "$SAMPLES/water.log"
cp "$SAMPLES/water.FCIDUMP" "$SCR/$JOB.FCIDUMP"

# 4. The scratch files are listed and deleted, with the manual's line in between.
echo "----- accounting info -----"
ls -l "$SCR/$JOB".*
"$BIN/gamess-rdm-hook" "$JOB" "$SCR" "$USERSCR" -- --as-read
rm -f "$SCR/$JOB".F*
echo cleaned up
