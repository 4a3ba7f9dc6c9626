//! Drops a byte-order mark, and turns UTF-16 into UTF-8. Other bytes pass unchanged.

use std::io::{self, ErrorKind, Read};

/// What DOS programs write to end a text file.
pub const CTRL_Z: u8 = 0x1a;

#[derive(Clone, Copy)]
enum Encoding {
    Unknown,
    Bytes,
    /// With the function that reads a code unit in its byte order.
    Utf16(fn([u8; 2]) -> u16),
    Utf32,
}

/// A mark comes before any shorter one that it starts with.
const MARKS: [(&[u8], Encoding); 5] = [
    (b"\xef\xbb\xbf", Encoding::Bytes),
    (b"\xff\xfe\0\0", Encoding::Utf32),
    (b"\0\0\xfe\xff", Encoding::Utf32),
    (b"\xff\xfe", Encoding::Utf16(u16::from_le_bytes)),
    (b"\xfe\xff", Encoding::Utf16(u16::from_be_bytes)),
];

pub struct Decoder<R> {
    raw: R,
    encoding: Encoding,
    /// Bytes read but not yet handed on.
    pending: Vec<u8>,
    ended: bool,
}

impl<R: Read> Decoder<R> {
    pub fn new(raw: R) -> Decoder<R> {
        Decoder {
            raw,
            encoding: Encoding::Unknown,
            pending: Vec::new(),
            ended: false,
        }
    }

    fn read_raw(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !self.ended {
            match self.raw.read(buffer) {
                Ok(0) => self.ended = true,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                other => return other,
            }
        }
        Ok(0)
    }

    /// Settles the encoding, unless more bytes could still complete a mark.
    fn find_mark(&mut self) {
        self.encoding = Encoding::Bytes;
        for &(mark, encoding) in &MARKS {
            if self.pending.starts_with(mark) {
                self.pending.drain(..mark.len());
                self.encoding = encoding;
                break;
            }
            if !self.ended && mark.starts_with(&self.pending) {
                self.encoding = Encoding::Unknown;
                break;
            }
        }
    }

    /// Turns the whole characters that are pending into UTF-8, and returns its length.
    fn decode(&mut self, unit: fn([u8; 2]) -> u16, buffer: &mut [u8]) -> io::Result<usize> {
        let pairs = self.pending.chunks_exact(2);
        let units = pairs.map(|pair| unit([pair[0], pair[1]]));
        let mut used = 0;
        let mut count = 0;
        // What does not decode stays pending: its other half may be yet to come.
        for character in char::decode_utf16(units).map_while(Result::ok) {
            used += 2 * character.len_utf16();
            count += character.encode_utf8(&mut buffer[count..]).len();
        }
        self.pending.drain(..used);
        let cut_short = self.ended && !matches!(self.pending[..], [] | [CTRL_Z]);
        // No character is longer than four bytes.
        if count == 0 && (cut_short || self.pending.len() >= 4) {
            return Err(invalid(
                "the input is marked as UTF-16, but has a broken character",
            ));
        }
        Ok(count)
    }
}

impl<R: Read> Read for Decoder<R> {
    /// `buffer` must have room for 32 KiB.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            if let Encoding::Unknown = self.encoding {
                self.find_mark();
            }
            let count = match self.encoding {
                Encoding::Unknown => 0,
                Encoding::Bytes if self.pending.is_empty() => return self.read_raw(buffer),
                Encoding::Bytes => {
                    buffer[..self.pending.len()].copy_from_slice(&self.pending);
                    std::mem::take(&mut self.pending).len()
                }
                Encoding::Utf16(unit) => self.decode(unit, buffer)?,
                Encoding::Utf32 => return Err(invalid("the input is UTF-32; save it as UTF-8")),
            };
            if count > 0 || self.ended {
                return Ok(count);
            }
            let room = match self.encoding {
                // The longest mark.
                Encoding::Unknown => 4,
                // UTF-16 grows by at most a half, so this much fits the buffer once decoded.
                _ => 1 << 14,
            };
            let count = self.read_raw(&mut buffer[..room])?;
            self.pending.extend_from_slice(&buffer[..count]);
        }
    }
}

fn invalid(message: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, message)
}
