/// The prime p.
pub const PRIME: u64 = (1 << 61) - 1;

/// (a * b + c) mod p, for numbers below p.
pub fn mul_add(a: u64, b: u64, c: u64) -> u64 {
    let wide = a as u128 * b as u128 + c as u128;
    let high = (wide >> 61) as u64;
    let low = wide as u64 & PRIME;
    // wide = high * 2^61 + low, and 2^61 is 1 modulo p.
    let sum = high + low;
    if sum >= PRIME {
        sum - PRIME
    } else {
        sum
    }
}

pub fn next_prime(least: usize) -> usize {
    let mut number = least.max(2);
    while !is_prime(number) {
        number += 1;
    }
    number
}

fn is_prime(n: usize) -> bool {
    let divisors = (2..).take_while(|d| d * d <= n);
    divisors.map(|d| n % d).all(|remainder| remainder > 0)
}
