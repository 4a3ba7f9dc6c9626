//! On Windows, the size of the stack is a field in the header of the program's file. Each linker
//! has a flag of its own for it, so it is set in the finished file, which works for all of them.

use crate::judge::process::{Stack, MEGABYTE};
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

/// The stack that Codeforces gives. It is only address space until it is used.
const DEEP_STACK_BYTES: u64 = 256 * MEGABYTE;
/// What Microsoft's linker and MinGW's choose. Any other size came from the user's flags.
const LINKERS_DEFAULTS: [u64; 2] = [MEGABYTE, 2 * MEGABYTE];

/// This place in the file holds the offset of the PE header.
const PE_HEADER_POINTER: u64 = 0x3c;
const PE_SIGNATURE: u32 = u32::from_le_bytes(*b"PE\0\0");
/// The offset of `SizeOfStackReserve` in that header, for 32-bit and 64-bit programs alike.
const STACK_FIELD: u64 = 96;

pub fn build_in_stack(program: &Path, stack: Stack) -> io::Result<()> {
    let bytes = match stack {
        Stack::Inherited => return Ok(()),
        Stack::Deep => DEEP_STACK_BYTES,
        Stack::Bytes(bytes) => bytes,
    };
    let mut file = OpenOptions::new().read(true).write(true).open(program)?;
    let header = u64::from(number_at(&mut file, PE_HEADER_POINTER)?);
    if number_at(&mut file, header)? != PE_SIGNATURE {
        return Err(io::Error::new(
            io::ErrorKind::InvalidData,
            "it is not a Windows program",
        ));
    }
    let present = number_at(&mut file, header + STACK_FIELD)?;
    if LINKERS_DEFAULTS.contains(&present.into()) {
        file.seek(SeekFrom::Start(header + STACK_FIELD))?;
        file.write_all(&(bytes as u32).to_le_bytes())?;
    }
    Ok(())
}

fn number_at(file: &mut File, offset: u64) -> io::Result<u32> {
    let mut bytes = [0; 4];
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(&mut bytes)?;
    Ok(u32::from_le_bytes(bytes))
}
