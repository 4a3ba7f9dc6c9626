//! The run-time choice between vector code and its portable twin.
#![allow(unsafe_code)]

/// Proof that this processor has AVX2, BMI1, BMI2 and POPCNT.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

/// The code path to take. Every path gives the same results.
#[derive(Clone, Copy, Debug)]
pub enum Cpu {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
}

impl Cpu {
    /// The fastest path that this processor can run.
    pub fn detect() -> Cpu {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt")
        {
            return Cpu::Avx2(Avx2(()));
        }
        Cpu::Portable
    }

    /// Runs `work`, letting the compiler use this path's instructions in all that it inlines.
    /// Mark the closure `#[inline(always)]`, or it may be compiled without them.
    #[inline(always)]
    pub fn accelerate<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        if let Cpu::Avx2(_) = self {
            /// # Safety
            /// The processor must have these instructions.
            #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
            unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
                work()
            }
            // SAFETY: an `Avx2` exists only where the processor has these instructions.
            return unsafe { with_avx2(work) };
        }
        work()
    }
}
