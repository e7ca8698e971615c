/// The types of the timer.
package timer_pkg;
  typedef enum logic {
    IDLE, ///< Waits for a start.
    RUN   ///< Counts down.
  } phase_e;
endpackage
