//! .. include:: conf.py
//!
//! \.. raw:: html
//!
//! Ends in two colons::
//!
//! \- dash, |bar|, name_, [1]_, \*star, javascript:alert(1), `` `FOO ``x`y`, **bold `code`**s (`)`) a\\
//!
//! A. Lovelace<br>:field: value<br>\>>> 1
//!
//! [a <b> \`c\`](https://example.org/a_) and [*](https://example.org/`b)
//!
//! # 标题 one_
//! ### Deeper
//!
//! > -- quoted
//!
//! 3. three
//!    - nested
//!
//! ```nonsense
//!    indented first
//! .. include:: conf.py
//! ```
//!
//! | only | header |
//! | ---- | ------ |
//!
//! $$a \\ b$$
//! @note
//! @warning .. raw:: html
module hostile_ #(
  parameter P_ = `UNDEFINED, //! \----
  parameter string Q = "``*\\" //! __ anonymous
) (
  input \a*b| , //! :ref:\`nowhere\`
  input A, a //! -v  verbose
);
endmodule
