//! Names, types and legality of VHDL-AMS designs, computed incrementally.
