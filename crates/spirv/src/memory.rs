//! Pointers, which are only ever GLSL l-values here, and the instructions that go through them.

use std::rc::Rc;

use spirv::Op;

use crate::interface::Port;
use crate::module::{Id, Instruction};
use crate::translator::{Translator, Value};
use crate::types::{Kind, Scalar, Type};
use crate::{Result, invalid};

#[derive(Clone)]
pub enum Root {
    /// The text is the whole l-value.
    Plain,
    Counter,
    /// The text is an image function's first arguments.
    Texel,
    /// A built-in, or part of one. A module may give it the other signedness.
    BuiltIn,
    /// An input or output that the code has yet to name. The text is the indices so far.
    Port(Port),
    /// The same, for a built-in that needs a vertex's index first.
    Vertices(Port),
    /// The same, for a block that needs a member's index first.
    Block(Rc<[Port]>),
}

#[derive(Clone)]
pub struct Place {
    pub root: Root,
    pub text: String,
    pub ty: Rc<Type>,
}

/// An index into a composite: in GLSL, and as a number if it is constant.
type Index = (String, Option<u32>);

impl Translator<'_> {
    pub fn place(&mut self, id: Id) -> Result<Place> {
        let place = self.places.get(&id).cloned().ok_or_else(|| invalid!("%{id} is not a pointer here"))?;
        self.spend(place.text.len()).map(|()| self.named(place))
    }

    fn named(&mut self, place: Place) -> Place {
        let Root::Port(port) = &place.root else { return place };
        self.use_port(port);
        let root = if matches!(port, Port::User(_)) { Root::Plain } else { Root::BuiltIn };
        Place { root, text: port.text(&place.text), ty: place.ty }
    }

    fn step(&mut self, Place { root, text, ty }: Place, (index, number): Index) -> Result<Place> {
        let (selector, part) = match ty.element() {
            Some(element) => (format!("[{index}]"), element.clone()),
            None => ty.part(number.unwrap_or(u32::MAX))?,
        };
        let place = match root {
            Root::Block(ports) if ty.element().is_none() => {
                let port = ports
                    .get(number.unwrap_or(0) as usize)
                    .ok_or_else(|| invalid!("a block lacks a member"))?;
                Place { root: Root::Port(port.clone()), text, ty: part }
            }
            Root::Vertices(port) => Place { root: Root::Port(port), text: selector, ty: part },
            root => Place { root, text: text + &selector, ty: part },
        };
        Ok(self.named(place))
    }

    pub fn access_chain(&mut self, instruction: Instruction) -> Result<()> {
        let [_, id, base] = instruction.first()?;
        let mut place = self.place(base)?;
        for index in instruction.from(3) {
            let value = self.value(*index)?;
            let text =
                if value.ty.shape()?.0.bytes() == 8 { format!("int({})", value.text) } else { value.text };
            place = self.step(place, (text, self.integers.get(index).copied()))?;
        }
        self.places.insert(id, place);
        Ok(())
    }

    /// The places of the parts of something that GLSL cannot name as a whole. None for any other.
    fn parts(&mut self, place: &Place) -> Result<Option<Vec<Place>>> {
        let is_whole_block = matches!(place.root, Root::Plain)
            && place.text.starts_with("theBlock")
            && !place.text.contains('.');
        let count = match &place.ty.kind {
            _ if !is_whole_block
                && !matches!(place.root, Root::Block(_) | Root::Vertices(_) | Root::BuiltIn) =>
            {
                return Ok(None);
            }
            Kind::Struct(members) => members.len() as u32,
            Kind::Array(_, length) => length.unwrap_or(0),
            _ => return Ok(None),
        };
        self.spend((count as usize).saturating_mul(256))?;
        (0..count)
            .map(|index| self.step(place.clone(), (index.to_string(), Some(index))))
            .collect::<Result<_>>()
            .map(Some)
    }

    pub fn load(&mut self, place: &Place) -> Result<String> {
        if let Some(parts) = self.parts(place)? {
            let values = parts.iter().map(|part| self.load(part)).collect::<Result<Vec<_>>>()?;
            return Ok(format!("{}({})", place.ty.name, values.join(", ")));
        }
        Ok(match place.root {
            Root::BuiltIn => format!("{}({})", place.ty.name, place.text),
            Root::Counter => format!("atomicCounter({})", place.text),
            _ => place.text.clone(),
        })
    }

    pub fn store(&mut self, place: &Place, value: &str) -> Result<String> {
        if let Some(parts) = self.parts(place)? {
            let store = |(index, part): (u32, &Place)| {
                self.store(part, &format!("{value}{}", place.ty.part(index)?.0))
            };
            return (0..).zip(&parts).map(store).collect();
        }
        // Every integer built-in that can be written is signed.
        let is_unsigned =
            matches!((&place.root, &place.ty.kind), (Root::BuiltIn, Kind::Scalar(Scalar::Uint)));
        Ok(format!("{} = {}({value});\n", place.text, if is_unsigned { "int" } else { "" }))
    }

    pub fn texel_pointer(&mut self, instruction: Instruction) -> Result<()> {
        let [pointer, id, image, coordinate, sample] = instruction.first()?;
        let (image, Kind::Pointer(_, ty)) = (self.place(image)?, &self.ty(pointer)?.kind) else {
            return instruction.unsupported();
        };
        let text = self.texel_address(&Value { text: image.text, ty: image.ty }, coordinate, Some(sample))?;
        self.places.insert(id, Place { root: Root::Texel, text, ty: ty.clone() });
        Ok(())
    }

    /// The call for an atomic instruction whose pointer is operand `first`.
    pub fn atomic(&mut self, instruction: Instruction, first: usize) -> Result<String> {
        use Op::*;
        let place = self.place(instruction.at(first)?)?;
        let (target, ty) = (&place.text, &place.ty.name);
        let operand =
            |index: usize| self.text(instruction.at(first + index)?).map(|text| format!("{ty}({text})"));
        let (function, data) = match (instruction.op, &place.root) {
            (AtomicLoad, Root::Counter) => return Ok(format!("atomicCounter({target})")),
            (AtomicIIncrement, Root::Counter) => return Ok(format!("atomicCounterIncrement({target})")),
            // GLSL's function gives the new value, and SPIR-V's the old.
            (AtomicIDecrement, Root::Counter) => {
                return Ok(format!("(atomicCounterDecrement({target}) + 1u)"));
            }
            (AtomicLoad, _) => ("Add", format!("{ty}(0)")),
            (AtomicIIncrement, _) => ("Add", format!("{ty}(1)")),
            (AtomicIDecrement, _) => ("Add", format!("{ty}(-1)")),
            (AtomicIAdd, _) => ("Add", operand(3)?),
            (AtomicISub, _) => ("Add", format!("-{}", operand(3)?)),
            (AtomicSMin | AtomicUMin, _) => ("Min", operand(3)?),
            (AtomicSMax | AtomicUMax, _) => ("Max", operand(3)?),
            (AtomicAnd, _) => ("And", operand(3)?),
            (AtomicOr, _) => ("Or", operand(3)?),
            (AtomicXor, _) => ("Xor", operand(3)?),
            (AtomicExchange | AtomicStore, _) => ("Exchange", operand(3)?),
            (AtomicCompareExchange | AtomicCompareExchangeWeak, _) => {
                ("CompSwap", format!("{}, {}", operand(5)?, operand(4)?))
            }
            _ => return instruction.unsupported(),
        };
        let family = match place.root {
            Root::Counter => "atomicCounter",
            Root::Texel => "imageAtomic",
            _ => "atomic",
        };
        Ok(format!("{family}{function}({target}, {data})"))
    }
}
