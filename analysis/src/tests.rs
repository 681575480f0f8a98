//! Tests of analysis through its public interface. Most are the files in `cases/`.

mod cases;
mod designs;
mod fixture;
mod incrementality;
mod messages;
mod robustness;
