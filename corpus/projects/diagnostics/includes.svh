`include "absent.svh"
`include "includes.svh"
