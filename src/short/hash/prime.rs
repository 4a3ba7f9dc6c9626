pub const PRIME: u64 = (1 << 61) - 1;

/// (a * b + c) mod p. As 2^61 is 1 modulo p, the high bits add to the low ones.
pub fn mul_add(a: u64, b: u64, c: u64) -> u64 {
    let wide = a as u128 * b as u128 + c as u128;
    let sum = (wide >> 61) as u64 + (wide as u64 & PRIME);
    sum.min(sum.wrapping_sub(PRIME))
}

/// The least prime from `least` up.
pub fn next_prime(least: usize) -> usize {
    let (mut candidate, mut divisor) = (least.max(2), 2);
    while divisor * divisor <= candidate {
        if candidate / divisor * divisor == candidate {
            candidate += 1;
            divisor = 1;
        }
        divisor += 1;
    }
    candidate
}
