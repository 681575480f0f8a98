//! Elaboration and mixed-signal simulation of VHDL-AMS designs.
