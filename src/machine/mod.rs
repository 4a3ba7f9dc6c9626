//! What the processor and the allocator offer.

pub mod cpu;
pub mod hints;
pub mod memory;
