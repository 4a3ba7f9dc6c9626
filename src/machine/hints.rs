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
pub fn prefer_huge_pages<T>(_start: *const T, _bytes: usize) {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    if _bytes >= HUGE_PAGE {
        const MADVISE: usize = 28;
        const MADV_HUGEPAGE: usize = 14;
        let into_page = _start as usize % 4096;
        // SAFETY: this advice alters no contents or mappings, and a refusal is ignored.
        unsafe {
            std::arch::asm!(
                "syscall",
                inout("rax") MADVISE => _,
                in("rdi") _start as usize - into_page,
                in("rsi") _bytes + into_page,
                in("rdx") MADV_HUGEPAGE,
                out("rcx") _,
                out("r11") _,
                options(nostack),
            );
        }
    }
}
