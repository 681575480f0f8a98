//! Lossless syntax trees for VHDL and VHDL-AMS.
