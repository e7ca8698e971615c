// Has both sides of a merge.
module conflict;
<<<<<<< HEAD
  wire ours;
=======
  wire theirs;
>>>>>>> topic
endmodule
