//! Editor features, as functions of a file and an offset that return plain data.
