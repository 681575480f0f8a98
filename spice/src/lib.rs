//! SPICE netlists, and the translation of a subcircuit to a VHDL-AMS architecture.
//!
//! [`Netlist::read`] finds the definitions in a file and in those that it includes.
//! [`Netlist::translate`] looks into the ones that a subcircuit needs, so a vendor's library may
//! hold any amount that is not supported. Neither fails nor touches the disk.

mod cards;
mod cursor;
mod definition;
mod expression;
mod fault;
mod netlist;
mod number;
mod translate;

pub use fault::{Fault, FaultKind, Span};
pub use netlist::{Netlist, Reader, Subcircuit, resolve};
pub use translate::{Generic, Interface, Translation};
