//! A module as a list of instructions.

use std::ops::Range;

use spirv::{MAGIC_NUMBER, Op};

use crate::{Result, invalid};

const HEADER_WORDS: usize = 5;

pub type Id = u32;

pub struct Module {
    words: Vec<u32>,
    /// Each instruction, and where its operands are.
    instructions: Vec<(Op, Range<usize>)>,
}

#[derive(Clone, Copy)]
pub struct Instruction<'a> {
    pub op: Op,
    /// All that follows the opcode, the result's type and id included.
    pub operands: &'a [u32],
}

impl Module {
    /// Checks only that the bytes are a header and whole instructions, in either byte order.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let (chunks, rest) = bytes.as_chunks();
        let is_big_endian = chunks.first() == Some(&MAGIC_NUMBER.to_be_bytes());
        let words = Vec::from_iter(chunks.iter().copied().map(if is_big_endian {
            u32::from_be_bytes
        } else {
            u32::from_le_bytes
        }));
        if !rest.is_empty() || words.len() < HEADER_WORDS || words[0] != MAGIC_NUMBER {
            return Err(invalid!("it is not a SPIR-V module"));
        }
        let (mut instructions, mut start) = (Vec::new(), HEADER_WORDS);
        while let Some(&first) = words.get(start) {
            let end = start + (first >> 16) as usize;
            let op = Op::from_u32(first & 0xffff).filter(|_| start < end && end <= words.len());
            instructions.push((
                op.ok_or_else(|| invalid!("word {start} does not begin an instruction"))?,
                start + 1..end,
            ));
            start = end;
        }
        Ok(Self { words, instructions })
    }

    pub(crate) fn instructions(&self) -> Vec<Instruction<'_>> {
        self.instructions
            .iter()
            .map(|(op, range)| Instruction { op: *op, operands: &self.words[range.clone()] })
            .collect()
    }
}

impl<'a> Instruction<'a> {
    pub fn at(self, index: usize) -> Result<u32> {
        self.operands.get(index).copied().ok_or_else(|| invalid!("Op{:?} lacks an operand", self.op))
    }

    pub fn first<const N: usize>(self) -> Result<[u32; N]> {
        self.operands.first_chunk().copied().ok_or_else(|| invalid!("Op{:?} lacks an operand", self.op))
    }

    pub fn from(self, index: usize) -> &'a [u32] {
        self.operands.get(index..).unwrap_or_default()
    }

    pub fn string(self, index: usize) -> Vec<u8> {
        self.from(index).iter().flat_map(|word| word.to_le_bytes()).take_while(|&byte| byte != 0).collect()
    }

    pub fn unsupported<T>(self) -> Result<T> {
        Err(invalid!("Op{:?} is out of place, or is not part of OpenGL", self.op))
    }
}
