//! Sparse linear algebra, Newton's method and implicit integration.
