//! Hints about memory. They change no result, so their portable twins do nothing.
#![allow(unsafe_code)]

/// Starts loading `items[index]` into the cache. Any index is harmless.
#[inline(always)]
pub fn prefetch<T>(items: &[T], index: usize) {
    let _address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has this instruction, and it never faults.
    unsafe {
        std::arch::x86_64::_mm_prefetch(_address as *const i8, std::arch::x86_64::_MM_HINT_T0);
    }
}

pub const HUGE_PAGE: usize = 2 << 20;

/// Asks Linux for 2 MiB pages under a large array: fewer page faults and TLB misses.
pub fn prefer_huge_pages<T>(start: *const T, bytes: usize) {
    const MADV_HUGEPAGE: usize = 14;
    const MADV_COLLAPSE: usize = 25;
    if bytes >= HUGE_PAGE {
        advise(start as usize, bytes, MADV_HUGEPAGE);
        if start as usize % HUGE_PAGE != 0 {
            // The allocator's header has already put a small page at the start.
            advise(start as usize, HUGE_PAGE, MADV_COLLAPSE);
        }
    }
}

/// Asks Linux for all the pages of an array that is about to be written, in place of a fault for each.
pub fn expect_writes<T>(start: *const T, bytes: usize) {
    const MADV_POPULATE_WRITE: usize = 23;
    const WORTH_A_CALL: usize = 1 << 16;
    if bytes >= WORTH_A_CALL {
        advise(start as usize, bytes, MADV_POPULATE_WRITE);
    }
}

/// Calls madvise from the start of the page. Other systems leave the arguments unused.
fn advise(_start: usize, _bytes: usize, _advice: usize) {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    // SAFETY: this is madvise. No advice here alters contents or mappings, and a refusal is ignored.
    unsafe {
        const SYS_MADVISE: usize = 28;
        const PAGE: usize = 4096;
        std::arch::asm!(
            "syscall",
            inout("rax") SYS_MADVISE => _,
            in("rdi") _start - _start % PAGE,
            in("rsi") _bytes + _start % PAGE,
            in("rdx") _advice,
            // The instruction overwrites these two.
            out("rcx") _,
            out("r11") _,
            options(nostack),
        );
    }
}
