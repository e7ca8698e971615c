+incdir+include
+define+TIMER_WIDTH=12
-y lib +libext+.v
rtl/timer_pkg.sv
rtl/prescaler.vhd
rtl/timer.sv
