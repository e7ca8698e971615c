// What we know of the options of other tools, so that their values are not taken for sources.
import { wordSet } from '../../../grammar/words.js';

/** Options of the common simulators whose value may look like a source or be the name of a folder. */
const WITH_VALUE = wordSet(`
  -l -log -logfile -o -top -s -work -L -Lf -lib -libmap -libname -makelib -reflib -P -load -pli -loadvpi -loadpli1
  -Mdir -Mlib -cc -ld -cpp -sv_lib -sv_root -sv_liblist -dpiheader -assert -cm -cm_dir -cm_hier -cm_name -cm_log
  -ntb_opts -timescale -override_timescale -access -input -do -W -M -T -i -m -p -t -d -xmlibdirname -xmlibdirpath
  -nclibdirname -nclibdirpath -cdslib -hdlvar -snapshot -uvmhome -covfile -covworkdir -covdut -covtest -modelsimini
  -suppress -wlf -seed -svseed -defparam -parameters -sdf --Mdir --prefix --mod-prefix --lib-create --protect-lib
  --timescale --timescale-override --work --workdir --std --default-language --x-assign --x-initial --threads
  --unroll-count --waiver-output
`);

/** Their value is for a C compiler, and may itself look like an option of ours: `-CFLAGS -DTRACE`. */
export const COMPILER_FLAGS = wordSet('-CFLAGS -LDFLAGS -MAKEFLAGS -ccflags -ldflags -Xcflags');

/** Options that some tools take in capitals, and that only look like `-DNAME`, `-Ifolder` or `-UNAME`. */
export const CAPITALISED = wordSet(`
  -DEBUG -DEFPARAM -DPI -DPIHEADER -DISABLE_SEM2009 -INPUT -IEEE1364 -INITIALIZE -UVM -UVMHOME -UPDATE -UNBUFFERED
`);

/** Whether an option is known to have a value in the next word. */
export function hasValue(option: string): boolean {
  return WITH_VALUE.has(option) || (option.length > 3 && WITH_VALUE.has(option.toLowerCase()));
}

/** The `.sv,.svh` of `-sysv_ext .sv,.svh`. */
export function isExtensionList(word: string): boolean {
  return /^\.\w+(?:[,+]\.\w+)*$/.test(word);
}
