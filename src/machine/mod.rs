//! What the processor and the allocator offer.

pub mod bytes;
pub mod cpu;
pub mod hints;
pub mod memory;
pub mod zeros;
